import { printable } from "@xs-lang/repl/internal";
import { Editor } from "../editor/editor.js";
import type { Key } from "../editor/key.js";
import type { Scene } from "../layout/screen-frame.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { faint, type Line, piece, wrap } from "../text/line.js";
import { fieldLine } from "../views/field.js";

const USUAL_NAME = "session.xs";

/** `onClose` gets the line that tells of the saving, unless that was cancelled. */
export function openSave(workspace: Workspace, onClose?: (saved?: Line) => void): void {
  workspace.mode = new Save(workspace, (saved) => {
    workspace.mode = undefined;
    onClose?.(saved);
  });
}

/** Asks where to save the entries that stand, and again before it replaces a file. */
class Save implements Mode {
  private readonly name = new Editor();
  private problem: string | undefined;
  private mayReplace = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly close: (saved?: Line) => void,
  ) {}

  press(key: Key): boolean {
    if (key.name === "escape" || key.name === "ctrl-c") {
      this.close();
    } else if (key.name === "enter") {
      this.workspace.work(() => this.save(this.name.text.trim() || USUAL_NAME));
    } else if (this.name.press(key)) {
      this.problem = undefined;
      this.mayReplace = false;
    }
    return true;
  }

  scene(): Scene {
    const { name, problem } = this;
    const usual = name.text === "" ? [faint(USUAL_NAME)] : [];
    return {
      title: "save as a script",
      entry: (width) => [[...fieldLine([piece("file: ", "accent")], name, width), ...usual]],
      note: (width, height) => (problem ? wrap([piece(problem, "warning")], width, height) : []),
      stack: this.workspace.overview.view,
      hints: [
        ["Enter", this.mayReplace ? "replace" : "save"],
        ["Esc", "cancel"],
      ],
    };
  }

  private async save(path: string): Promise<void> {
    const { evaluator, surroundings } = this.workspace;
    if (!this.mayReplace && (await evaluator.call("hasFile", path))) {
      this.problem = `${printable(path)} exists; Enter again replaces it`;
      this.mayReplace = true;
      return;
    }
    const { depth, opened } = this.workspace.overview.view;
    const leavings = depth === 0 ? "nothing" : depth === 1 && opened?.detail.kind === "table" ? "table" : "values";
    this.problem = (await evaluator.call("save", path, surroundings.scriptHeading(path, leavings)))?.reason;
    if (this.problem) return;
    const saved = [piece("saved ", "added"), piece(printable(path))];
    surroundings.write([saved]);
    this.close(saved);
  }
}
