// `JSON.parse` rounds large integers, reads 2.0 as 2, moves keys such as "1" to the front and needs its whole input
// in one string. The lossless libraries mend some of that, but build JavaScript objects that would have to be
// converted again. This parser makes xs values directly, from text that arrives in pieces.

import { type Dict, type List, ListBuilder, Real, type Value } from "@xs-lang/core";
import { DecimalScanner, RowKeys } from "@xs-lang/core/internal";
import { record } from "../table/record.js";
import { BACKSLASH, CARRIAGE_RETURN, COMMA, LINE_FEED, QUOTE, SPACE, TAB } from "../text/characters.js";
import { exactInteger } from "../text/numbers.js";
import type { TextWindow } from "../text/window.js";
import { Shapes, slotWithin } from "./shapes.js";
import { hintFor } from "./slips.js";
import { TapedItems } from "./taped-items.js";

export const END = -1;
export const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const COLON = 58;

const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const BARE_WORD = /[\w.+-]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|(\\)/g;
const LONGEST_SHOWN = 24;
/** An array with more items than this is likely to go on for long enough to repay reading it as bytes. */
const FEW_ITEMS = 32;

/** Reads JSON values from a window, moving it along. */
export class JsonParser {
  readonly rowKeys = new RowKeys();
  private readonly shapes = new Shapes();
  private readonly scanner = new DecimalScanner();
  /** Items that follow one that this parser has read, for as long as they can be taken as bytes. */
  readonly taped: TapedItems;

  constructor(
    private readonly window: TextWindow,
    private readonly maxDepth: number,
  ) {
    this.taped = new TapedItems(window, this.shapes, this.rowKeys, maxDepth);
  }

