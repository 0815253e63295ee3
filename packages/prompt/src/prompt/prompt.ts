import { isUnfinished } from "@xs-lang/parser";
import type { Failure, Outcome } from "@xs-lang/repl";
import { History } from "../editor/history.js";
import { type Key, keymap } from "../editor/key.js";
import { openBrowser } from "../modes/browser.js";
import { openCompletion } from "../modes/completion.js";
import { openInspector } from "../modes/inspection.js";
import { openSave } from "../modes/save.js";
import { openSearch } from "../modes/search.js";
import { openStepper } from "../modes/stepper.js";
import { clip, faint, type Line, piece, type Size } from "../text/line.js";
import { echoLines } from "../views/code-lines.js";
import { type Hint, suggestionLines } from "../views/guidance.js";
import { frameOf, fullFrame, type Scene, type ScreenFrame } from "../views/screen-frame.js";
import { outcomeLines } from "../views/transcript.js";
import { Dialogue } from "./dialogue.js";
import { type Evaluator, EvaluatorLost, type Surroundings } from "./ports.js";
import { Previewer } from "./previewer.js";
import { Task } from "./task.js";
import { type Work, Workspace } from "./workspace.js";

const HINTS: readonly Hint[] = [
  ["Tab", "complete"],
  ["F1", "help"],
  ["F2", "step"],
  ["Ctrl-O", "inspect"],
  ["Ctrl-Z", "undo"],
  ["Ctrl-R", "history"],
  ["Ctrl-S", "save"],
  ["F3", "preview"],
  ["Ctrl-D", "quit"],
];
const WORTH_TIMING_MS = 1000;

/** @internal The whole interface without a terminal: keys go in, and frames and lines of transcript come out. */
export class Prompt {
  /** What running programs print and ask. */
  readonly dialogue: Dialogue;
  private readonly workspace: Workspace;
  private keys: Key[] = [];
  private task: Task | undefined;
  private isFirstScreen = true;
  private hasStarted = false;
  private hasLeft = false;

  private readonly commands = keymap<() => void>({
    enter: () => this.enter(),
    tab: () => openCompletion(this.workspace),
    "up ctrl-p": () => this.moveLine(-1),
    "down ctrl-n": () => this.moveLine(1),
    "ctrl-c": () => this.clearLine(),
    "ctrl-l": () => this.surroundings.clear(),
    "ctrl-r": () => openSearch(this.workspace),
    "ctrl-o": () => openInspector(this.workspace),
    "ctrl-s": () => openSave(this.workspace),
    "ctrl-z": () => this.travel("undo"),
    "alt-z": () => this.travel("redo"),
    "f1 alt-h": () => openBrowser(this.workspace),
    "f2 alt-s": () => openStepper(this.workspace),
    "f3 alt-p": () => this.togglePreview(),
  });

  constructor(
    private readonly evaluator: Evaluator,
    private readonly surroundings: Surroundings,
    history: readonly string[],
    size: Size,
  ) {
    const previewer = new Previewer(
      evaluator,
      () => this.advance(),
      (error) => this.failed(error),
    );
    this.workspace = new Workspace(
      evaluator,
      surroundings,
      new History(history),
      previewer,
      this.begin.bind(this),
      size,
    );
    this.dialogue = new Dialogue(this.workspace, () => this.advance());
  }

  /** Whether the frame changes with time alone, so that `advance` should be called several times a second. */
  get isAnimated(): boolean {
    return this.task ? !this.dialogue.isAsking : this.workspace.previewer.isWaiting;
  }

  start(): void {
    const { workspace } = this;
    this.hasStarted = false;
    const load = async (): Promise<Failure | undefined> => {
      const { words, outcomes } = await this.evaluator.start();
      workspace.words = words;
      for (const outcome of outcomes) this.report(outcome);
      if (!this.hasLeft) await workspace.refresh();
      this.hasStarted = true;
      return outcomes.find(({ failure }) => failure)?.failure;
    };
    this.begin(load, "starting");
  }

  /** Keys take effect in order. Those that edit do so even while an entry runs; the rest wait for it. */
  press(keys: readonly Key[]): void {
    this.keys = this.keys.concat(keys);
    if (this.task?.isStuck && keys.some(({ name }) => name === "ctrl-c")) this.evaluator.abandon();
    this.advance();
  }

  resize(size: Size): void {
    this.workspace.size = size;
    if (!this.task) this.workspace.mode?.resized?.();
    this.advance();
  }

  /** The interpreter has died. */
  lost(reason: string): void {
    const { workspace } = this;
    this.dialogue.end();
    if (this.task?.isStopping) this.dropInterrupts();
    this.task = workspace.mode = undefined;
    workspace.previewer.forget(workspace.editor.text);
    const next = this.hasStarted ? "The stack and variables are lost; a new one has started." : "";
    this.surroundings.write([[piece("the interpreter died: ", "error"), piece(`${reason}. ${next}`)]]);
    if (this.hasStarted) this.start();
    else this.leave(1);
  }

  /** Handles the keys that can be handled now. */
  advance(): void {
    const { workspace } = this;
    let handled = 0;
    while (handled < this.keys.length && !this.hasLeft && this.canTake(this.keys[handled])) {
      this.take(this.keys[handled++]);
    }
    this.keys.splice(0, handled);
    if (this.hasLeft) return;
    const interrupt = this.keys.findIndex(({ name }) => name === "ctrl-c");
    // Asked again on every tick, since the evaluator may still have been winding a preview up.
    if (interrupt >= 0 && this.task?.stop(interrupt === 0)) this.evaluator.interrupt();
    if (!this.task) workspace.previewer.show(workspace.editor.text);
    this.surroundings.redraw();
  }

