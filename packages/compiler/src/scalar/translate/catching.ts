// `try` costs nothing until there is an error. A `raise` that is inlined in it jumps to the handler, and so does a word that
// has failed there before. Any other error hands back.

import { type Dict, type Fn, XsError } from "@xs-lang/core";
import type { Failure, Role } from "@xs-lang/core/internal";
import type { LoadedWord } from "@xs-lang/runtime/internal";
import type { Body, ExitOptions } from "../model/body.js";
import { Join } from "../model/join.js";
import type { Operand } from "../model/operand.js";
import type { PendingTask, State } from "../model/state.js";
import { attempt } from "./attempt.js";
import { call } from "./calls.js";
import { siteAt } from "./opaque.js";

export function tryFunction(body: Body, word: LoadedWord, fn: Fn, handler: Fn): void {
  const { stack, marks } = body.state.clone();
  const tryWith = (failed: Join | undefined): boolean => {
    body.state.frames.push({ is: "task", word, args: [undefined, handler], found: { stack, marks } });
    body.catches.push(failed);
    const succeeds = body.reaches(() => call(body, { fn }));
    body.catches.pop();
    if (succeeds) body.state.frames.pop();
    return succeeds;
  };
  body.disturb();
  if (body.unit.engine.linker.codeOf(handler).entries === 0) {
    if (!tryWith(undefined)) body.stop();
    return;
  }
  const end = new Join(body);
  end.path(() => {
    const failed = new Join(body);
    if (tryWith(failed)) end.arrive();
    failed.close();
    body.state.frames.pop();
    call(body, { fn: handler });
    body.state.frames.pop();
  });
  end.close();
}

/** Gives false if no handler can be reached from here. */
export function raise(body: Body, { failureOf }: Extract<Role, { is: "fail" }>, raised: Operand, before: State): false {
  const caught = catcherAt(body, before);
  if (!caught || (raised.type !== "text" && raised.type !== "dict")) return false;
  const { constants } = body.unit;
  const source = `${constants.nameOf(caught)}(${constants.nameOf(failureOf)}(${raised.js}))`;
  jumpToHandler(body, attempt(body, source, before));
  return body.stop();
}

/** Options for the exit that a word takes when it fails. Within `try`, the next compilation expects that. */
export function expectingFailure(body: Body, word: LoadedWord, before: State): ExitOptions {
  const site = siteAt(before, word);
  if (body.catches.length === 0 || site.hasFailed) return {};
  const learn = (): void => {
    site.hasFailed = true;
  };
  return { isSurprise: true, lesson: { learn } };
}

/** For a word that has failed here before: what translates the catching of an error that comes from its own `run`. */
export function recoveryFor(body: Body, word: LoadedWord, before: State): (() => void) | undefined {
  const caught = siteAt(before, word).hasFailed && catcherAt(body, before);
  if (!caught) return undefined;
  const { engine, constants } = body.unit;
  const describe = (thrown: unknown): Dict | undefined => {
    const { wasNeeded } = engine;
    engine.wasNeeded = false;
    if (wasNeeded || !(thrown instanceof XsError) || thrown.fatal || thrown.kind === "limit" || thrown.span)
      return undefined;
    try {
      return caught({ kind: thrown.kind, message: word.messageOf(thrown), raised: thrown.raised });
    } catch {
      return undefined;
    }
  };
  return () => {
    const otherwise = body.state.clone();
    const error = body.define("any", `${constants.nameOf(describe)}(error)`);
    body.emit(`if (${error.js} !== undefined) {`);
    jumpToHandler(body, error);
    body.emit("}");
    body.state = otherwise;
  };
}

function innermostTry({ frames }: State): number {
  return frames.findLastIndex((frame) => frame.is === "task" && frame.found);
}

/** What makes the handler's argument of a failure in this state, if that handler is being inlined. */
function catcherAt(body: Body, state: State): ((failure: Failure) => Dict) | undefined {
  const span = state.token?.span;
  const role = body.catches.at(-1) && (state.frames[innermostTry(state)] as PendingTask).word.word.role;
  return span && role?.is === "attempt" ? role.caughtAt(span) : undefined;
}

function jumpToHandler({ state, catches }: Body, { js }: Operand): void {
  const { found, args } = state.unwindTo(innermostTry(state))[0] as Required<PendingTask>;
  state.stack = [...found.stack, { js, type: "dict" }];
  state.marks = found.marks.slice();
  state.frames.push({ is: "handling" }, { is: "call", fn: args[1] as Fn, isResolved: false });
  catches.at(-1)?.arrive();
}
