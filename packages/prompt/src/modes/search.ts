import { Editor } from "../editor/editor.js";
import type { Key } from "../editor/key.js";
import type { Scene } from "../layout/screen-frame.js";
import { clamp } from "../layout/scrolling.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { faint, piece } from "../text/line.js";
import { fieldLine } from "../views/field.js";

export function openSearch(workspace: Workspace): void {
  workspace.mode = new Search(workspace);
}

/** Searches the history. The match is put in the line, where it is previewed like any other. */
class Search implements Mode {
  private readonly query = new Editor();
  private readonly original: string;
  private matches: readonly string[] = [];
  private position = 0;

  constructor(private readonly workspace: Workspace) {
    this.original = workspace.editor.text;
  }

  press(key: Key): boolean {
    const { workspace, query } = this;
    const { name } = key;
    if (name === "escape" || name === "ctrl-g" || name === "ctrl-c") {
      if (name !== "escape") workspace.editor.reset(this.original);
      workspace.mode = undefined;
      return true;
    }
    const step = ["ctrl-r", "up"].includes(name) ? 1 : ["ctrl-s", "down"].includes(name) ? -1 : 0;
    if (step === 0 && key.text === undefined && !["backspace", "ctrl-u", "ctrl-w"].includes(name)) return false;
    query.press(key);
    this.position = step === 0 || this.matches.length === 0 ? 0 : this.position + step;
    this.matches = workspace.history.search(query.text);
    this.position = clamp(this.position, 0, this.matches.length - 1);
    workspace.editor.reset(this.matches[this.position] ?? "");
    return true;
  }

  scene(): Scene {
    const { query, matches } = this;
    const start = this.workspace.editor.text.indexOf(query.text);
    const tally = matches.length > 0 ? `${this.position + 1} of ${matches.length}` : query.text && "no match";
    return {
      ...this.workspace.lineScene(start < 0 ? [] : [{ start, end: start + query.text.length, mark: "matched" }]),
      title: "history",
      note: (width) => [
        [...fieldLine([piece("search: ", "accent")], query, width - tally.length - 2), faint(`  ${tally}`)],
      ],
      hints: [
        ["Ctrl-R ↑", "older"],
        ["↓", "newer"],
        ["Enter", "run"],
        ["Esc", "edit"],
        ["Ctrl-C", "cancel"],
      ],
    };
  }
}
