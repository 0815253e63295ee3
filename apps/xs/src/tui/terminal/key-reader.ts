// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys are made of them
// Node's own reader stops in the middle of a sequence that it does not know, and types the rest.
import type { Key } from "@xs-lang/prompt";
import { keyOf } from "./key-names.js";

const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];
const CTRL_C = "\x03";
/** How long Esc waits to become the start of another key. */
const ESCAPE_MS = 50;
/** How long the rest of a sequence, or of a paste, may take to come. */
const STALL_MS = 500;

/** A control sequence, a key of the keypad, or a string such as a terminal's answer about its colours. */
const WHOLE = /\x1b(?:\[\[[A-E]|\[\d+\$|\[[0-?]*[ -/]*[@-Z\\-~]|O[\d;]*[@-~]|[\]P_^X][^\x00-\x1f]*(?:\x07|\x1b\\))/y;
/** The start of one of those, which ends the input. */
const UNFINISHED = /\x1b\x1b?(?:\[\[?|\[[0-?]*[ -/]*|O[\d;]*|[\]P_^X][^\x00-\x1f]*\x1b?)?$/y;
/** A control sequence that something else has cut into. */
const BROKEN = /\x1b\[[0-?]+[ -/]*/y;
const CHARACTER = /\x1b[^\x1b]|[\s\S]/uy;

/** Turns a terminal's input into keys, however it is cut into pieces. A paste is one key. */
export class KeyReader {
  private held = "";
  private keys: Key[] = [];
  private paste: "open" | "stalled" | undefined;
  private timer: NodeJS.Timeout | undefined;
  private afterReturn = false;

  /** `deliver` gets together the keys that came together. */
  constructor(private readonly deliver: (keys: readonly Key[]) => void) {}

  feed(input: string): void {
    // After a silence, one key by itself comes from a person, and the end of the paste is not going to.
    if (this.paste === "stalled") this.paste = this.held === "" && isOneKey(input) ? undefined : "open";
    this.held += input;
    this.read(false);
  }

  /** `isLate` if no more has come in time. */
  private read(isLate: boolean): void {
    clearTimeout(this.timer);
    while (this.paste ? this.readPaste(isLate) : this.readKeys(isLate)) {
      // Each stops where the other takes over.
    }
    if (this.paste === "open" || (!this.paste && this.held !== "")) {
      this.timer = setTimeout(() => this.read(true), this.paste || this.held.length > 2 ? STALL_MS : ESCAPE_MS);
    }
    const { keys } = this;
    this.keys = [];
    if (keys.length > 0) this.deliver(keys);
  }

  /** Returns whether the paste has ended. Pasted text must never be read as keys, but a stalled one yields to Ctrl-C. */
  private readPaste(isLate: boolean): boolean {
    const { held } = this;
    const marked = held.indexOf(PASTE_END);
    if (marked < 0 && !isLate) return false;
    const end = marked < 0 ? held.indexOf(CTRL_C) : marked;
    const lastEscape = held.lastIndexOf("\x1b");
    const safe = lastEscape >= 0 && PASTE_END.startsWith(held.slice(lastEscape)) ? lastEscape : held.length;
    const text = held.slice(0, end < 0 ? safe : end);
    if (text !== "") this.keys.push({ name: "paste", text });
    this.held = held.slice(text.length + (marked < 0 ? 0 : PASTE_END.length));
    this.paste = end < 0 ? "stalled" : undefined;
    return end >= 0;
  }

  /** Returns whether a paste has started. */
  private readKeys(isLate: boolean): boolean {
    const { held } = this;
    let at = 0;
    while (at < held.length && !this.paste && (isLate || !match(UNFINISHED, held, at) || match(WHOLE, held, at))) {
      // Some terminals send Alt and an arrow as Esc and the arrow's sequence.
      const arrow = match(/\x1b\x1b[[O][A-D]/y, held, at);
      const sequence = arrow || sequenceAt(held, at);
      const key = keyOf(arrow ? `\x1b[1;3${arrow.at(-1)}` : sequence);
      if (sequence === PASTE_START) this.paste = "open";
      else if (key && !(this.afterReturn && sequence === "\n")) this.keys.push(key);
      this.afterReturn = sequence === "\r";
      at += sequence.length;
    }
    this.held = held.slice(at);
    return this.paste !== undefined;
  }
}

function match(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

function sequenceAt(text: string, at: number): string {
  return match(WHOLE, text, at) || match(BROKEN, text, at) || match(CHARACTER, text, at);
}

function isOneKey(input: string): boolean {
  return input !== "\x1b" && sequenceAt(input, 0) === input;
}
