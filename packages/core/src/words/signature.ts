import { refuse } from "../errors.js";
import { Characters } from "../storage/characters.js";
import { List } from "../storage/list.js";
import { Real, Sym } from "../values/atoms.js";
import { Dict } from "../values/dict.js";
import { isNumeric, toCount } from "../values/numbers.js";
import { show } from "../values/show.js";
import { Stream } from "../values/stream.js";
import { describeType, TYPE_NAMES, typeOf, type Value } from "../values/value.js";
import type { ParameterTypes } from "./signature-types.js";
import type { Word } from "./word.js";

export type ParameterType = keyof ParameterTypes;

export interface Parameter {
  readonly name: string;
  /** Alternatives. */
  readonly types: readonly ParameterType[];
  /** The argument as `run` receives it, or an error. */
  readonly accept: (value: Value) => Value;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** How many values `run` returns; `undefined` if the word pushes what it likes. */
  readonly results: number | undefined;
  /** How an operator treats a symbol or a function on its left. */
  readonly left: "value" | "function" | "name";
}

const PARAMETER_NAMES: Readonly<Record<ParameterType, string>> = {
  ...TYPE_NAMES,
  num: "a number",
  int: "a whole number",
  name: "a name",
  items: "a list or a string",
  any: "any value",
};

/** Reads a word's signature. A mistake in it is the module author's, so it throws a plain error. */
export function readSignature(word: Word): Signature {
  const mistake = (problem: string): Error => new Error(`the signature of ${word.name} ${problem}: ${word.signature}`);
  const parts = word.signature.trim().split(/\s+/);
  const arrow = parts.indexOf("->");
  if (arrow < 0) throw mistake("has no ->");
  const namePosition = word.isOperator ? 1 : 0;
  if (parts[namePosition] !== word.name) throw mistake(`must have the name ${word.isOperator ? "second" : "first"}`);

  const checksItself = "kernel" in word.run;
  const inputs = parts.slice(0, arrow).filter((part, position) => position !== namePosition && part !== "...");
  const parameters = inputs.map((part): Parameter => {
    const [name, type] = part.split(":");
    const types = type?.split("|");
    if (!types?.every(isParameterType)) throw mistake(`needs name:type with a known type for "${part}"`);
    return { name, types, accept: checksItself ? unchanged : acceptor(name, types) };
  });
  const outputs = parts.slice(arrow + 1);
  const takesFunction = parameters[0]?.types.join() === "F";
  return {
    parameters,
    results: outputs.some((output) => output.includes("...")) ? undefined : outputs.length,
    left: word.left ?? (takesFunction ? "function" : "value"),
  };
}

function isParameterType(type: string): type is ParameterType {
  return Object.hasOwn(PARAMETER_NAMES, type);
}

function unchanged(value: Value): Value {
  return value;
}

function acceptor(name: string, types: readonly ParameterType[]): (value: Value) => Value {
  if (types.includes("any")) return unchanged;
  const takesText = types.includes("S") || types.includes("name");
  const takesInteger = types.includes("Z") || types.includes("int") || types.includes("num");
  const takesList = types.includes("L") || types.includes("items");
  const takesDict = types.includes("D");
  return (value) => {
    // The commonest arguments are let through without working out their type.
    if (typeof value === "string" ? takesText : typeof value === "number" && takesInteger) return value;
    if (typeof value === "object" && (value instanceof List ? takesList : value instanceof Dict && takesDict))
      return value;
    return types.includes(typeOf(value)) ? value : convert(value, name, types);
  };
}

function convert(value: Value, name: string, types: readonly ParameterType[]): Value {
  for (const type of types) {
    const converted = convertTo(type, value);
    if (converted !== undefined) return converted;
  }
  const wanted = alternatives(types);
  if (value instanceof Real && types.includes("int")) {
    refuse("type", `needs ${wanted} for ${name}, not ${show(value, { digits: null })}`);
  }
  const wantsList = value instanceof Dict && (types.includes("L") || types.includes("items"));
  const hint = wantsList ? "keys, vals and entries each give a list" : undefined;
  return refuse("type", `needs ${wanted} for ${name}, not ${describeType(value)}`, hint);
}

function alternatives(types: readonly ParameterType[]): string {
  const names = types.flatMap((type) => PARAMETER_NAMES[type].split(" or "));
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

function convertTo(type: ParameterType, value: Value): Value | undefined {
  switch (type) {
    case "num":
      return isNumeric(value) ? value : undefined;
    case "int":
      return toCount(value);
    case "name":
      return value instanceof Sym ? value.name : typeof value === "string" ? value : undefined;
    case "items":
      if (value instanceof List) return value;
      return typeof value === "string" ? new Characters(value) : convertTo("L", value);
    case "L":
      return value instanceof Stream ? value.toList() : undefined;
    default:
      return undefined;
  }
}
