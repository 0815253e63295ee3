// The notes and hints of comparisons that are probably not what was meant.
import { type Broadcast, isNumeric, List, note, type Value } from "@xs-lang/core";
import { placeOnColumns, positionOf, quote, wantsNote } from "@xs-lang/core/internal";

/** A column is judged by this many of its first items. */
const SAMPLE = 64;
const STARTS_AS_NUMBER = /^[-+]?\d/;
const WRITTEN_DATE = /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4})(?![\d.])/;
const SORTING_DATE = /^\d{4}\D\d\d\D\d\d/;
const DATE_HINT = 'a date is text, so it takes quotes, as in "2024-03-01"';

export function isTextAndNumber(a: Value, b: Value): boolean {
  return typeof a === "string" ? isNumeric(b) : typeof b === "string" && isNumeric(a);
}

export function noteNull(): void {
  if (!wantsNote()) return;
  note("this compares null with a number, and null counts as less than any", {
    hint: "in select, a comparison with null is false; or replace the nulls first, with fill",
  });
}

export function noteText(text: Value): void {
  if (!wantsNote()) return;
  note(`this compares the string ${quote(text)} with a number, and any string counts as greater`, {
    hint: textHint(text),
    kind: "type",
  });
}

/** For text that has met a number. */
export function textHint(text: Value): string {
  return typeof text === "string" && WRITTEN_DATE.test(text) ? DATE_HINT : "tonumber reads numbers from text";
}

/** For `==` between a list and something else. */
export function noteWholeColumn(a: Value, b: Value): void {
  const place = placeOnColumns("==");
  if (!place) return;
  // That is also how to ask whether one cell, which may hold a list, is null.
  const mayBeCell = a === null || (b === null && place.source.text.slice(0, place.start).trimEnd().endsWith(")"));
  if (mayBeCell) return;
  note("== compares the whole column with one value, which is never true", { hint: "= compares row by row" });
}

/** A comparison for table functions. It notes a column that is written in another way than what it is compared with. */
export function notingUnlike(
  compare: Broadcast<[Value, Value]>,
  asks: "order" | "equality",
): Broadcast<[Value, Value]> {
  const run = (a: Value, b: Value): Value => {
    const result = compare(a, b);
    if ((a instanceof List || b instanceof List) && (mayBeText(a) || mayBeText(b)))
      noteUnlike(typicalOf(a), typicalOf(b), asks);
    if (asks === "equality" && (a === "" || b === "")) noteBlanksAreNull(a === "" ? b : a);
    return result;
  };
  return Object.assign(run, { kernel: compare.kernel });
}

function noteUnlike(a: Value, b: Value, asks: "order" | "equality"): void {
  if (typeof a === "string" && typeof b === "string") {
    if (!WRITTEN_DATE.test(a) || !WRITTEN_DATE.test(b)) return;
    const bothSort = SORTING_DATE.test(a) && SORTING_DATE.test(b);
    const agree = bothSort ? a[4] === b[4] : asks === "equality" && !isIso(a) && !isIso(b);
    if (agree || !wantsNote()) return;
    note(`this compares ${quote(a)} and ${quote(b)} as text, not as dates`, {
      hint: 'write dates as in "2024-03-01"; todate does that for a column',
    });
  } else if (isTextAndNumber(a, b)) {
    const [text, number] = typeof a === "string" ? [a, b] : [b as string, a];
    if (!STARTS_AS_NUMBER.test(text) || !wantsNote()) return;
    note(`text such as ${quote(text)} never equals a number such as ${quote(number)}`, {
      hint: WRITTEN_DATE.test(text) ? DATE_HINT : "put quotes round both or neither; tonumber reads numbers from text",
      kind: "type",
    });
  }
}

/** Readers give null for an empty cell. */
function noteBlanksAreNull(column: Value): void {
  if (!(column instanceof List) || column.length < 2) return;
  const has = (item: Value): boolean => positionOf(item, column) < column.length;
  if (has("") || !has(null) || !wantsNote()) return;
  note('this column has nulls but no "", and the two are not equal', { hint: "an empty cell is null, written 0n" });
}

function mayBeText(value: Value): boolean {
  return value instanceof List ? !value.storedNumberType : typeof value === "string";
}

function isIso(date: string): boolean {
  return SORTING_DATE.test(date) && date[4] === "-";
}

/** An atom itself, or a column's first item that is not null. For a column that mixes text with other values, null. */
function typicalOf(value: Value): Value {
  if (!(value instanceof List)) return value;
  let first: Value = null;
  for (let row = 0; row < Math.min(value.length, SAMPLE); row++) {
    const item = value.at(row);
    first ??= item;
    if (item !== null && (typeof item === "string") !== (typeof first === "string")) return null;
  }
  return first;
}