  frame(): ScreenFrame {
    const { workspace, task } = this;
    const scene = workspace.mode?.scene() ?? this.scene();
    const progress = task?.progress();
    if ("lines" in scene) return fullFrame({ ...scene, status: progress ?? scene.status }, workspace.size);
    const busy = progress &&
      !this.dialogue.isAsking && {
        note: (width: number) => [clip(progress, width)],
        hints: [["Ctrl-C", task?.isStuck ? "again to give up the interpreter and its state" : "stop"] as const],
      };
    return frameOf({ ...scene, ...busy }, workspace.size, this.dialogue.unfinishedLine);
  }

  private scene(): Scene {
    const { workspace, task } = this;
    if (this.dialogue.isAsking) return this.dialogue.scene();
    const scene = { ...workspace.lineScene(), hints: HINTS };
    if (task?.progress()) return { ...scene, stack: workspace.overview.view, stackState: undefined, isStale: false };
    if (!this.isFirstScreen || !this.hasStarted || workspace.editor.text !== "" || workspace.notice) return scene;
    return { ...scene, note: () => suggestionLines(workspace.overview.view, workspace.names) };
  }

  private canTake(key: Key): boolean {
    if (!this.task || this.dialogue.isAsking) return !(this.task && key.name === "ctrl-c");
    return this.task.allowsTyping && this.workspace.editor.knows(key) && !this.isQuit(key);
  }

  private isQuit(key: Key): boolean {
    return key.name === "ctrl-d" && this.workspace.editor.text === "";
  }

  private take(key: Key): void {
    const { workspace } = this;
    workspace.notice = undefined;
    if (this.dialogue.isAsking) {
      this.dialogue.press(key);
    } else if (workspace.mode?.press(key)) {
      return;
    } else {
      const wasInMode = workspace.mode !== undefined;
      workspace.mode = undefined;
      if (this.isQuit(key)) this.leave(0);
      else if (this.commands.has(key.name)) this.commands.get(key.name)?.();
      // Esc and a quick letter look just like Alt with that letter.
      else if (wasInMode && /^alt-.$/u.test(key.name)) workspace.editor.insert(key.name.slice("alt-".length));
      else workspace.editor.press(key);
    }
  }

  private begin(work: Work, kind: Task["kind"] = "working"): void {
    const task = new Task(kind);
    this.task = task;
    this.workspace.previewer.yieldEvaluator();
    const { size } = this.workspace;
    work()
      .catch((error) => this.failed(error))
      .then((failure) => {
        if (this.task !== task) return;
        this.task = undefined;
        if (failure?.kind === "interrupt") this.dropInterrupts();
        if (size !== this.workspace.size) this.workspace.mode?.resized?.();
        this.advance();
      });
  }

  /** A fault of our own must not cost the user their values. */
  private failed(error: unknown): undefined {
    if (error instanceof EvaluatorLost) return;
    this.surroundings.write([[piece("internal error: ", "error"), piece((error as Error).message)]]);
  }

  /** The presses of Ctrl-C that stopped something have done their work, and must not clear the line too. */
  private dropInterrupts(): void {
    this.keys = this.keys.filter(({ name }) => name !== "ctrl-c");
  }

  private enter(): void {
    const { workspace, surroundings } = this;
    const { text } = workspace.editor;
    if (isUnfinished(text)) {
      workspace.editor.newLine();
      return;
    }
    surroundings.write(echoLines(workspace.prompt, text, workspace.names));
    this.clearLine();
    if (text.trim() === "") return;
    this.isFirstScreen = false;
    if (workspace.history.add(text)) surroundings.remember(text);
    if (text.trim() === "exit") this.leave(0);
    else this.begin(() => this.run(text), "running");
  }

  private async run(text: string): Promise<Failure | undefined> {
    const outcome = await this.evaluator.call("enter", text, this.workspace.size.columns);
    const { task } = this;
    const isWorthTiming = task && task.age > WORTH_TIMING_MS && !this.dialogue.hasAsked && !outcome.failure;
    this.report(outcome, isWorthTiming ? [[faint(`took ${task.seconds}`)]] : []);
    if (!this.hasLeft) await this.workspace.refresh();
    return outcome.failure;
  }

  private report(outcome: Outcome, more: readonly Line[] = []): void {
    this.dialogue.end();
    this.surroundings.write([...outcomeLines(outcome, this.workspace.size.columns), ...more]);
    if (outcome.exitStatus !== undefined) this.leave(outcome.exitStatus);
  }

  private travel(direction: "undo" | "redo"): void {
    const { workspace } = this;
    this.begin(async () => {
      const entry = await this.evaluator.call("travel", direction);
      if (!entry) {
        workspace.notice = `nothing to ${direction}`;
        return;
      }
      const label = [piece(direction === "undo" ? "undone: " : "redone: ", "warning")];
      const [first, ...rest] = echoLines(label, entry.text, workspace.names);
      const lines = [clip(rest.length > 0 ? [...first, faint(" …")] : first, workspace.size.columns)];
      const effects = direction === "undo" ? "stay as they are" : "were not repeated";
      if (entry.hadEffects) lines.push([faint(`its effects outside xs ${effects}`)]);
      this.surroundings.write(lines);
      await workspace.refresh();
    });
  }

  private moveLine(direction: 1 | -1): void {
    const { editor, history } = this.workspace;
    if (editor.moveLine(direction)) return;
    const entry = history.move(direction, editor.text);
    if (entry !== undefined) editor.reset(entry);
  }

  private clearLine(): void {
    this.workspace.editor.reset();
    this.workspace.history.rewind();
  }

  private togglePreview(): void {
    this.workspace.previewer.isOn = !this.workspace.previewer.isOn;
  }

  private leave(status: number): void {
    if (!this.hasLeft) this.surroundings.leave(status);
    this.hasLeft = true;
  }
}
