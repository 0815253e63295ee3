import { type List, listOf, type NumberArray, type Numbers, pollAt } from "@xs-lang/core";
import {
  AS_IT_IS,
  ENOUGH_DECIMALS,
  LEFT_OUT,
  PRINTS_INTEGERS,
  PRINTS_REALS,
  PRINTS_TEXTS,
  PRINTS_WIDE_INTEGERS,
  TAGGED_TEXT,
} from "@xs-lang/simd/internal";
import { PackedCursor } from "../bytes/packed-bytes.js";
import type { Workspace } from "../bytes/workspace.js";
import { isWithPoint } from "../csv/spellings.js";
import { isPlainReal } from "../text/numbers.js";
import { BYTES_PER_UNIT, encodeUtf8 } from "../text/utf8.js";
import type { RowStyle } from "./row-printer.js";

/** A lot's texts past this much are left to the format, as are longer ones. */
const MOST_TEXT = 2 ** 21;
const LONGEST_TEXT = 2 ** 14;
/** A column with more values than this is printed as if they did not repeat. */
const MOST_VALUES = 2 ** 18;

/** Puts a lot of one column's cells where `printRows` reads them, in whichever way its storage makes cheapest. */
export class PrintedColumn {
  private readonly spellings: List | undefined;
  private readonly packed: PackedCursor | undefined;
  private readonly numbers: Numbers | undefined = undefined;
  /** For a column of few values: its codes, and the address of the list of their texts. */
  private readonly codes: NumberArray | undefined = undefined;
  private readonly texts: number = 0;

  constructor(
    private readonly space: Workspace,
    private readonly list: List,
    private readonly style: RowStyle,
    private readonly column: number,
    private readonly field: number,
  ) {
    this.spellings = style.delimiter === undefined ? undefined : list.viewSpelled()?.spellings;
    this.packed = this.spellings ? undefined : PackedCursor.on(list.viewSpelled()?.values ?? list);
    if (this.packed) return;
    const numbers = list.viewNumbers();
    this.numbers = numbers;
    const coded = numbers ? undefined : list.viewCodes();
    const values = numbers?.type === "bool" ? listOf([false, true]) : coded?.values;
    if (this.spellings || values === undefined || values.length > MOST_VALUES) return;
    this.codes = coded?.codes ?? numbers?.data;
    this.texts = this.putCells(values, 0, values.length, 8 * MOST_TEXT);
  }

  load(first: number, count: number): void {
    const { space, codes, numbers, packed } = this;
    const end = first + count;
    if (codes) {
      this.describe(
        PRINTS_TEXTS,
        space.putNumbers(codes.subarray(first, end), 4),
        this.putTags(first, end),
        this.texts,
      );
    } else if (!numbers || numbers.type === "bool" || !this.loadNumbers(numbers, first, end)) {
      const texts = packed ? this.putPacked(packed, first, count) : this.putCells(this.list, first, count, MOST_TEXT);
      const items = space.take(4 * count);
      const { ints } = space.instance;
      for (let i = 0; i < count; i++) ints[(items >> 2) + i] = i;
      this.describe(PRINTS_TEXTS, items, 0, texts);
    }
  }

  private describe(...words: [prints: number, items: number, tags: number, details: number]): void {
    this.space.instance.ints.set(words, (this.field >> 2) + 2);
  }

  private putTags(first: number, end: number): number {
    const tags = this.numbers?.tags;
    return tags ? this.space.putNumbers(tags.subarray(first, end), 1) : 0;
  }

  /** Gives false if the loop cannot write some of them. */
  private loadNumbers({ type, data }: Numbers, first: number, end: number): boolean {
    const { space, spellings } = this;
    const lot = data.subarray(first, end);
    if (type !== "int" && !this.style.hasPoint(this.column)) return false;
    const decimals = spellings && (type === "real" ? this.putDecimals(spellings, first, end) : undefined);
    if (spellings && decimals === undefined) return false;
    const isWide = type !== "int" || lot instanceof Float64Array;
    const items = space.putNumbers(lot, isWide ? 8 : 4);
    const tags = this.putTags(first, end);
    if (type === "int") this.describe(isWide ? PRINTS_WIDE_INTEGERS : PRINTS_INTEGERS, items, tags, 0);
    else this.describe(PRINTS_REALS, items, this.spellOthers(lot, first, items, tags), decimals ?? 0);
    return true;
  }

