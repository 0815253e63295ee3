import type { Failure, NameHelp, Overview } from "@xs-lang/repl";
import { DEFAULT_PROMPT } from "@xs-lang/repl/internal";
import { Editor } from "../editor/editor.js";
import { matchingBrackets, type Names, nameAt, tokensOf } from "../editor/highlight.js";
import type { History } from "../editor/history.js";
import type { Key } from "../editor/key.js";
import type { FullScene, Scene } from "../layout/screen-frame.js";
import { type Line, piece, type Size, wrap } from "../text/line.js";
import { chartLines } from "../views/chart-lines.js";
import { type Code, codeLines } from "../views/code-lines.js";
import { addedColumns, namedColumns } from "../views/featured.js";
import { columnLines, helpLines, noteLines, reasonLines } from "../views/guidance.js";
import type { ColumnHelper } from "./column-helper.js";
import type { Evaluator, Surroundings } from "./ports.js";
import type { Previewer } from "./previewer.js";

/** A long paste must not slow each frame down. */
const MOST_STRINGS = 20;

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
  private newColumns: readonly string[] = [];

  constructor(
    readonly evaluator: Evaluator,
    readonly surroundings: Surroundings,
    readonly history: History,
    readonly previewer: Previewer,
    readonly columnHelper: ColumnHelper,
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
    this.newColumns = addedColumns(this.overview.view.opened?.detail, overview.view.opened?.detail);
    this.overview = overview;
    this.names = new Map([...this.words, ...overview.variables].map((help) => [help.name, help]));
    this.previewer.forget();
  }

  /** The line with its preview and help, for a mode to add to. */
  lineScene(marks: Code["marks"] = this.cursorMarks()): Omit<Scene, "hints"> {
    const { editor, names, notice, previewer, prompt, columnHelper } = this;
    const { text, cursor } = editor;
    const { view, failure, note, chart, reached } = previewer.draft;
    const place = previewer.isWaiting ? undefined : (failure ?? note)?.place;
    const allMarks = place ? [...marks, { ...place, mark: "problem" as const }] : marks;
    const columns = columnHelper.placesIn(text, names);
    const column = columnHelper.helpAt(text, cursor, names);
    const word = column ? undefined : nameAt(text, cursor, names);
    const trouble = (width: number, height: number): Line[] => {
      if (notice) return wrap([piece(notice, "warning")], width, height);
      return failure ? reasonLines(failure, width, height) : note ? noteLines(note, width, height) : [];
    };
    return {
      entry: (width, height) =>
        codeLines({ prompt, text, names, columns, focus: cursor, marks: allMarks }, width, height),
      note(width, height) {
        if (column?.facts) {
          const facts = columnLines(column.name, column.facts, width, Math.min(5, height));
          return [...facts, ...(facts.length < height ? trouble(width, height - facts.length) : [])];
        }
        const first = trouble(width, word && height > 2 ? height - 2 : height);
        const most = Math.min(Math.max(first.length > 0 ? 2 : 4, height - first.length - 3), height - first.length);
        return [...first, ...(word ? helpLines(word, width, most) : [])];
      },
      stack: view ?? this.overview.view,
      featured: this.featuredColumns(columns.map(({ name }) => name)),
      chart: chart && chartLines(chart),
      stackState: !previewer.isOn
        ? "preview off"
        : reached === 0
          ? undefined
          : reached
            ? "after the last ;"
            : view && "preview",
      isStale: view !== undefined && reached !== 0 && previewer.isStale,
    };
  }

  /** The columns that the line adds or names, and then those that the last entry added. */
  private featuredColumns(variables: readonly string[]): string[] {
    const [before, after] = [this.overview.view, this.previewer.draft.view ?? this.overview.view].map(
      ({ opened }) => opened?.detail,
    );
    const strings = tokensOf(this.editor.text)
      .filter(({ kind }) => kind === "string")
      .slice(-MOST_STRINGS)
      .map(({ text }) => text);
    const named = namedColumns(after, [...strings, ...variables]);
    return [...new Set([...addedColumns(before, after), ...named, ...this.newColumns])];
  }

  cursorMarks(): Code["marks"] {
    const { text, cursor } = this.editor;
    const brackets = matchingBrackets(text, cursor).map(({ start, end }) => ({ start, end, mark: "matched" as const }));
    return [{ start: cursor, end: cursor + 1, mark: "cursor" }, ...brackets];
  }
}