  /** Moves to the next character that is not whitespace, and gives its code or `END`. */
  peek(): number {
    const { window } = this;
    do {
      const { text } = window;
      for (let { at } = window; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code > SPACE || (code !== SPACE && code !== LINE_FEED && code !== CARRIAGE_RETURN && code !== TAB)) {
          window.at = at;
          return code;
        }
      }
      window.at = text.length;
    } while (window.refill());
    return END;
  }

  /** Reads a value that is inside `depth` others, at a place that `slotWithin` has numbered. */
  value(depth: number, slot = 0): Value {
    const code = this.peek();
    if (code === QUOTE) return this.string();
    if (code === OPEN_BRACE) return this.object(depth, slot);
    if (code === OPEN_BRACKET) return this.array(depth, slot);
    return this.shortNumber() ?? this.bareWord();
  }

  /** Reads a value that is one of many, and so a row if it is an object. */
  item(depth: number, slot = 0): Value {
    if (this.peek() !== OPEN_BRACE) return this.value(depth, slot);
    const row = this.object(depth, slot);
    this.rowKeys.add(row);
    return row;
  }

  /** Enters the array that starts here, and tells whether it has an item. */
  openArray(depth: number): boolean {
    return this.open(depth, CLOSE_BRACKET);
  }

  /** After an item of an array: tells whether another follows. */
  continueArray(): boolean {
    return this.continues(CLOSE_BRACKET, "a comma or ]");
  }

  /** Fails on whatever comes next. */
  unexpected(wanted: string, hint?: string): never {
    const { window } = this;
    if (this.peek() === END) window.fail(window.at, `expected ${wanted}, but the JSON ends here`);
    const found = this.wordAhead().slice(0, LONGEST_SHOWN) || [...window.text.slice(window.at, window.at + 2)][0];
    return window.fail(window.at, `expected ${wanted}, but found ${found}`, hint ?? hintFor(found, wanted));
  }

  private open(depth: number, closer: number): boolean {
    const { window, maxDepth } = this;
    if (depth >= maxDepth) window.fail(window.at, `the JSON is nested more than ${maxDepth} deep`, undefined, "limit");
    window.at++;
    if (this.peek() !== closer) return true;
    window.at++;
    return false;
  }

  private continues(closer: number, wanted: string): boolean {
    const code = this.peek();
    if (code !== COMMA && code !== closer) this.unexpected(wanted);
    this.window.at++;
    return code === COMMA;
  }

  private array(depth: number, slot: number): List {
    const items = new ListBuilder();
    for (let more = this.openArray(depth); more; more = this.continueArray()) {
      items.push(this.item(depth + 1, slotWithin(slot, 0)));
      if (items.length > FEW_ITEMS) this.addTaped(items, depth + 1);
    }
    return items.finish();
  }

  private addTaped(items: ListBuilder, depth: number): void {
    for (let item = this.taped.next(depth); item !== undefined; item = this.taped.next(depth)) items.push(item);
  }

  private object(depth: number, slot: number): Dict {
    const expected = this.shapes.expected[slot];
    const values: Value[] = new Array(expected?.keys.length ?? 0);
    let count = 0;
    // Stays undefined for as long as the keys are the expected ones.
    let keys: string[] | undefined;
    for (let more = this.open(depth, CLOSE_BRACE); more; more = this.continues(CLOSE_BRACE, "a comma or }")) {
      if (this.peek() !== QUOTE) this.unexpected("a key in double quotes");
      if (keys !== undefined || !this.skipSpelling(expected?.spellings[count])) {
        keys ??= expected?.keys.slice(0, count) ?? [];
        keys.push(this.string());
      }
      if (this.peek() !== COLON) this.unexpected("a colon");
      this.window.at++;
      values[count] = this.value(depth + 1, slotWithin(slot, count));
      count++;
    }
    if (keys === undefined && expected?.keys.length === count) return record(expected.index, values);
    values.length = count;
    return this.shapes.dictionary(keys ?? expected?.keys.slice(0, count) ?? [], values, slot);
  }

  private skipSpelling(spelling: string | undefined): boolean {
    const { text, at } = this.window;
    if (spelling === undefined || at + spelling.length > text.length) return false;
    for (let i = 1; i < spelling.length; i++) if (text.charCodeAt(at + i) !== spelling.charCodeAt(i)) return false;
    this.window.at += spelling.length;
    return true;
  }

  private string(): string {
    const { window } = this;
    do {
      const { text, at: start } = window;
      let hasEscapes = false;
      for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === QUOTE) {
          window.at = at + 1;
          return hasEscapes ? this.unescaped(start, at + 1) : text.slice(start + 1, at);
        }
        if (code === BACKSLASH) {
          hasEscapes = true;
          at++;
        } else if (code === LINE_FEED || code === CARRIAGE_RETURN) {
          window.fail(start, "this string is not closed on its line");
        } else if (code < SPACE) {
          window.fail(at, `a string may hold ${JSON.stringify(text[at])} only as that escape`);
        }
      }
    } while (window.refill());
    return window.fail(window.at, "this string is never closed");
  }

  private unescaped(start: number, end: number): string {
    const quoted = this.window.text.slice(start, end);
    try {
      return JSON.parse(quoted);
    } catch {
      let offset = 0;
      for (const match of quoted.matchAll(ESCAPE)) if (match[1]) offset ||= match.index;
      return this.window.fail(start + offset, "JSON has no such escape", "write a backslash as \\\\");
    }
  }

  /** The usual number: few digits, no exponent, and all of it in the window. */
  private shortNumber(): number | Real | undefined {
    const { scanner, window } = this;
    const { text } = window;
    const end = scanner.scan(text, window.at, text.length);
    if (end < 0 || end === text.length || scanner.hasLeadingZero) return undefined;
    const next = text.charCodeAt(end);
    if (next !== COMMA && next !== CLOSE_BRACE && next !== CLOSE_BRACKET && next > SPACE) return undefined;
    window.at = end;
    return scanner.decimals === 0 ? scanner.value + 0 : new Real(scanner.value);
  }

  /** Any other number, true, false or null. */
  private bareWord(): Value {
    const word = this.wordAhead();
    const value = word === "true" ? true : word === "false" ? false : word === "null" ? null : numberOf(word);
    if (value === undefined) this.unexpected("a value");
    this.window.at += word.length;
    return value;
  }

  private wordAhead(): string {
    const { window } = this;
    do {
      BARE_WORD.lastIndex = window.at;
      BARE_WORD.test(window.text);
    } while (BARE_WORD.lastIndex === window.text.length && window.refill());
    return window.text.slice(window.at, BARE_WORD.lastIndex);
  }
}

function numberOf(word: string): Value | undefined {
  const parts = NUMBER.exec(word);
  if (parts === null) return undefined;
  return parts[1] || parts[2] ? new Real(Number(word)) : exactInteger(word);
}
