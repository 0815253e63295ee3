import { Dict, Fn, Handle, integer, List, Real, Stream, Sym, type Value, XsError } from "@xs-lang/core";
import { Builtin, Refusal, readSignature, Signal, type Signature, withoutTrace } from "@xs-lang/core/internal";
import type { Feedback } from "./feedback.js";

/** A built-in word in one interpreter. It is its own feedback when it is called through a value rather than by name. */
export class LoadedWord extends Builtin implements Feedback {
  seen = 0;
  itemsSeen: number[] | undefined = undefined;
  private parsed: Signature | undefined = undefined;

  /** Read on first use, which keeps start-up short. Of a getter, V8 would inline even that first use into every caller. */
  signature(): Signature {
    this.parsed ??= readSignature(this.word);
    return this.parsed;
  }

  /** What `blame` will have an error say. */
  messageOf(error: XsError): string {
    return error instanceof Refusal ? `${this.word.name} ${error.message}` : error.message;
  }

  /** What the word threw, as an error that names it. */
  blame(thrown: unknown): unknown {
    const { name } = this.word;
    if (thrown instanceof Refusal) {
      return withoutTrace(() => new XsError(thrown.kind, this.messageOf(thrown), { hint: thrown.hint }));
    }
    if (thrown instanceof XsError || thrown instanceof Signal || isExhaustion(thrown)) return thrown;
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    return new XsError("domain", `${name} failed: ${reason}`, { cause: thrown });
  }
}

/** What a word's `run` returned, as a value. Plain JavaScript numbers are taken as they were surely meant. */
export function toResult(result: unknown): Value {
  const value = result as Value;
  if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : new Real(value);
  if (typeof value === "string" || value instanceof List || typeof value === "boolean") return value;
  if (value instanceof Real || value instanceof Dict || value === null) return value;
  if (typeof value === "bigint") return integer(value);
  if (value instanceof Fn || value instanceof Sym || value instanceof Stream || value instanceof Handle) return value;
  value satisfies never;
  const what = result === undefined ? "nothing" : Array.isArray(result) ? "a JavaScript array" : "a JavaScript object";
  throw new Refusal("type", `gave ${what}, not the xs value that its signature promises`);
}

// These run with the JavaScript stack nearly full, where V8 aborts the process if it has to compile a pattern.
const DEPTH_SIGNS = ["call stack", "recursion", "stack overflow"];
const SIZE_SIGNS = ["string length", "array length", "alloc", "size exceeded", "too big"];
const EXHAUSTION_NAMES = ["RangeError", "InternalError", "SyntaxError"];

/** Whether JavaScript itself ran out of stack, memory or string length. */
export function isExhaustion(thrown: unknown): thrown is Error {
  if (!(thrown instanceof Error && EXHAUSTION_NAMES.includes(thrown.name))) return false;
  return isTooDeep(thrown) || mentions(thrown, SIZE_SIGNS);
}

/** Whether it was the stack that ran out. */
export function isTooDeep(error: Error): boolean {
  return mentions(error, DEPTH_SIGNS);
}

function mentions({ message }: Error, signs: readonly string[]): boolean {
  const text = message.toLowerCase();
  return signs.some((sign) => text.includes(sign));
}
