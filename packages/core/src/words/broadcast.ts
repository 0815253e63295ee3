import { refuse } from "../errors.js";
import { makeRows, mapRows } from "../lists/by-row.js";
import { mapRepeated } from "../lists/map-distinct.js";
import { notingHere } from "../notes.js";
import { List, MODEST_LIST, SHORT_LIST } from "../storage/list.js";
import { NULL_TAG } from "../storage/views.js";
import { running } from "../supervisor.js";
import { isSequence } from "../values/sequence.js";
import { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";
import { applyToAtoms, type Kernel, nullNoteOf } from "./kernel.js";
import { applyToFewNumbers } from "./kernel-items.js";
import { applyToNumbers } from "./kernel-loops.js";
import { overRows } from "./kernel-rows.js";

/** The `run` of an element-wise word. It checks its own operands, so its signature describes the atoms. */
export type Broadcast<Operands extends Value[]> = ((...operands: Operands) => Value) & { readonly kernel: Kernel };

/** Makes a one-operand word go through nested lists and streams. A bare function takes a number and gives a real. */
export function broadcast1(definition: Kernel | ((a: number) => number)): Broadcast<[Value]> {
  const kernel = typeof definition === "function" ? { real: (a: number) => definition(a) } : definition;
  const overFlat = overNumbers.bind(undefined, kernel);
  const run = (a: Value): Value => {
    if (a instanceof List) {
      const quickly = overFlat(a.length, a) ?? overCodes(a, run) ?? overRows(overFlat, a);
      return quickly ?? makeRows(a.length, (i) => run(a.at(i)));
    }
    return a instanceof Stream ? mapRows(a, run) : applyToAtoms(kernel, a);
  };
  return Object.assign(run, { kernel });
}

/** Makes a two-operand word go through nested lists and streams. A bare function takes numbers and gives a real. */
export function broadcast2(definition: Kernel | ((a: number, b: number) => number)): Broadcast<[Value, Value]> {
  const kernel = typeof definition === "function" ? { real: definition } : definition;
  const overFlat = overNumbers.bind(undefined, kernel);
  const run = (a: Value, b: Value): Value => {
    if (!isSequence(a) && !isSequence(b)) return applyToAtoms(kernel, a, b);
    if (a instanceof Stream) return isSequence(b) ? run(a.toList(), b) : lazily(a, (item) => run(item, b));
    if (b instanceof Stream) return isSequence(a) ? run(a, b.toList()) : lazily(b, (item) => run(a, item));
    const length = sharedLength(a, b);
    const few = length <= MODEST_LIST ? applyToFewNumbers(kernel, length, a, b) : undefined;
    if (few) return few;
    const quickly =
      length > SHORT_LIST ? (overFlat(length, a, b) ?? besideAtom(a, b) ?? overRows(overFlat, a, b)) : undefined;
    return quickly ?? makeRows(length, (i) => run(itemOf(a, i), itemOf(b, i)));
  };
  const lazily = (items: Stream, change: (item: Value) => Value): Stream =>
    mapRows(items, nullNoteOf(kernel) ? notingHere(change) : change);
  const besideAtom = (a: Value, b: Value): List | undefined => {
    if (!(a instanceof List)) return overCodes(b as List, (item) => run(a, item));
    return b instanceof List ? undefined : overCodes(a, (item) => run(item, b));
  };
  return Object.assign(run, { kernel });
}

/** The length of two operands of which at least one is a list. Two lists must agree. */
export function sharedLength(a: Value, b: Value): number {
  if (!(a instanceof List)) return (b as List).length;
  if (b instanceof List && b.length !== a.length) {
    refuse("length", `needs lists of one length, not ${a.length} and ${b.length}`);
  }
  return a.length;
}

function overNumbers(kernel: Kernel, length: number, a: Value, b?: Value): List | undefined {
  if (length <= SHORT_LIST) return undefined;
  const result = running.supervisor.applyKernel(kernel, a, b) ?? applyToNumbers(kernel, length, a, b);
  if (result && b !== undefined) noteNulls(kernel, a, b);
  return result;
}

/** Gives the kernel's note if a null meets a number, in operands that are numbers or lists of them. */
export function noteNulls(kernel: Kernel, a: Value, b: Value): void {
  const noteNull = nullNoteOf(kernel);
  if (noteNull && nullMeetsNumber(a, b)) noteNull();
}

function nullMeetsNumber(a: Value, b: Value): boolean {
  const [x, y] = [a, b].map((operand) => (operand instanceof List ? operand.viewNumbers()?.tags : undefined));
  if (x && y) return x.some((tag, i) => (tag === NULL_TAG) !== (y[i] === NULL_TAG));
  return (x ?? y)?.includes(NULL_TAG) ?? false;
}

function overCodes(list: List, change: (item: Value) => Value): List | undefined {
  return (list.viewCodes() ?? list.viewSlices()) && mapRepeated(list, change);
}

function itemOf(operand: Value, index: number): Value {
  return operand instanceof List ? operand.at(index) : operand;
}
