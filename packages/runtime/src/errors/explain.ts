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

/** So few are listed sooner than they are remembered. */
const FEW_FRAMES = 32;

const BYTES_TO_LIST_A_FRAME = 160;

const enteredFrames = new StackLinks<Frame, Entered>(entered);

function entered(frame: Frame, below: Frame | undefined, belowEntered: Entered | undefined): Entered {
  return {
    name: frame instanceof CodeFrame ? frame.name : undefined,
    site: (below instanceof CodeFrame ? below.op?.span : undefined) ?? belowEntered?.site,
  };
}

function linked(
  below: Link<Entered> | undefined,
  frame: Frame,
  i: number,
  frames: readonly Frame[],
): Link<Entered> | undefined {
  return { content: entered(frame, i > 0 ? frames[i - 1] : undefined, below?.content), below, height: i + 1 };
}

/** Makes whatever was thrown an xs error with its place, calls and hint. It must run while the frames are still there. */
export function explain(thrown: unknown, engine: Engine): XsError | Signal {
  if (thrown instanceof Signal) return thrown;
  const error = toXsError(thrown);
  if (explained.has(error)) return error;
  error.span ??= engine.place;
  const frames = framesToList(error, engine);
  if (frames.length > FEW_FRAMES) listCallsWhenAsked(error, enteredFrames.of(frames));
  else error.calls = callsOf(frames.reduce(linked, undefined));
  if (error.kind !== "limit") error.hint = hintFor(error, innermostCode(engine.frames), engine) ?? error.hint;
  explained.add(error);
  return error;
}

/** A recursion that has filled the memory leaves room to list only its innermost calls. */
function framesToList({ kind }: XsError, { frames, host, limits }: Engine): readonly Frame[] {
  if (kind !== "limit" || frames.length <= FEW_FRAMES) return frames;
  const hasRoom = host.hasRoom?.(frames.length * BYTES_TO_LIST_A_FRAME, "heap", limits.memory) ?? true;
  return hasRoom ? frames : frames.slice(-FEW_FRAMES);
}

/** For an error that is leaving the interpreter: one that was made without JavaScript's trace gets the embedder's. */
export function withTrace(leaving: XsError | Signal): XsError | Signal {
  const { captureStackTrace } = Error as { captureStackTrace?(error: object): void };
  if (leaving instanceof XsError && !leaving.stack?.includes("\n    at ")) captureStackTrace?.(leaving);
  return leaving;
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
