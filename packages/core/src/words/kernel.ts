import { refuse } from "../errors.js";
import { Real } from "../values/atoms.js";
import { integer, isNumeric, type Numeric, toDouble } from "../values/numbers.js";
import { describeItems } from "../values/show.js";
import type { Value } from "../values/value.js";

/**
 * What an element-wise word does to one atom, or to two. `int` and `real` work on bare doubles, which is what lets
 * the compiler inline them in loops. They must be pure and never throw. Booleans arrive as 0 and 1.
 */
export interface Kernel {
  /** For safe integers. It must not give -0. A result outside the safe range, or NaN, hands over to `big`. */
  readonly int?: (a: number, b: number) => number;
  /** For integers that `int` cannot handle. It may refuse. A bigint result need not be normalised. */
  readonly big?: (a: bigint, b: bigint) => Value;
  /** For when an operand is a real, and for integers if there is no `int`. Without it, reals are a `type` error. */
  readonly real?: (a: number, b: number) => number;
  /** `B`: `int` and `real` give 0 or 1, meaning a boolean. `Z`: `real` gives a whole number, meaning an integer. */
  readonly gives?: "B" | "Z";
  /** `B`: operands must be booleans. */
  readonly takes?: "B";
  /**
   * Asked first when an operand is not a safe integer, a real or a boolean. If it gives `undefined`, null gives null,
   * a large integer goes to `big` or `real`, and anything else is a `type` error.
   */
  readonly other?: (a: Value, b: Value) => Value | undefined;
  /**
   * What null does beside a number or another null, in place of `other`: it gives null, or in a comparison it is the
   * `least` value or makes the result `false`. A kernel with `other` is slow on lists with nulls unless it says.
   */
  readonly nulls?: "null" | "least" | "false";
  /** @internal Gives a note where null, as the `least` value, meets a number. */
  readonly noteNull?: () => void;
  /**
   * Whether `big` may refuse, or give a real, when the last operand is this number.
   * Work that cannot fail can be put off and fused.
   */
  readonly mayRefuse?: (last: number) => boolean;
  /** Completes "cannot … a string and an integer". */
  readonly verb?: string;
}

/** The unboxed types that kernels work on. */
export type Unboxed = "int" | "real" | "bool";

/** Which function of a kernel applies to some unboxed operands, and what it gives. */
export interface KernelCase {
  readonly apply: (a: number, b: number) => number;
  /** An `int` result holds only if it is a safe integer. */
  readonly gives: Unboxed;
  /** Whether it makes an integer of a real, and so may give a -0 that adding 0 has to clear. */
  readonly isRounding?: boolean;
}

/** The case for operands of these types, or `undefined` if they are an error. One operand counts as both. */
export function kernelCase(kernel: Kernel, a: Unboxed, b: Unboxed = a): KernelCase | undefined {
  if (kernel.takes === "B" && (a !== "bool" || b !== "bool")) return undefined;
  const { int, real, gives } = kernel;
  if (int && a !== "real" && b !== "real") return { apply: int, gives: gives === "B" ? "bool" : "int" };
  return (
    real && { apply: real, gives: gives === "B" ? "bool" : gives === "Z" ? "int" : "real", isRounding: gives === "Z" }
  );
}

/** The unboxed type of an atom, if it has one. */
export function unboxedType(atom: Value): Unboxed | undefined {
  if (typeof atom === "number") return "int";
  return atom instanceof Real ? "real" : typeof atom === "boolean" ? "bool" : undefined;
}

export function boxNumber(double: number, type: Unboxed): Value {
  if (type === "real") return new Real(double);
  return type === "bool" ? double !== 0 : double + 0;
}

/** What a kernel does with null, if that is known without asking it item by item. */
export function nullRule({ nulls, other, takes }: Kernel): Kernel["nulls"] {
  return nulls ?? (other || takes ? undefined : "null");
}

export function nullNoteOf({ nulls, noteNull }: Kernel): Kernel["noteNull"] {
  return nulls === "least" ? noteNull : undefined;
}

/** A comparison's 0 or 1 where an operand is null, given a 1 for each that is. */
export function compareNulls({ nulls, int, real }: Kernel, isNullA: number, isNullB: number): number {
  return nulls === "least" ? ((int ?? real)?.(1 - isNullA, 1 - isNullB) ?? 0) : 0;
}

/** A kernel's result for one atom, or two. This defines it; every loop must agree. */
export function applyToAtoms(kernel: Kernel, a: Value, second?: Value): Value {
  const b = second === undefined ? a : second;
  if (!isPlain(a) || !isPlain(b)) {
    const areOperands = (a === null || isNumeric(a)) && (b === null || isNumeric(b));
    if (kernel.nulls && areOperands && (a === null || b === null)) {
      if (a !== b) nullNoteOf(kernel)?.();
      return kernel.nulls === "null" ? null : compareNulls(kernel, Number(a === null), Number(b === null)) === 1;
    }
    const special = kernel.other?.(a, b);
    if (special !== undefined) return special;
    if (!areOperands || kernel.takes) return mismatch(kernel, a, second);
    if (a === null || b === null) return null;
  }
  if (kernel.takes === "B" && (typeof a !== "boolean" || typeof b !== "boolean")) return mismatch(kernel, a, second);
  return applyToNumerics(kernel, a as Numeric, b as Numeric) ?? mismatch(kernel, a, second);
}

function applyToNumerics({ int, big, real, gives }: Kernel, a: Numeric, b: Numeric): Value | undefined {
  if (int && !(a instanceof Real) && !(b instanceof Real)) {
    if (typeof a !== "bigint" && typeof b !== "bigint") {
      const result = int(Number(a), Number(b));
      if (gives === "B") return result !== 0;
      if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result + 0;
    }
    if (!big) return refuse("domain", "cannot work with integers this large");
    const result = big(BigInt(a), BigInt(b));
    return typeof result === "bigint" ? integer(result) : result;
  }
  if (!real) return undefined;
  const found = real(toDouble(a), toDouble(b));
  const result = Number.isNaN(found) ? besideInfinity(real, a, b) : found;
  if (gives === "B") return result !== 0;
  return gives === "Z" ? integer(result) : new Real(result);
}

/** An integer too large for a double is still finite, so beside an infinity it gives what the largest double would. */
function besideInfinity(real: KernelCase["apply"], a: Numeric, b: Numeric): number {
  const [x, y] = [toDouble(a), toDouble(b)];
  if (typeof a === typeof b || Math.abs(x) !== Infinity || Math.abs(y) !== Infinity) return Number.NaN;
  const result =
    typeof a === "bigint" ? real(Math.sign(x) * Number.MAX_VALUE, y) : real(x, Math.sign(y) * Number.MAX_VALUE);
  return result === 0 || !Number.isFinite(result) ? result : Number.NaN;
}

function isPlain(value: Value): boolean {
  return typeof value === "number" || value instanceof Real || typeof value === "boolean";
}

function mismatch({ verb = "work on", takes }: Kernel, a: Value, b: Value | undefined): never {
  const operands = b === undefined ? describeItems(a) : describeItems(a, b);
  return refuse("type", takes ? `needs booleans, not ${operands}` : `cannot ${verb} ${operands}`);
}
