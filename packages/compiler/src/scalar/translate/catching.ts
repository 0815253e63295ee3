// `try` costs nothing until there is an error. A `raise` that is inlined in it jumps to the handler; any other error hands back.

import type { Fn } from "@xs-lang/core";
import type { Role } from "@xs-lang/core/internal";
import type { LoadedWord } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { Join } from "../model/join.js";
import type { Operand } from "../model/operand.js";
import type { PendingTask, State } from "../model/state.js";
import { call } from "./calls.js";
import { attempt } from "./plain-words.js";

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
export function raise(body: Body, { caughtAt }: Extract<Role, { is: "fail" }>, raised: Operand, before: State): false {
  const failed = body.catches.at(-1);
  const span = before.token?.span;
  if (!failed || !span || (raised.type !== "text" && raised.type !== "dict")) return false;
  const { js } = attempt(body, `${body.unit.constants.nameOf(caughtAt(span))}(${raised.js})`, before);
  const { state } = body;
  const [task] = state.unwindTo(state.frames.findLastIndex((frame) => frame.is === "task" && frame.found));
  const { found, args } = task as Required<PendingTask>;
  state.stack = [...found.stack, { js, type: "dict" }];
  state.marks = found.marks.slice();
  state.frames.push({ is: "handling" }, { is: "call", fn: args[1] as Fn, isResolved: false });
  failed.arrive();
  return body.stop();
}
