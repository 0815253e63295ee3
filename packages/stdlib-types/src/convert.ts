import {
  Dict,
  describeType,
  type Fn,
  type Handle,
  integer,
  isNumeric,
  List,
  ListBuilder,
  listOf,
  mapAtoms,
  type Numeric,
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
import {
  allocateNumbers,
  BoolList,
  characterList,
  IntList,
  inRuns,
  RealList,
  TextSlices,
  TYPE_NAMES,
  widened,
} from "@xs-lang/core/internal";
import { readDouble, readInteger } from "./read-number.js";

type NotANumber = Sym | List | Dict | Fn | Stream | Handle;

/** A value as the type with this letter, in either case. */
export function convert(letter: string, x: Value): Value {
  const target = letter as TypeLetter;
  switch (target) {
    case "Z":
      return typeof x === "string" ? readInteger(x, 0, x.length) : (typedIntegers(x) ?? mapAtoms(x, toInteger));
    case "R":
      return typedReals(x) ?? mapAtoms(x, toReal);
    case "B":
      return mapAtoms(x, toBoolean);
    case "S":
      return x instanceof TextSlices ? x : mapAtoms(x, toText);
    case "Q":
      return mapAtoms(x, toSymbol);
    case "L":
      return toList(x);
    case "T":
      return x instanceof Stream ? x : Stream.of(toList(x));
    case "N":
    case "D":
    case "F":
    case "H":
      return mapAtoms(x, (atom) => (typeOf(atom) === target ? atom : cannotMake(target, atom)));
    default: {
      target satisfies never;
      if (/^[a-z]$/.test(letter) && Object.hasOwn(TYPE_NAMES, letter.toUpperCase()))
        return convert(letter.toUpperCase(), x);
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

function toBoolean(atom: Value): boolean {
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

function toList(x: Value): List {
  if (x instanceof List) return x;
  if (x instanceof Stream) return x.toList();
  if (x instanceof Dict) return cannotMake("L", x, "keys, vals and entries each give a list");
  return typeof x === "string" ? characterList(x) : listOf([x satisfies Numeric | null | Sym | Fn | Handle]);
}

function typedIntegers(x: Value): List | undefined {
  if (x instanceof IntList) return x;
  if (x instanceof BoolList) return new IntList(widened(x));
  if (x instanceof RealList) return truncated(x.data);
  if (!(x instanceof TextSlices)) return undefined;
  const { text, bounds } = x;
  const integers = new ListBuilder(x.length);
  inRuns(x.length, (start, end) => {
    for (let i = start; i < end; i++) integers.push(readInteger(text, bounds[2 * i], bounds[2 * i + 1]));
  });
  return integers.finish();
}

function typedReals(x: Value): List | undefined {
  if (x instanceof IntList || x instanceof RealList) return new RealList(x.data);
  if (x instanceof BoolList) return new RealList(widened(x));
  if (!(x instanceof TextSlices)) return undefined;
  const { text, bounds } = x;
  const doubles = allocateNumbers(x.length);
  inRuns(x.length, (start, end) => {
    for (let i = start; i < end; i++) doubles[i] = readDouble(text, bounds[2 * i], bounds[2 * i + 1]);
  });
  return new RealList(doubles);
}

/** Gives `undefined` unless every result is a safe integer. */
function truncated(doubles: Float64Array): IntList | undefined {
  const integers = allocateNumbers(doubles.length);
  for (let i = 0; i < doubles.length; i++) {
    if (!(Math.abs(doubles[i]) <= Number.MAX_SAFE_INTEGER)) return undefined;
    integers[i] = Math.trunc(doubles[i]) + 0;
  }
  return new IntList(integers);
}

function cannotMake(letter: TypeLetter, value: Value, hint?: string): never {
  return refuse("type", `cannot make ${TYPE_NAMES[letter]} of ${describeType(value)}`, hint);
}
