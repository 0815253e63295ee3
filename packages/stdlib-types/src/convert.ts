import {
  Dict,
  describeType,
  Fn,
  type Handle,
  integer,
  isNumeric,
  List,
  ListBuilder,
  listOf,
  listOfNumbers,
  type Machine,
  mapDistinct,
  NULL_TAG,
  type Numbers,
  type Numeric,
  pollAt,
  Real,
  refuse,
  reserveText,
  Stream,
  Sym,
  type TypeLetter,
  textOf,
  toDouble,
  typeOf,
  type Value,
} from "@xs-lang/core";
import { characterList, NumberBuilder, resized, type Slices, TYPE_NAMES } from "@xs-lang/core/internal";
import { readDouble, readInteger } from "./read-number.js";

type NotANumber = Sym | List | Dict | Fn | Stream | Handle;

/** A value as the type with this letter, in either case. */
export function convert(letter: string, x: Value, machine: Machine): Value {
  const target = letter as TypeLetter;
  switch (target) {
    case "Z":
      return typeof x === "string" ? readInteger(x, 0, x.length) : (typedIntegers(x) ?? mapDistinct(x, toInteger));
    case "R":
      return typedReals(x) ?? mapDistinct(x, toReal);
    case "B":
      return mapDistinct(x, toBoolean);
    case "S":
      return x instanceof List && slicesWithoutNulls(x) ? x : mapDistinct(x, toText);
    case "Q":
      return mapDistinct(x, toSymbol);
    case "L":
      return toList(x);
    case "T":
      return x instanceof Stream ? x : Stream.of(toList(x));
    case "F":
      return mapDistinct(x, (atom) => toFunction(atom, machine));
    case "N":
    case "D":
    case "H":
      return mapDistinct(x, (atom) => (typeOf(atom) === target ? atom : cannotMake(target, atom)));
    default: {
      target satisfies never;
      if (/^[a-z]$/.test(letter) && Object.hasOwn(TYPE_NAMES, letter.toUpperCase()))
        return convert(letter.toUpperCase(), x, machine);
      return refuse("domain", `knows no type called ${letter}`, `the types are ${Object.keys(TYPE_NAMES).join(" ")}`);
    }
  }
}

function toInteger(atom: Value): Value {
  if (typeof atom === "string") return readInteger(atom, 0, atom.length);
  if (atom === null || typeof atom === "bigint") return atom;
  return isNumeric(atom) ? integer(Math.trunc(toDouble(atom))) : cannotMake("Z", atom satisfies NotANumber);
}

function toReal(atom: Value): Value {
  if (typeof atom === "string") return new Real(readDouble(atom, 0, atom.length));
  if (atom === null) return null;
  return isNumeric(atom) ? new Real(toDouble(atom)) : cannotMake("R", atom satisfies NotANumber);
}

export function toBoolean(atom: Value): boolean {
  if (isNumeric(atom)) return toDouble(atom) !== 0;
  if (atom instanceof Dict) return atom.size > 0;
  atom satisfies null | string | NotANumber;
  return atom !== null && atom !== "" && atom !== "false";
}

function toText(atom: Value): string {
  const text = textOf(atom);
  if (typeof atom !== "string") reserveText(text.length);
  return text;
}

function toSymbol(atom: Value): Sym {
  if (atom instanceof Sym) return atom;
  return typeof atom === "string" ? new Sym(atom) : cannotMake("Q", atom satisfies Numeric | null | NotANumber);
}

function toFunction(atom: Value, machine: Machine): Fn {
  if (atom instanceof Fn) return atom;
  return typeof atom === "string" ? machine.parseHere("<parse>", atom) : cannotMake("F", atom);
}

function toList(x: Value): List {
  if (x instanceof List) return x;
  if (x instanceof Stream) return x.toList();
  if (x instanceof Dict) return cannotMake("L", x, "keys, vals and entries each give a list");
  return typeof x === "string" ? characterList(x) : listOf([x satisfies Numeric | null | Sym | Fn | Handle]);
}

function slicesWithoutNulls(list: List): Slices | undefined {
  const slices = list.viewSlices();
  return slices?.bounds.includes(-1) ? undefined : slices;
}

function typedIntegers(x: Value): List | undefined {
  if (!(x instanceof List)) return undefined;
  const numbers = x.viewNumbers();
  if (numbers?.type === "int" || numbers?.type === "bool") return listOfNumbers({ ...numbers, type: "int" });
  if (numbers) return truncated(numbers);
  return readSlices(x, (items, text, start, end) => items.push(readInteger(text, start, end)));
}

function typedReals(x: Value): List | undefined {
  if (!(x instanceof List)) return undefined;
  const numbers = x.viewNumbers();
  if (!numbers) return readSlices(x, (items, text, start, end) => items.pushReal(readDouble(text, start, end)));
  const { data } = numbers;
  const doubles = data instanceof Float64Array ? data : resized(data, data.length, 8, data.length);
  return listOfNumbers({ type: "real", data: doubles, tags: nullsOf(numbers) });
}

/** Reads each string where it lies in its text. */
function readSlices(
  list: List,
  read: (items: ListBuilder, text: string, start: number, end: number) => void,
): List | undefined {
  const slices = list.viewSlices();
  if (!slices) return undefined;
  const { text, bounds } = slices;
  const items = new ListBuilder(list.length);
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
    if (bounds[2 * i] < 0) items.push(null);
    else read(items, text, bounds[2 * i], bounds[2 * i + 1]);
  }
  return items.finish();
}

/** Gives `undefined` unless every result is a safe integer. */
function truncated({ data, tags }: Numbers): List | undefined {
  const integers = new NumberBuilder(data.length);
  for (let i = 0; i < data.length; i++) {
    if (tags?.[i] === NULL_TAG) integers.pushNull();
    else if (Math.abs(data[i]) <= Number.MAX_SAFE_INTEGER) integers.pushInteger(Math.trunc(data[i]) + 0);
    else return undefined;
  }
  return integers.finish();
}

function nullsOf({ type, tags }: Numbers): Uint8Array | undefined {
  if (type !== "mixed") return tags;
  return tags?.includes(NULL_TAG) ? tags.map((tag) => Number(tag === NULL_TAG)) : undefined;
}

function cannotMake(letter: TypeLetter, value: Value, hint?: string): never {
  return refuse("type", `cannot make ${TYPE_NAMES[letter]} of ${describeType(value)}`, hint);
}
