// A list for each of many short rows costs far more than their arithmetic, so a kernel takes all their numbers at once.
import { NumberBuilder } from "../lists/number-builder.js";
import { allocateIndices } from "../storage/buffers.js";
import { List, MODEST_LIST } from "../storage/list.js";
import { NumberRows } from "../storage/number-rows.js";
import { pollAt } from "../supervisor.js";
import { isNumeric } from "../values/numbers.js";
import type { Value } from "../values/value.js";

const MANY_ROWS = 1024;

/** `overNumbers` for many short rows of numbers, alone, beside a number, or beside rows of the same lengths. */
export function overRows(
  overNumbers: (length: number, a: Value, b?: Value) => List | undefined,
  a: Value,
  b?: Value,
): List | undefined {
  if (!mayBeOperand(a) || (b !== undefined && !mayBeOperand(b))) return undefined;
  const x = a instanceof List ? asRows(a) : a;
  const y = b instanceof List && x !== undefined ? (b === a ? x : asRows(b)) : b;
  if (x === undefined || (b !== undefined && y === undefined)) return undefined;
  const [rows, others] = [x, y].filter((operand) => operand instanceof NumberRows);
  if (others && !haveSameLengths(rows, others)) return undefined;
  const numbers = overNumbers(rows.weight, numbersIn(x), y === undefined ? y : numbersIn(y));
  return numbers && new NumberRows(numbers, rows.starts);
}

function mayBeOperand(value: Value): boolean {
  if (!(value instanceof List)) return isNumeric(value) && typeof value !== "bigint";
  return value.length >= MANY_ROWS && value.weight > value.length && value.weight <= MODEST_LIST * value.length;
}

function asRows(list: List): NumberRows | undefined {
  if (list instanceof NumberRows) return list;
  if (!(list.at(0) instanceof List)) return undefined;
  const numbers = new NumberBuilder(list.weight);
  const starts = allocateIndices(list.length + 1);
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
    const row = list.at(i);
    if (!(row instanceof List) || row.length === 0 || row.length > MODEST_LIST) return undefined;
    for (let k = 0; k < row.length; k++) if (!numbers.push(row.at(k))) return undefined;
    starts[i + 1] = numbers.length;
  }
  return new NumberRows(numbers.finish(), starts);
}

function haveSameLengths(a: NumberRows, b: NumberRows): boolean {
  return a.starts === b.starts || a.starts.every((start, i) => start === b.starts[i]);
}

function numbersIn(operand: Value): Value {
  return operand instanceof NumberRows ? operand.numbers : operand;
}
