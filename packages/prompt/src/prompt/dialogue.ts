import { printable } from "@xs-lang/repl/internal";
import type { Key } from "../editor/key.js";
import type { Scene } from "../layout/screen-frame.js";
import { type Line, piece } from "../text/line.js";
import { fieldLine } from "../views/field.js";
import { printedLine, reportLines } from "../views/transcript.js";
import type { Workspace } from "./workspace.js";

/** A line that has not ended by this length goes to the transcript all the same. */
const LONGEST_HELD = 64 * 1024;
const ASKING = "? ";

/** A running program's standard output and input. */
export class Dialogue {
  isAsking = false;
  /** The running entry has waited for the user. */
  hasAsked = false;
  private held = "";

  constructor(
    private readonly workspace: Workspace,
    private readonly advance: () => void,
  ) {}

  /** The end of what has been printed since the last line ending. */
  get unfinishedLine(): Line | undefined {
    return this.held === "" ? undefined : [piece(printable(this.held.slice(1 - this.workspace.size.columns)))];
  }

  print(text: string): void {
    const lines = (this.held + text).split(/\r?\n/);
    this.held = lines[lines.length - 1].length > LONGEST_HELD ? "" : (lines.pop() as string);
    this.workspace.surroundings.write(lines.map(printedLine));
  }

  /** A note as the command prints it. */
  note(text: string): void {
    this.workspace.surroundings.write(reportLines(text));
  }

  /** The program waits for a line. Whatever has been typed ahead is the start of it. */
  ask(): void {
    this.isAsking = this.hasAsked = true;
    this.advance();
  }

  /** The program has ended. */
  end(): void {
    if (this.held !== "") this.print("\n");
    if (this.isAsking) this.workspace.editor.reset();
    this.isAsking = this.hasAsked = false;
  }

  press(key: Key): void {
    const { editor, evaluator, surroundings } = this.workspace;
    const isEnd = key.name === "ctrl-d" && editor.text === "";
    if (key.name !== "enter" && !isEnd) {
      editor.press(key);
      return;
    }
    if (!isEnd) {
      const label = this.held === "" ? [piece(ASKING, "accent")] : printedLine(this.held);
      surroundings.write(editor.text.split("\n").map((line) => [...label, ...printedLine(line)]));
      this.held = "";
    }
    this.isAsking = false;
    evaluator.answer(isEnd ? undefined : editor.text);
    editor.reset();
  }

  scene(): Scene {
    const { editor, overview } = this.workspace;
    return {
      title: "the program asks for a line",
      entry: (width) => [fieldLine([piece(ASKING, "accent")], editor, width)],
      stack: overview.view,
      hints: [
        ["Enter", "answer"],
        ["Ctrl-D", "end of input"],
        ["Ctrl-C", "stop"],
      ],
    };
  }
}
