import { ValueList } from "../storage/boxed.js";
import { type List, MODEST_LIST, SHORT_LIST, weightOf } from "../storage/list.js";
import { Spelled } from "../storage/spelled.js";
import { sameLayout, Table } from "../storage/table.js";
import { MAX_TUPLE, tupleOf } from "../storage/tuple.js";
import { checkItems, poll, RUN, reserveSmallList, reserveValues } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import type { Dict } from "../values/dict.js";
import { isDict, type Value } from "../values/value.js";
import { NumberBuilder } from "./number-builder.js";
import { TextBuilder } from "./text-builder.js";

/** Past this many keys, dictionaries are data in their own right rather than rows. */
export const MAX_COLUMNS = 1024;
/** Fewer strings than this stay as they are. This many show whether up to about 250,000 different ones repeat. */
const TEXT_SAMPLE = 2048;
const REPEATS_IN_SAMPLE = 8;
const MAX_EXPECTED = 2 ** 30 - 1;

/** Collects items of one sort in a tight storage, and gives false for any other. */
interface Packer {
  push(value: Value): boolean;
  finish(): List;
}

/** Builds a list an item at a time, choosing its storage from what comes and keeping within the limits. */
export class ListBuilder {
  /** The length, unless `numbers` is keeping it. */
  private count = 0;
  /** The items, while there is no packer. */
  private values: Value[];
  /** Up to this length, `values` has room and no packer would take numbers or booleans. */
  private plainRoom: number;
  private weight = 0;
  private packer: Packer | undefined = undefined;
  /** The packer again, if it is of this kind. */
  private numbers: NumberBuilder | undefined = undefined;
  private texts: TextBuilder | undefined = undefined;
  /** The length from which to look for a packer, or 0. */
  private nextTry = SHORT_LIST + 1;
  private isColumn = false;
  private readonly expected: number;

  /** `expected` is a guess at the length, which spares regrowing. */
  constructor(expected = 0) {
    // One fraction or infinity would have V8 box this field in every builder.
    this.expected = Math.min(Math.ceil(expected), MAX_EXPECTED) | 0;
    this.plainRoom = this.expected <= MODEST_LIST ? this.expected : 0;
    this.values = this.plainRoom > 0 ? new Array<Value>(this.plainRoom) : [];
  }

  /** @internal A builder for a table's column, whose strings are worth packing even if they do not repeat. */
  static forColumn(expected = 0): ListBuilder {
    const builder = new ListBuilder(expected);
    builder.isColumn = true;
    builder.plainRoom = 0;
    return builder;
  }

  get length(): number {
    return this.numbers?.length ?? this.count;
  }

  push(value: Value): void {
    if (this.numbers?.push(value)) return;
    if (!this.numbers && this.packer?.push(value)) this.count++;
    else this.pushBoxed(value);
  }

  /** Pushes a safe integer. */
  pushInteger(whole: number): void {
    if (this.count < this.plainRoom) this.pushPlain(whole);
    else if (!this.numbers?.pushInteger(whole)) this.pushBoxed(whole);
  }

  /** Pushes a real without boxing it. */
  pushReal(double: number): void {
    if (!this.numbers?.pushReal(double)) this.pushBoxed(new Real(double));
  }

  pushBoolean(flag: boolean): void {
    if (this.count < this.plainRoom) this.pushPlain(flag);
    else if (!this.numbers?.pushBoolean(flag)) this.pushBoxed(flag);
  }

  /** Pushes the string from `start` up to `end` of a text, in UTF-16 units, without making it if it has come before. */
  pushText(text: string, start: number, end: number): void {
    if (this.texts?.pushStretch(text, start, end)) this.count++;
    else this.pushBoxed(text.slice(start, end));
  }

  /** The list. The builder must not be used again. */
  finish(): List {
    checkItems(this.length);
    if (this.packer) return this.packer.finish();
    this.trim();
    return this.count <= MAX_TUPLE
      ? listOf(this.values)
      : new ValueList(this.values, this.count, undefined, this.weight);
  }

  private pushPlain(atom: number | boolean): void {
    this.values[this.count++] = atom;
    this.weight++;
  }

  private trim(): void {
    if (this.values.length > this.count) this.values.length = this.count;
    this.plainRoom = 0;
  }

  private pushBoxed(value: Value): void {
    if (this.packer) this.unpack(this.packer);
    // A growing array is copied to one half as large again.
    if (++this.count % RUN === 0) {
      reserveValues(this.count, 12);
      poll();
    }
    if (typeof value === "object") checkItems(this.weight);
    this.weight += weightOf(value);
    this.values[this.count - 1] = value;
    if (this.count >= this.nextTry && this.nextTry > 0) this.pack();
  }

