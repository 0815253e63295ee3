import {
  DEFAULT_LIMITS,
  Dict,
  Fn,
  Handle,
  integer,
  List,
  makeList,
  Real,
  Stream,
  Sym,
  type Value,
  XsError,
} from "@xs-lang/core";

/**
 * An xs value as JavaScript sees it. Functions, streams and handles stay as they are, and can be passed back.
 * A dictionary is a `Map`, which unlike an object keeps any key and the order of all.
 */
export type JsValue =
  | number
  | bigint
  | boolean
  | null
  | string
  | symbol
  | JsValue[]
  | Int32Array
  | Float64Array
  | Map<JsValue, JsValue>
  | Fn
  | Stream
  | Handle;

/** Options of {@link toJs}. */
export interface ToJsOptions {
  /** Give a list of reals as a `Float64Array`, and one of 32-bit integers as an `Int32Array`. An empty list stays `[]`. */
  readonly typedArrays?: boolean;
}

/**
 * An xs value for a JavaScript one. A whole number is an integer and any other a real: pass `new Real(2)` or a
 * `Float64Array` for whole reals. Arrays, sets and typed arrays are copied into lists, maps and plain objects into
 * dictionaries; `undefined` is null. xs values pass unchanged.
 */
export function fromJs(input: unknown): Value {
  return convert(input, new Set());
}

/** A JavaScript value for an xs one. Integers beyond 2^53 are bigints, and a symbol is `Symbol.for` its name. */
export function toJs(value: Value, options: ToJsOptions = {}): JsValue {
  if (value instanceof Real) return value.value;
  if (value instanceof Sym) return Symbol.for(value.name);
  if (value instanceof List) {
    return (options.typedArrays && toTypedArray(value)) || Array.from(value, (item) => toJs(item, options));
  }
  if (!(value instanceof Dict)) return value;
  return new Map(Array.from(value, ([key, item]) => [toJs(key, options), toJs(item, options)]));
}

/** Only the typed arrays that `fromJs` turns back into the same list. */
function toTypedArray(list: List): Int32Array | Float64Array | undefined {
  if (list.length === 0) return undefined;
  const first = list.at(0);
  if (!(first instanceof Real) && typeof first !== "number") return undefined;
  const numbers = first instanceof Real ? new Float64Array(list.length) : new Int32Array(list.length);
  for (let i = 0; i < numbers.length; i++) {
    const item = list.at(i);
    if (first instanceof Real && item instanceof Real) numbers[i] = item.value;
    else if (typeof first === "number" && typeof item === "number" && (item | 0) === item) numbers[i] = item;
    else return undefined;
  }
  return numbers;
}

function convert(input: unknown, enclosing: Set<object>): Value {
  switch (typeof input) {
    case "number":
      return Number.isSafeInteger(input) ? input + 0 : new Real(input);
    case "bigint":
      return integer(input);
    case "string":
    case "boolean":
      return input;
    case "undefined":
      return null;
    case "symbol":
      return new Sym(input.description ?? "");
    case "function":
      throw new XsError("type", "a JavaScript function is not an xs value", { hint: "make it a word with define" });
    default:
      return input === null || isXsObject(input) ? input : convertContainer(input as object, enclosing);
  }
}

function convertContainer(input: object, enclosing: Set<object>): Value {
  if (input instanceof Float64Array || input instanceof Float32Array)
    return makeList(input.length, (i) => new Real(input[i]));
  if (enclosing.has(input)) throw new XsError("domain", "an xs value cannot contain itself");
  const { nesting } = DEFAULT_LIMITS;
  if (enclosing.size >= nesting) throw new XsError("limit", `the value nests more than ${nesting} deep`);
  const inner = (item: unknown): Value => convert(item, enclosing);
  enclosing.add(input);
  try {
    const items = input instanceof Set ? [...input] : input;
    if (Array.isArray(items) || (ArrayBuffer.isView(items) && "length" in items)) {
      const sequence = items as ArrayLike<unknown>;
      return makeList(sequence.length, (i) => inner(sequence[i]));
    }
    const prototype = Object.getPrototypeOf(input);
    if (!(input instanceof Map) && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
      throw new XsError("type", `a JavaScript ${prototype.constructor?.name || "object"} has no xs counterpart`);
    }
    const entries = input instanceof Map ? [...input] : Object.entries(input);
    return Dict.from(entries.map(([key, item]) => [inner(key), inner(item)]));
  } finally {
    enclosing.delete(input);
  }
}

function isXsObject(input: unknown): input is Value {
  const value = input as Extract<Value, object>;
  if (value instanceof Real || value instanceof Sym || value instanceof List || value instanceof Dict) return true;
  if (value instanceof Fn || value instanceof Stream || value instanceof Handle) return true;
  value satisfies never;
  return false;
}
