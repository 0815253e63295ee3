import { codesOf, List, note, poll, reserveText, textOf } from "@xs-lang/core";
import { checkTextLength, placeOnColumns, runsOfPieces, SHORT_SUM, toArray } from "@xs-lang/core/internal";

/** The text of a run this long is mostly too large for the garbage collector to move. */
const RUN = 2 ** 14;
/** Strings that come this many times on average are worth copying to where the vector loops can join them. */
const WORTH_COPYING = 4;

/** The text of each item, with the separator between them. A run at a time, since a small string costs a lot to keep. */
export function join(items: List, separator: string): string {
  const word = items.length <= SHORT_SUM ? joinShort(items, separator) : undefined;
  if (word !== undefined) return word;
  const least = separator.length * (items.length - 1) + lengthOfStrings(items);
  checkTextLength(least);
  const quickly = joinRepeated(items, separator, least);
  if (quickly !== undefined) return quickly;
  const runs: string[] = [];
  const pieces = new Array<string>(Math.min(RUN, items.length));
  let length = 0;
  for (let start = 0; start < items.length; start += RUN) {
    if (start > 0) poll();
    if (items.length - start < pieces.length) pieces.length = items.length - start;
    const before = length;
    length = fillPieces(pieces, items, start, length + separator.length * (pieces.length - Number(start === 0)));
    reserveText(length - before);
    runs.push(pieces.join(separator));
  }
  if (runs.length <= 1) return runs[0] ?? "";
  reserveText(length);
  return runs.join(separator);
}

/** For strings that are stored as codes, and make a text of this length. */
function joinRepeated(items: List, separator: string, length: number): string | undefined {
  const coded = codesOf(items);
  const pieces = coded && coded.values.length * WORTH_COPYING <= items.length ? toArray(coded.values) : undefined;
  if (!coded || !pieces?.every((piece) => typeof piece === "string")) return undefined;
  reserveText(length);
  const runs = runsOfPieces(pieces, separator, coded.codes);
  if (!runs) return undefined;
  const last = runs.pop() as string;
  runs.push(last.slice(0, last.length - separator.length));
  reserveText(length);
  return runs.join("");
}

/** Gives `undefined` unless the items are strings that make a short one. */
function joinShort(items: List, separator: string): string | undefined {
  let text = "";
  for (let i = 0; i < items.length; i++) {
    const item = items.at(i);
    if (typeof item !== "string" || text.length + separator.length + item.length > SHORT_SUM) return undefined;
    text = i === 0 ? item : text + separator + item;
  }
  checkTextLength(text.length);
  return text;
}

/** Gives the length of the text with these pieces added. */
function fillPieces(pieces: string[], items: List, start: number, soFar: number): number {
  let length = soFar;
  for (let i = 0; i < pieces.length; i++) {
    const item = items.at(start + i);
    const isText = typeof item === "string";
    const piece = isText ? item : textOf(item);
    length += piece.length;
    if (!isText) checkTextLength(length);
    if (!isText && item instanceof List) noteWholeColumn();
    pieces[i] = piece;
  }
  checkTextLength(length);
  return length;
}

function noteWholeColumn(): void {
  if (!placeOnColumns("sv")) return;
  note("sv writes each of these lists whole, into one string", { hint: `go row by row, as in ("-" sv)'flip [a b]` });
}

/** One long string can be in a list many times over at no cost, until the list is joined. */
function lengthOfStrings(items: List): number {
  if (items.storedNumberType || items.viewSlices()) return 0;
  const coded = codesOf(items);
  const lengths = coded && toArray(coded.values).map((value) => (typeof value === "string" ? value.length : 0));
  let length = 0;
  if (coded && lengths) {
    const { codes } = coded;
    for (let i = 0; i < codes.length; i++) length += lengths[codes[i]];
    return length;
  }
  for (let i = 0; i < items.length; i++) {
    const item = items.at(i);
    if (typeof item === "string") length += item.length;
  }
  return length;
}
