import type { Failure, NameHelp, Overview } from "@xs-lang/repl";
import { DEFAULT_PROMPT } from "@xs-lang/repl/internal";
import { Editor } from "../editor/editor.js";
import { matchingBrackets, type Names, nameAt } from "../editor/highlight.js";
import type { History } from "../editor/history.js";
import type { Key } from "../editor/key.js";
import { type Line, piece, type Size, wrap } from "../text/line.js";
import { type Code, codeLines } from "../views/code-lines.js";
import { helpLines, reasonLines } from "../views/guidance.js";
import type { FullScene, Scene } from "../views/screen-frame.js";
import type { Evaluator, Surroundings } from "./ports.js";
import type { Previewer } from "./previewer.js";

/** Takes the keys for a while, as the completion menu and the inspector do. */
export interface Mode {
  /** Returns false for a key that is not its own, which closes the mode and goes to the line. */
  press(key: Key): boolean;
  scene(): Scene | FullScene;
  resized?(): void;
}

/** Has the evaluator do something, and gives any failure of it. Keys that depend on it wait until it is done. */
export type Work = () => Promise<Failure | undefined> | Promise<void>;

/** What the line and all the modes share. */
export class Workspace {
  readonly editor = new Editor();
  mode: Mode | undefined;
  /** Shown under the entry until the next key. */
  notice: string | undefined;
  words: readonly NameHelp[] = [];
  names: Names = new Map();
  overview: Overview = {
    view: { depth: 0, stack: [], variableCount: 0, variables: [] },
    variables: [],
    prompt: DEFAULT_PROMPT,
  };

  constructor(
    readonly evaluator: Evaluator,
    readonly surroundings: Surroundings,
    readonly history: History,
    readonly previewer: Previewer,
    readonly work: (work: Work) => void,
    public size: Size,
  ) {}

  get prompt(): Line {
    return [piece(this.overview.prompt, "accent")];
  }

  /** Call when the state has changed. */
  async refresh(): Promise<void> {
    const overview = await this.evaluator.call("overview");
    const { promptProblem } = overview;
    if (promptProblem && promptProblem !== this.overview.promptProblem) {
      this.surroundings.write([[piece("prompt is ignored: ", "warning"), piece(promptProblem)]]);
    }
    this.overview = overview;
    this.names = new Map([...this.words, ...overview.variables].map((help) => [help.name, help]));
    this.previewer.forget();
  }

  /** The line with its preview and help, for a mode to add to. */
  lineScene(marks: Code["marks"] = this.cursorMarks()): Omit<Scene, "hints"> {
    const { editor, names, notice, previewer, prompt } = this;
    const { text, cursor } = editor;
    const { view, failure } = previewer;
    const problem = failure?.place && !previewer.isWaiting ? [{ ...failure.place, mark: "problem" as const }] : [];
    const help = nameAt(text, cursor, names);
    return {
      entry: (width, height) =>
        codeLines({ prompt, text, names, focus: cursor, marks: [...marks, ...problem] }, width, height),
      note(width, height) {
        const most = help && height > 2 ? height - 2 : height;
        const said = notice ? wrap([piece(notice, "warning")], width, most) : undefined;
        const first = said ?? (failure ? reasonLines(failure, width, most) : []);
        return [
          ...first,
          ...(help ? helpLines(help, width, Math.min(first.length > 0 ? 2 : 4, height - first.length)) : []),
        ];
      },
      stack: view ?? this.overview.view,
      stackState: !previewer.isOn ? "preview off" : view && "preview",
      isStale: view !== undefined && previewer.isStale,
    };
  }

  cursorMarks(): Code["marks"] {
    const { text, cursor } = this.editor;
    const brackets = matchingBrackets(text, cursor).map(({ start, end }) => ({ start, end, mark: "matched" as const }));
    return [{ start: cursor, end: cursor + 1, mark: "cursor" }, ...brackets];
  }
}
