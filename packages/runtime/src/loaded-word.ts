import { Dict, Fn, Handle, integer, List, Real, Stream, Sym, type Value, XsError } from "@xs-lang/core";
import { Builtin, Refusal, readSignature, Signal, type Signature } from "@xs-lang/core/internal";
import type { Feedback } from "./feedback.js";

/** A built-in word in one interpreter. It is its own feedback when it is called through a value rather than by name. */
export class LoadedWord extends Builtin implements Feedback {
  seen = 0;
  private parsed: Signature | undefined = undefined;

  /** Read on first use, which keeps start-up short. */
  get signature(): Signature {
    this.parsed ??= readSignature(this.word);
    return this.parsed;
  }

  /** What the word threw, as an error that names it. */
  blame(thrown: unknown): unknown {
    const { name } = this.word;
    if (thrown instanceof Refusal) return new XsError(thrown.kind, `${name} ${thrown.message}`, { hint: thrown.hint });
    if (thrown instanceof XsError || thrown instanceof Signal || isExhaustion(thrown)) return thrown;
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    return new XsError("domain", `${name} failed: ${reason}`, { cause: thrown });
  }
}

/** What a word's `run` returned, as a value. Plain JavaScript numbers are taken as they were surely meant. */
export function toResult(result: unknown): Value {
  if (typeof result === "number") return Number.isSafeInteger(result) ? result + 0 : new Real(result);
  if (typeof result === "string" || result instanceof List || typeof result === "boolean") return result;
  if (result instanceof Real || result instanceof Dict || result === null) return result;
  if (typeof result === "bigint") return integer(result);
  if (result instanceof Fn || result instanceof Sym || result instanceof Stream || result instanceof Handle)
    return result;
  const what = result === undefined ? "nothing" : Array.isArray(result) ? "a JavaScript array" : "a JavaScript object";
  throw new Refusal("type", `gave ${what}, not the xs value that its signature promises`);
}

/** Whether JavaScript itself ran out of stack, memory or string length. */
export function isExhaustion(thrown: unknown): thrown is Error {
  const signs =
    /call stack|recursion|stack overflow|invalid (string|(typed )?array) length|alloc|size exceeded|too big/i;
  return thrown instanceof Error && /^(Range|Internal|Syntax)Error$/.test(thrown.name) && signs.test(thrown.message);
}
