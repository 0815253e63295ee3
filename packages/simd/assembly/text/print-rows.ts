// Rows of a table as JSON or CSV, from the columns that `src/text-layout.ts` describes.

import {
  AS_IT_IS,
  ENOUGH_DECIMALS,
  FIELD_WORDS,
  LEFT_OUT,
  PRINTS_INTEGERS,
  PRINTS_TEXTS,
  PRINTS_WIDE_INTEGERS,
  TAGGED_NULL,
  TAGGED_TEXT,
} from "../../src/text-layout";
import { printInteger, printReal, printWhole } from "./print-numbers";
import { printCell, printJsonString } from "./print-texts";
import { report } from "./run";
import { byteAt, copyOver } from "./search";

@unmanaged
class Field {
  /** What goes before each cell. One field more has what ends a row. */
  label: usize;
  labelLength: usize;
  prints: i32;
  items: usize;
  tags: usize;
  /** Of texts, where they are listed. Of reals, 0 or a count of decimals for each. */
  details: usize;
}

const FIELD = FIELD_WORDS << 2;
/** Room for any number, and for what is written past the end of it. */
const LONGEST_NUMBER: usize = 64;
const NULL: u32 = 0x6c6c756e;

/** Rewrites a list of texts so that all are `AS_IT_IS` or `LEFT_OUT`. Each may take twice its bytes, and two more. */
export function printTexts(texts: usize, count: usize, delimiter: u32, output: usize): usize {
  let to = output;
  for (let text = texts; text < texts + (count << 3); text += 8) {
    const length = load<i32>(text, 4);
    if (length < 0 || length & AS_IT_IS) continue;
    const end = printText(to, load<u32>(text), length, delimiter);
    store<u32>(text, to);
    store<i32>(text, end ? (end - to) | AS_IT_IS : LEFT_OUT, 4);
    if (end) to = end;
  }
  return to;
}

// @inline
function printText(to: usize, start: usize, length: usize, delimiter: u32): usize {
  return delimiter ? printCell(to, start, length, delimiter) : printJsonString(to, start, length);
}

/**
 * Prints rows from `first` up to `end`, as JSON if `delimiter` is 0. Gives the row at which it stopped, for want of
 * room or because that is left to JavaScript. The texts have been through `printTexts`.
 */
export function printRows(
  fields: usize,
  width: usize,
  first: usize,
  end: usize,
  delimiter: u32,
  output: usize,
  limit: usize,
): usize {
  const ending = changetype<Field>(fields + width * FIELD);
  let done = output;
  let row = first;
  for (; row < end; row++) {
    const to = printRow(fields, changetype<usize>(ending), row, delimiter ? 0 : 4, done, limit);
    // A reader passes over a row of CSV with nothing in it.
    if (to === 0 || (delimiter && to - done < width)) break;
    copyOver(to, ending.label, ending.labelLength);
    done = to + ending.labelLength;
  }
  report(0, 0, 0, done - output);
  return row;
}

// @inline
function printRow(fields: usize, fieldsEnd: usize, row: usize, nullLength: usize, output: usize, limit: usize): usize {
  let to = output;
  for (let at = fields; at < fieldsEnd; at += FIELD) {
    const field = changetype<Field>(at);
    if (to + field.labelLength + LONGEST_NUMBER > limit) return 0;
    copyOver(to, field.label, field.labelLength);
    to += field.labelLength;
    const tag = field.tags ? byteAt(field.tags + row) : 0;
    if (tag === TAGGED_NULL) {
      store<u32>(to, NULL);
      to += nullLength;
    } else if (field.prints === PRINTS_TEXTS || tag === TAGGED_TEXT) {
      const text = tag ? field.items + (row << 3) : field.details + (load<u32>(field.items + (row << 2)) << 3);
      const length = load<u32>(text, 4) & ~AS_IT_IS;
      if (length > limit - to) return 0;
      copyOver(to, load<u32>(text), length);
      to += length;
    } else if (field.prints === PRINTS_INTEGERS) {
      to = printInteger(to, load<i32>(field.items + (row << 2)));
    } else {
      const double = load<f64>(field.items + (row << 3));
      if (tag || field.prints === PRINTS_WIDE_INTEGERS) to = printWhole(to, double);
      else to = printReal(to, double, field.details ? byteAt(field.details + row) : ENOUGH_DECIMALS);
    }
  }
  return to;
}
