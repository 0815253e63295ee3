// The views of a list that any module may ask for, and the ways back from them.
import { ValueList } from "../storage/boxed.js";
import { Coded } from "../storage/coded.js";
import { List, SHORT_LIST } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import type { Codes, Numbers } from "../storage/views.js";
import { checkItems } from "../supervisor.js";
import { makeList } from "./builder.js";
import { NumberBuilder } from "./number-builder.js";

/**
 * A list's items unboxed, if they are all safe integers and reals or all booleans, with or without nulls. For a long
 * list that costs nothing.
 */
export function numbersOf(list: List): Numbers | undefined {
  const stored = list.viewNumbers();
  if (stored) return stored;
  const numbers = new NumberBuilder(list.length);
  for (let i = 0; i < list.length; i++) if (!numbers.push(list.at(i))) return undefined;
  return numbers.view();
}

/** A list as codes into its values, if it is stored that way, as a long list of strings that repeat is. */
export function codesOf(list: List): Codes | undefined {
  return list.viewCodes();
}

/** The list of the value that each code stands for. It takes `codes` over, so do not change them afterwards. */
export function listOfCodes({ codes, values }: Codes): List {
  checkItems(codes.length);
  const numbers = codes.length > SHORT_LIST ? numbersOf(values) : undefined;
  if (numbers) return listOfNumbers(numbers).gatherStored(codes) as List;
  if (codes.length > SHORT_LIST && isFlat(values)) return new Coded(codes, values);
  return makeList(codes.length, (i) => values.at(codes[i]));
}

/** Whether a list is known to hold no list or dictionary. */
export function isFlat(list: List): boolean {
  if (list.weight !== list.length) return false;
  if (list.storedNumberType || list instanceof Coded || list.viewSlices()) return true;
  const items = list instanceof ValueList ? list.data : list;
  for (const item of items)
    if (item instanceof List || (typeof item === "object" && item?.xsType === "D")) return false;
  return true;
}
