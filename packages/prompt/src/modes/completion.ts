import type { Candidate, Completion } from "@xs-lang/repl";
import { graphemes, widthOf } from "@xs-lang/repl/internal";
import type { Key } from "../editor/key.js";
import type { Scene } from "../layout/screen-frame.js";
import { scrollTo } from "../layout/scrolling.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { faint, fit, gap, type Line, marked, piece } from "../text/line.js";

const MENU_ROWS = 8;

/** Completes as far as all the candidates agree, and lists them if there are several. */
export function openCompletion(workspace: Workspace): void {
  const { editor } = workspace;
  workspace.work(async () => {
    const completion = await workspace.evaluator.call("complete", editor.text, editor.cursor);
    const { start, candidates } = completion;
    if (candidates.length === 0) {
      workspace.notice = "nothing to complete";
      return;
    }
    const shared = sharedStart(candidates);
    if (shared.length >= editor.cursor - start) editor.replace(start, editor.cursor, shared);
    if (candidates.length > 1) workspace.mode = new Menu(workspace, completion);
  });
}

/** Choosing a candidate puts it in the line at once, so the preview shows it and Enter runs what is seen. */
class Menu implements Mode {
  private selected = -1;
  private top = 0;
  private readonly typed: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly completion: Completion,
  ) {
    this.typed = workspace.editor.text.slice(completion.start, workspace.editor.cursor);
  }

  press({ name }: Key): boolean {
    const { editor } = this.workspace;
    const { start, candidates } = this.completion;
    if (name === "escape" || name === "ctrl-g") {
      editor.replace(start, editor.cursor, this.typed);
      this.workspace.mode = undefined;
      return true;
    }
    if (["tab", "down", "ctrl-n"].includes(name)) this.selected = (this.selected + 1) % candidates.length;
    else if (!["shift-tab", "up", "ctrl-p"].includes(name)) return false;
    else this.selected = (this.selected > 0 ? this.selected : candidates.length) - 1;
    editor.replace(start, editor.cursor, candidates[this.selected].text);
    return true;
  }

  scene(): Scene {
    const count = this.completion.candidates.length;
    return {
      ...this.workspace.lineScene(),
      title: this.selected < 0 ? `${count} choices` : `choice ${this.selected + 1} of ${count}`,
      list: (width, height) => this.rows(width, Math.min(height, MENU_ROWS)),
      note: undefined,
      hints: [
        ["Tab ↓", "next"],
        ["Shift-Tab ↑", "previous"],
        ["type", "to go on"],
        ["Esc", "cancel"],
      ],
    };
  }

  private rows(width: number, height: number): Line[] {
    this.top = scrollTo(Math.max(0, this.selected), this.top, height);
    const shown = this.completion.candidates.slice(this.top, this.top + height);
    const detailWidth = Math.max(...shown.map(({ detail }) => widthOf(detail)));
    const widest = Math.max(width >> 1, width - 3 - detailWidth);
    const labelWidth = Math.min(widest, Math.max(...shown.map(({ label }) => widthOf(label))));
    return shown.map(({ label, detail }, i) => {
      const name = [gap(1), ...fit([piece(label)], labelWidth), gap(1)];
      return [...(this.top + i === this.selected ? marked(name, "selected") : name), gap(1), faint(detail)];
    });
  }
}

function sharedStart(candidates: readonly Candidate[]): string {
  let shared = "";
  for (const character of graphemes(candidates[0].text)) {
    if (!candidates.every(({ text }) => text.startsWith(shared + character))) break;
    shared += character;
  }
  return shared;
}
