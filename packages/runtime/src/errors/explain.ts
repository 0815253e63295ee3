import { type Call, XsError } from "@xs-lang/core";
import { Refusal, Signal } from "@xs-lang/core/internal";
import type { Span } from "@xs-lang/parser";
import { isExhaustion, isTooDeep } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { CodeFrame } from "../frames/code-frame.js";
import type { Frame } from "../frames/frame.js";
import { type Link, StackLinks } from "../state/stack-links.js";
import { FRAMES_SEARCHED, hintFor } from "./hints.js";

const explained = new WeakSet<XsError>();

/** A frame's name, and the place that the nearest frame below it had reached. */
interface Entered {
  readonly name: string | undefined;
  readonly site: Span | undefined;
}

const enteredFrames = new StackLinks<Frame, Entered>((frame, below, belowEntered) => ({
  name: frame instanceof CodeFrame ? frame.name : undefined,
  site: (below instanceof CodeFrame ? below.op?.span : undefined) ?? belowEntered?.site,
}));

/** Makes whatever was thrown an xs error with its place, calls and hint. It must run while the frames are still there. */
export function explain(thrown: unknown, engine: Engine): XsError | Signal {
  if (thrown instanceof Signal) return thrown;
  const error = toXsError(thrown);
  if (explained.has(error)) return error;
  error.span ??= engine.place;
  listCallsWhenAsked(error, enteredFrames.of(engine.frames));
  if (error.kind !== "limit") error.hint = hintFor(error, innermostCode(engine.frames), engine) ?? error.hint;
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

/** Outermost first. */
function innermostCode(frames: readonly Frame[]): CodeFrame[] {
  const found: CodeFrame[] = [];
  for (let i = frames.length - 1; i >= 0 && found.length < FRAMES_SEARCHED; i--) {
    const frame = frames[i];
    if (frame instanceof CodeFrame) found.push(frame);
  }
  return found.reverse();
}

/** An error that `try` catches is never asked, so it costs the same at any depth. */
function listCallsWhenAsked(error: XsError, innermost: Link<Entered> | undefined): void {
  let calls: readonly Call[] | undefined;
  Object.defineProperty(error, "calls", {
    get: (): readonly Call[] => (calls ??= callsOf(innermost)),
    set(given: readonly Call[]): void {
      calls = given;
    },
  });
}

function callsOf(innermost: Link<Entered> | undefined): Call[] {
  const calls: Call[] = [];
  for (let link = innermost; link; link = link.below) {
    const { name, site } = link.content;
    if (name !== undefined) calls.push({ name, site });
  }
  return calls;
}
