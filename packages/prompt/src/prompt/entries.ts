import type { Outcome } from "@xs-lang/repl";
import { clip, faint, type Line, piece } from "../text/line.js";
import { echoLines } from "../views/code-lines.js";
import { addedColumns } from "../views/featured.js";
import { outcomeLines } from "../views/transcript.js";
import type { Dialogue } from "./dialogue.js";
import type { Workspace } from "./workspace.js";

const WORTH_TIMING_MS = 1000;

/** Runs entries and takes them back, whether they were typed or a key of the grid wrote them. */
export class Entries {
  /** No line has been entered. */
  isFresh = true;
  /** How many entries redo could bring back. */
  private undone = 0;
  private cutsAtUndo = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly dialogue: Dialogue,
    private readonly leave: (status: number) => void,
  ) {}

  /** Ctrl-Y brings back whichever went last: an entry that was undone, or text that was cut. */
  get isUndoing(): boolean {
    return this.undone > 0 && this.cutsAtUndo === this.workspace.editor.cuts;
  }

  /** Puts a line in the transcript and the history. */
  record(text: string): void {
    const { history, names, prompt, surroundings, columnHelper } = this.workspace;
    surroundings.write(echoLines(prompt, text, names, columnHelper.placesIn(text, names)));
    if (text.trim() === "") return;
    this.isFresh = false;
    if (history.add(text)) surroundings.remember(text);
  }

  async run(text: string): Promise<Outcome> {
    const { workspace } = this;
    const started = Date.now();
    const outcome = await workspace.evaluator.call("enter", text, workspace.size.columns);
    const took = Date.now() - started;
    const isWorthTiming = took > WORTH_TIMING_MS && !this.dialogue.hasAsked && !outcome.failure;
    if (!outcome.failure) this.undone = 0;
    this.report(outcome, isWorthTiming ? [[faint(`took ${(took / 1000).toFixed(1)} s`)]] : []);
    if (outcome.exitStatus === undefined) await workspace.refresh();
    return outcome;
  }

  report(outcome: Outcome, more: readonly Line[] = []): void {
    const { surroundings, size, overview } = this.workspace;
    const featured = addedColumns(overview.view.opened?.detail, outcome.results.at(-1)?.detail);
    this.dialogue.end();
    surroundings.write([...outcomeLines(outcome, size, featured), ...more]);
    if (outcome.exitStatus !== undefined) this.leave(outcome.exitStatus);
  }

  /** Gives the line that tells of it, unless there was nothing to take or bring back. */
  async travel(direction: "undo" | "redo"): Promise<Line | undefined> {
    const { workspace } = this;
    const entry = await workspace.evaluator.call("travel", direction);
    if (!entry && direction === "redo") this.undone = 0;
    if (!entry) return undefined;
    this.undone += direction === "undo" ? 1 : -1;
    this.cutsAtUndo = workspace.editor.cuts;
    const label = [piece(direction === "undo" ? "undone: " : "redone: ", "warning")];
    const [first, ...rest] = echoLines(label, entry.text, workspace.names);
    const lines = [clip(rest.length > 0 ? [...first, faint(" …")] : first, workspace.size.columns)];
    const effects = direction === "undo" ? "stay as they are" : "were not repeated";
    if (entry.hadEffects) lines.push([faint(`its effects outside xs ${effects}`)]);
    workspace.surroundings.write(lines);
    await workspace.refresh();
    return lines[0];
  }
}