  /** Puts a text in place of each real that the loop cannot print. Gives the address of the tags. */
  private spellOthers(lot: NumberArray, first: number, items: number, givenTags: number): number {
    const { space, list, spellings } = this;
    let tags = givenTags;
    for (let i = 0; i < lot.length; i++) {
      if (isPlainReal(lot[i])) continue;
      tags ||= space.putNumbers(new Uint8Array(lot.length), 1);
      const text = this.style.textAhead(list.at(first + i), spellings?.at(first + i) ?? null, this.column);
      const address = space.putText(text ?? "");
      const { bytes, ints } = space.instance;
      bytes[tags + i] = TAGGED_TEXT;
      ints[(items >> 2) + 2 * i] = address;
      ints[(items >> 2) + 2 * i + 1] = text === undefined ? LEFT_OUT : space.lastLength;
    }
    return tags;
  }

  /** The spellings, if none says more than how many decimals follow a point. */
  private putDecimals(spellings: List, first: number, end: number): number | undefined {
    const address = this.space.take(end - first);
    const { bytes } = this.space.instance;
    for (let row = first; row < end; row++) {
      const spelling = spellings.at(row) ?? ENOUGH_DECIMALS;
      if (typeof spelling !== "number" || !(spelling === ENOUGH_DECIMALS || isWithPoint(spelling))) return undefined;
      bytes[address + row - first] = spelling;
    }
    return address;
  }

  /** Lists the texts of some cells, and gives where. */
  private putCells(list: List, first: number, count: number, most: number): number {
    const { space, style, spellings, column } = this;
    const texts: (string | undefined)[] = new Array(count);
    const listed = space.take(8 * count);
    let size = 0;
    for (let i = 0, { ints } = space.instance; i < count; i++) {
      pollAt(i);
      const cell = list.at(first + i);
      const spelling = spellings?.at(first + i) ?? null;
      const isString = typeof cell === "string" && spelling === null;
      const text = isString ? cell : style.textAhead(cell, spelling, column);
      const fits = text !== undefined && text.length <= LONGEST_TEXT && size < most;
      ints[(listed >> 2) + 2 * i + 1] = fits ? (isString ? 0 : AS_IT_IS) : LEFT_OUT;
      if (!fits) continue;
      texts[i] = text;
      size += text.length;
    }
    const start = space.take(BYTES_PER_UNIT * size);
    const { bytes, ints } = space.instance;
    let at = start;
    for (let i = 0, word = listed >> 2; i < count; i++, word += 2) {
      const text = texts[i];
      if (text === undefined) continue;
      ints[word] = at;
      at = encodeUtf8(text, bytes, at);
      ints[word + 1] += at - ints[word];
    }
    return this.printed(listed, count, at - start);
  }

  /** The same for strings that are still the bytes that were read. */
  private putPacked(packed: PackedCursor, first: number, count: number): number {
    const { space } = this;
    const size = packed.moveTo(first, count);
    if (size > MOST_TEXT) return this.putCells(this.list, first, count, MOST_TEXT);
    const nothing = space.putText(this.style.textAhead(null, null, this.column) as string);
    const listed = space.take(8 * count);
    const start = space.take(size);
    const { bytes, ints } = space.instance;
    const { lengths } = packed;
    packed.copyTo(bytes, start, size);
    for (let row = first, at = start, word = listed >> 2; row < first + count; at += lengths[row++], word += 2) {
      ints[word] = lengths[row] === 0 ? nothing : at;
      ints[word + 1] = lengths[row] || AS_IT_IS + space.lastLength;
    }
    return this.printed(listed, count, size);
  }

  private printed(listed: number, count: number, size: number): number {
    const output = this.space.take(2 * (size + count));
    this.space.instance.exports.printTexts(listed, count, this.style.delimiter?.charCodeAt(0) ?? 0, output);
    return listed;
  }
}
