import { graphemes } from "@xs-lang/repl/internal";
import { type Key, keymap } from "./key.js";

/** Far more UTF-16 units than a grapheme has, or a run of flags that anyone types. */
const REACH = 128;
const MOST_UNDONE = 200;
const WORD = /[\p{L}\p{M}\p{N}]/u;
const NOT_SPACE = /\S/;

/** The text being typed and its cursor, with readline's keys. The cursor moves by whole graphemes. */
export class Editor {
  text = "";
  /** In UTF-16 units. */
  cursor = 0;
  /** How many cuts there have been. */
  cuts = 0;
  private killed = "";
  /** What the last key did, since runs of typing undo together and runs of kills are yanked together. */
  private lastAct: "type" | "kill" | undefined;
  private previousAct: Editor["lastAct"];
  private earlier: { readonly text: string; readonly cursor: number }[] = [];

  private readonly commands = keymap<() => void>({
    "left ctrl-b": () => this.moveTo(this.before()),
    "right ctrl-f": () => this.moveTo(this.after()),
    "alt-b alt-left ctrl-left": () => this.moveTo(this.wordStart(WORD)),
    "alt-f alt-right ctrl-right": () => this.moveTo(this.wordEnd()),
    "home ctrl-a": () => this.moveTo(this.lineStart()),
    "end ctrl-e": () => this.moveTo(this.lineEnd()),
    "ctrl-home alt-<": () => this.moveTo(0),
    "ctrl-end alt->": () => this.moveTo(this.text.length),
    "backspace ctrl-h": () => this.replace(this.before(), this.cursor, ""),
    "delete ctrl-d": () => this.replace(this.cursor, this.after(), ""),
    "ctrl-k": () => this.kill(this.lineEnd() === this.cursor ? this.after() : this.lineEnd()),
    "ctrl-u": () => this.kill(this.lineStart() === this.cursor ? this.before() : this.lineStart()),
    "ctrl-w": () => this.kill(this.wordStart(NOT_SPACE)),
    "alt-backspace": () => this.kill(this.wordStart(WORD)),
    "alt-d ctrl-delete": () => this.kill(this.wordEnd()),
    "ctrl-y": () => this.insert(this.killed),
    "ctrl-t": () => this.transpose(),
    "alt-u": () => this.changeWord((word) => word.toUpperCase()),
    "alt-l": () => this.changeWord((word) => word.toLowerCase()),
    "alt-c": () => this.changeWord((word) => word.toLowerCase().replace(WORD, (first) => first.toUpperCase())),
    "ctrl-_": () => Object.assign(this, this.earlier.pop()),
    "alt-enter shift-enter": () => this.newLine(),
  });

  /** Whether the key edits. */
  knows(key: Key): boolean {
    return key.text !== undefined || this.commands.has(key.name);
  }

  /** Returns whether the key edits. */
  press(key: Key): boolean {
    this.previousAct = this.lastAct;
    this.lastAct = key.name === "text" ? "type" : undefined;
    if (key.text !== undefined) this.insert(key.text.replace(/\r\n?/g, "\n"));
    else this.commands.get(key.name)?.();
    return this.knows(key);
  }

  /** Starts on another text. */
  reset(text = "", cursor = text.length): void {
    this.text = text;
    this.cursor = cursor;
    this.earlier = [];
    this.lastAct = undefined;
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  /** Leaves the cursor after the new text. */
  replace(start: number, end: number, text: string): void {
    if (start === end && text === "") return;
    const continuesTyping = this.lastAct === "type" && this.previousAct === "type" && start === end && text !== " ";
    if (!continuesTyping && this.earlier.push({ text: this.text, cursor: this.cursor }) > MOST_UNDONE) {
      this.earlier.shift();
    }
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = start + text.length;
  }

  newLine(): void {
    this.insert("\n");
  }

  /** Moves to the line above or below. Returns whether there is one. */
  moveLine(direction: 1 | -1): boolean {
    const start = this.lineStart();
    if (direction < 0 ? start === 0 : this.lineEnd() === this.text.length) return false;
    const column = graphemes(this.text.slice(start, this.cursor)).length;
    this.cursor = direction < 0 ? start - 1 : this.lineEnd() + 1;
    const line = graphemes(this.text.slice(this.lineStart(), this.lineEnd()));
    this.cursor = this.lineStart() + line.slice(0, column).join("").length;
    return true;
  }

  private moveTo(offset: number): void {
    this.cursor = offset;
  }

  private before(from = this.cursor): number {
    return from - (graphemes(this.text.slice(Math.max(0, from - REACH), from)).at(-1)?.length ?? 0);
  }

  private after(): number {
    return this.cursor + (graphemes(this.text.slice(this.cursor, this.cursor + REACH))[0]?.length ?? 0);
  }

  private lineStart(): number {
    return this.cursor === 0 ? 0 : this.text.lastIndexOf("\n", this.cursor - 1) + 1;
  }

  private lineEnd(): number {
    const end = this.text.indexOf("\n", this.cursor);
    return end < 0 ? this.text.length : end;
  }

  private wordStart(letter: RegExp): number {
    return this.cursor - wordLength(graphemes(this.text.slice(0, this.cursor)).reverse(), letter);
  }

  private wordEnd(): number {
    return this.cursor + wordLength(graphemes(this.text.slice(this.cursor)), WORD);
  }

  private kill(to: number): void {
    const [start, end] = [Math.min(to, this.cursor), Math.max(to, this.cursor)];
    if (start === end) return;
    const text = this.text.slice(start, end);
    const kept = this.previousAct === "kill" ? this.killed : "";
    this.cuts++;
    this.killed = to < this.cursor ? text + kept : kept + text;
    this.lastAct = "kill";
    this.replace(start, end, "");
  }

  private transpose(): void {
    const end = this.cursor === this.lineEnd() ? this.cursor : this.after();
    const middle = this.before(end);
    const start = this.before(middle);
    if (start < middle) this.replace(start, end, this.text.slice(middle, end) + this.text.slice(start, middle));
  }

  private changeWord(change: (word: string) => string): void {
    const end = this.wordEnd();
    this.replace(this.cursor, end, change(this.text.slice(this.cursor, end)));
  }
}

/** The length of the first word, with whatever comes before it. */
function wordLength(characters: readonly string[], letter: RegExp): number {
  const start = characters.findIndex((character) => letter.test(character));
  const end = start < 0 ? -1 : characters.findIndex((character, i) => i > start && !letter.test(character));
  return characters.slice(0, end < 0 ? undefined : end).join("").length;
}