  private pack(): void {
    const { values, expected } = this;
    const model = values.find((value) => value !== null) ?? null;
    if (this.count <= MODEST_LIST && expected <= MODEST_LIST && !this.isColumn && !isDict(model)) {
      this.nextTry = MODEST_LIST + 1;
      return;
    }
    this.trim();
    const isLastTry = this.count >= TEXT_SAMPLE;
    this.nextTry = isLastTry ? 0 : TEXT_SAMPLE;
    const packer = isLastTry ? new TextBuilder(expected) : packerFor(model, expected);
    if (!packer || !values.every((value) => packer.push(value))) return;
    if (packer instanceof TextBuilder && !this.isColumn && packer.repeats < REPEATS_IN_SAMPLE) return;
    this.packer = packer;
    this.numbers = packer instanceof NumberBuilder ? packer : undefined;
    this.texts = packer instanceof TextBuilder ? packer : undefined;
    this.values = [];
  }

  private unpack(packer: Packer): void {
    this.count = this.length;
    reserveValues(this.count, 32);
    const packed = packer.finish();
    const values: Value[] = [];
    for (let i = 0; i < packed.length; i++) values.push(packed.at(i));
    // Strings may come after any number of nulls.
    if (this.numbers) this.nextTry = Math.max(this.nextTry, this.count + 1);
    this.packer = this.numbers = this.texts = undefined;
    this.values = values;
    this.weight = packed.weight;
  }
}

/** Deals the cells of dictionaries with the same keys out to columns. */
class RowBuilder implements Packer {
  private readonly columns: ListBuilder[];
  /** For the columns that have had a spelling, up to the last row that had one. */
  private readonly spellings: (ListBuilder | undefined)[] = [];
  private cells = 0;

  constructor(
    private readonly model: Dict,
    expected: number,
  ) {
    this.columns = Array.from({ length: model.size }, () => ListBuilder.forColumn(expected));
  }

  push(row: Value): boolean {
    if (!isDict(row) || !sameLayout(this.model, row)) return false;
    const { columns } = this;
    const { values } = row;
    this.cells += columns.length;
    checkItems(this.cells);
    for (let i = 0; i < columns.length; i++) columns[i].push(values.at(i));
    const spelled = values.viewSpelled();
    if (spelled) this.pushSpellings(spelled.spellings);
    return true;
  }

  finish(): List {
    const lists = this.columns.map((column, i) => {
      const spellings = this.spellings[i];
      return spellings ? new Spelled(column.finish(), padded(spellings, column.length).finish()) : column.finish();
    });
    return new Table(this.model.withValues(new ValueList(lists)));
  }

  private pushSpellings(row: List): void {
    for (let i = 0; i < row.length; i++) {
      const spelling = row.at(i);
      if (spelling === null) continue;
      const spellings = this.spellings[i] ?? ListBuilder.forColumn();
      this.spellings[i] = spellings;
      padded(spellings, this.columns[i].length - 1).push(spelling);
    }
  }
}

function padded(builder: ListBuilder, length: number): ListBuilder {
  while (builder.length < length) builder.push(null);
  return builder;
}

/** A list of these values. It may take the array over, so do not change it afterwards. */
export function listOf(values: Value[]): List {
  const { length } = values;
  if (length > 0 && length <= MAX_TUPLE) {
    return tupleOf(
      length,
      values[0],
      length > 1 ? values[1] : 0,
      length > 2 ? values[2] : 0,
      length > 3 ? values[3] : 0,
    );
  }
  if (length <= SHORT_LIST) return new ValueList(values);
  const first = values[0];
  if (values.length <= MODEST_LIST && !isDict(first)) return new ValueList(values);
  const isPlainText = typeof first === "string" && values.length < TEXT_SAMPLE;
  if (isPlainText || (typeof first === "object" && first?.xsType === "L")) return new ValueList(values);
  return packedList(values.length, (i) => values[i]);
}

/** The list of `item(0)`, `item(1)`, … up to `length`. */
export function makeList(length: number, item: (index: number) => Value): List {
  reserveSmallList(length);
  if (length <= MODEST_LIST) {
    // Made at its full length, since pushing would leave room for 16 more.
    const items = new Array<Value>(length);
    for (let i = 0; i < length; i++) items[i] = item(i);
    return listOf(items);
  }
  return packedList(length, item);
}

function packedList(length: number, item: (index: number) => Value): List {
  checkItems(length);
  const builder = new ListBuilder(length);
  for (let i = 0; i < length; i++) builder.push(item(i));
  return builder.finish();
}

function packerFor(model: Value, expected: number): Packer | undefined {
  if (typeof model === "number" || typeof model === "boolean" || model === null || model instanceof Real) {
    return new NumberBuilder(expected);
  }
  return isDict(model) && model.size > 0 && model.size <= MAX_COLUMNS ? new RowBuilder(model, expected) : undefined;
}
