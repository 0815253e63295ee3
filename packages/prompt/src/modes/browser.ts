import type { NameHelp } from "@xs-lang/repl";
import { printable } from "@xs-lang/repl/internal";
import { Editor } from "../editor/editor.js";
import { nameAt } from "../editor/highlight.js";
import { type Key, keymap } from "../editor/key.js";
import { type FullScene, fullRoom } from "../layout/screen-frame.js";
import { clamp, scrollTo } from "../layout/scrolling.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { clip, faint, fit, gap, type Line, marked, piece, wrap } from "../text/line.js";
import { echoLines } from "../views/code-lines.js";
import { fieldLine } from "../views/field.js";
import { signatureLine } from "../views/guidance.js";

const NAME_WIDTH = 12;
const RESULT_ROWS = 3;

export function openBrowser(workspace: Workspace): void {
  workspace.mode = new Browser(workspace);
}

/** The words that hold every term of a query, those named by it first. */
function findWords(words: readonly NameHelp[], query: string): NameHelp[] {
  const wanted = query.trim().toLowerCase();
  const terms = wanted.split(/\s+/);
  const rank = ({ name }: NameHelp): number => {
    const index = name.toLowerCase().indexOf(wanted);
    return index < 0 ? 3 : index > 0 ? 2 : Number(name.length > wanted.length);
  };
  return words
    .filter(({ name, summary, module }) =>
      terms.every((term) => `${name} ${summary} ${module}`.toLowerCase().includes(term)),
    )
    .sort((a, b) => rank(a) - rank(b));
}

/** A searchable list of all words, above the selected one's help and examples. */
class Browser implements Mode {
  private readonly query = new Editor();
  private found: readonly NameHelp[];
  private selected: number;
  private top: number;
  private example = 0;

  private readonly commands = keymap<() => void>({
    "up ctrl-p": () => this.select(this.selected - 1),
    "down ctrl-n": () => this.select(this.selected + 1),
    pageup: () => this.select(this.selected - this.listRows),
    pagedown: () => this.select(this.selected + this.listRows),
    tab: () => this.turnExample(1),
    "shift-tab": () => this.turnExample(-1),
    enter: () => this.close(this.choices[this.example]),
    "escape ctrl-c ctrl-g f1 alt-h": () => this.close(),
  });

  constructor(private readonly workspace: Workspace) {
    const { editor, names, words } = workspace;
    const atCursor = nameAt(editor.text, editor.cursor, names);
    this.found = words;
    this.selected = Math.max(0, words.indexOf(atCursor as NameHelp));
    this.top = this.selected - (this.listRows >> 1);
  }

  press(key: Key): boolean {
    const { query } = this;
    const before = query.text;
    const command = this.commands.get(key.name);
    if (command) command();
    else if (!query.press(key)) return false;
    if (query.text !== before) {
      this.found = findWords(this.workspace.words, query.text);
      this.select(0);
    }
    return true;
  }

  scene(): FullScene {
    const { columns, rows } = fullRoom(this.workspace.size);
    const { found, listRows } = this;
    this.top = scrollTo(this.selected, Math.min(this.top, found.length - listRows), listRows);
    const list = Array.from({ length: listRows }, (_, i) => this.listRow(this.top + i, columns));
    const word = found[this.selected];
    const help = word ? this.helpFor(word, columns, rows - listRows - 1) : this.noMatch(columns);
    const tally = found.length < this.workspace.words.length ? `${found.length} of ` : "";
    return {
      title: [piece("words", "accent"), faint(` · ${tally}${this.workspace.words.length}`)],
      lines: [...list, [faint("╌".repeat(columns))], ...help],
      status: fieldLine([piece("search: ", "accent")], this.query, columns),
      hints: [
        [
          ["Enter", "insert"],
          ["Tab", "next example"],
          ["↑↓", "word"],
          ["type", "to search"],
          ["Esc", "close"],
        ],
      ],
    };
  }

  private get listRows(): number {
    const { rows } = fullRoom(this.workspace.size);
    return Math.max(1, rows - 13, Math.floor(rows * 0.4));
  }

  /** What Enter can insert: each example, and then the bare name. */
  private get choices(): string[] {
    const word = this.found[this.selected];
    return word ? [...word.examples.map(([program]) => program), word.name] : [];
  }

  private select(index: number): void {
    this.selected = clamp(index, 0, this.found.length - 1);
    this.example = 0;
  }

  private turnExample(by: number): void {
    const count = Math.max(1, this.choices.length);
    this.example = (this.example + by + count) % count;
  }

  private close(insertion?: string): void {
    const { editor } = this.workspace;
    const needsSpace = /\S$/.test(editor.text.slice(0, editor.cursor));
    if (insertion !== undefined) editor.insert(needsSpace ? ` ${insertion}` : insertion);
    this.workspace.mode = undefined;
  }

  private noMatch(width: number): Line[] {
    const modules = [...new Set(this.workspace.words.map(({ module }) => module))].join(", ");
    return wrap([piece("No word matches. "), faint(`Try another term, or a module: ${modules}.`)], width);
  }

  private listRow(index: number, width: number): Line {
    const word = this.found[index];
    if (!word) return [];
    const tone = word.kind === "operator" ? "operator" : "word";
    const name = fit([piece(` ${printable(word.name)}`, tone)], NAME_WIDTH);
    const module = width >= 60 ? fit([faint(word.module ?? "")], 10, "right") : [];
    const summary = fit([piece(word.summary)], width - NAME_WIDTH - 1 - (module.length > 0 ? 10 : 0));
    return [...(index === this.selected ? marked(name, "selected") : name), gap(1), ...summary, ...module];
  }

  private helpFor(word: NameHelp, width: number, height: number): Line[] {
    const about = [clip(signatureLine(word), width), ...wrap([piece(word.summary)], width, Math.max(1, height >> 1))];
    const blocks = this.choices.map((program, i): Line[] => {
      const pointer = i === this.example ? piece("▸ ", "accent") : gap(2);
      const lines = echoLines([pointer], program, this.workspace.names);
      const result = word.examples[i]?.[1];
      if (result === undefined) return [[...lines[0], faint("   just the word")]];
      const shown = result === "" ? [] : result.split("\n").slice(0, RESULT_ROWS);
      return [...lines, ...shown.map((line) => [faint(`    ${printable(line)}`)])];
    });
    const room = height - about.length - Number(height > 6);
    let first = 0;
    while (first < this.example && blocks.slice(first, this.example + 1).flat().length > room) first++;
    return [...about, ...(height > 6 ? [[]] : []), ...blocks.slice(first).flat()];
  }
}
