// Sorting and searching treat a string as the list of its code points, which are integers in a narrow range.

import { allocateIntegers, List, listOf, type NumberArray, reserveText, Stream, type Value } from "@xs-lang/core";
import { Characters, characterCount, inRuns, listOfIntegers, MODEST_LIST, SHORT_SUM } from "@xs-lang/core/internal";

export function codePoints(text: string): List {
  const count = characterCount(text);
  if (count <= MODEST_LIST) return listOf(withCodePoints(new Array<number>(count), text));
  return listOfIntegers(withCodePoints(allocateIntegers(count, 0, /[^\0-\xff]/.test(text) ? 0x10ffff : 0xff), text));
}

function withCodePoints<Points extends number[] | NumberArray>(points: Points, text: string): Points {
  for (let i = 0, unit = 0; i < points.length; i++) {
    points[i] = text.codePointAt(unit) as number;
    unit += points[i] > 0xffff ? 2 : 1;
  }
  return points;
}

export function fromCodePoints(points: List): string {
  reserveText(points.length);
  let text = "";
  if (points.length <= SHORT_SUM) {
    for (let i = 0; i < points.length; i++) {
      const point = points.at(i) as number;
      text += point <= 0xffff ? String.fromCharCode(point) : String.fromCodePoint(point);
    }
    return text;
  }
  inRuns(points.length, (start, end) => {
    const units: number[] = [];
    for (let i = start; i < end; i++) {
      const point = (points.at(i) as number) | 0;
      if (point <= 0xffff) units.push(point);
      else units.push(0xd7c0 + (point >> 10), 0xdc00 + (point & 0x3ff));
    }
    // Several times as fast as `fromCodePoint`.
    text += String.fromCharCode.apply(null, units);
  });
  return text;
}

/** Rearranges a list, a string into a string, or an atom as a list of one. */
export function rearranged(xs: Value, rearrange: (items: List) => List): Value {
  return typeof xs === "string" ? fromCodePoints(rearrange(codePoints(xs))) : rearrange(asList(xs));
}

/** A list as it is, a stream read, and anything else, a string too, as a list of one. */
export function asList(xs: Value): List {
  if (xs instanceof List) return xs;
  return xs instanceof Stream ? xs.toList() : listOf([xs]);
}

/** A list as it is, or the characters of a string. */
export function itemsOf(xs: List | string): List {
  return typeof xs === "string" ? new Characters(xs) : xs;
}
