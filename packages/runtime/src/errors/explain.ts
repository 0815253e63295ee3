import { type Call, XsError } from "@xs-lang/core";
import { Refusal, Signal } from "@xs-lang/core/internal";
import type { Span } from "@xs-lang/parser";
import { isExhaustion, isTooDeep } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { CodeFrame } from "../frames/code-frame.js";
import { hintFor } from "./hints.js";

const explained = new WeakSet<XsError>();

/** Makes whatever was thrown an xs error with its place, calls and hint. It must run while the frames are still there. */
export function explain(thrown: unknown, engine: Engine): XsError | Signal {
  if (thrown instanceof Signal) return thrown;
  const error = toXsError(thrown);
  if (explained.has(error)) return error;
  const running = engine.frames.filter((frame) => frame instanceof CodeFrame);
  error.span ??= engine.place;
  error.calls = callsOf(running);
  if (error.kind !== "limit") error.hint = hintFor(error, running, engine) ?? error.hint;
  explained.add(error);
  return error;
}

function toXsError(thrown: unknown): XsError {
  if (thrown instanceof Refusal) return new XsError(thrown.kind, `a word ${thrown.message}`, { hint: thrown.hint });
  if (thrown instanceof XsError) return thrown;
  if (!isExhaustion(thrown)) {
    return new XsError("domain", thrown instanceof Error ? thrown.message : String(thrown), { cause: thrown });
  }
  return new XsError("limit", isTooDeep(thrown) ? "calls or values nest too deeply" : "the result is too large");
}

function callsOf(running: readonly CodeFrame[]): Call[] {
  const calls: Call[] = [];
  let site: Span | undefined;
  for (const { name, op } of running) {
    if (name !== undefined) calls.push({ name, site });
    site = op?.span ?? site;
  }
  return calls.reverse();
}
