import type { Fn, List, ListBuilder, Loop, Value } from "@xs-lang/core";
import {
  CasesFrame,
  CheckedFrame,
  CodeFrame,
  type Engine,
  flagOf,
  LoopFrame,
  OperatorFrame,
} from "@xs-lang/runtime/internal";
import type { TakenExit } from "./compile.js";
import type { Operand } from "./model/operand.js";
import { isolationOf, type PendingLoop } from "./model/state.js";

type Read = <Content = Value>(operand: Operand | undefined) => Content;

/** Gives the interpreter the frames, scopes and stack that one generated function stood for when it exited. */
export function handBack(engine: Engine, { site, values }: TakenExit): void {
  const { stack, variables } = engine;
  const { state, passed, feedback } = site;
  const read: Read = <Content>(operand: Operand | undefined) =>
    (operand && (operand.constant === undefined ? values[passed.indexOf(operand.js)] : operand.constant)) as Content;
  const bottom = stack.items.length;
  const pushUpTo = (height: number): void => {
    for (let i = stack.items.length - bottom; i < height; i++) stack.items.push(read(state.stack[i]));
  };
  let scopes = 0;
  let marks = 0;
  const markUpTo = (count: number): void => {
    for (; marks < count; marks++)
      stack.marks.push({ ...state.marks[marks], height: bottom + state.marks[marks].height });
  };
  const fillScope = (): void => {
    for (const [cell, operand] of state.scopes[scopes++]) variables.bindCell(cell, read(operand));
  };

  for (const frame of state.frames) {
    pushUpTo(isolationOf(frame) ?? 0);
    if (frame.is === "code") {
      const { code, next, end, opensScope, name } = frame;
      const running = new CodeFrame(code, next, end, opensScope ? variables.open() : -1, name);
      running.op = frame.op;
      if (name !== undefined) engine.callDepth++;
      engine.push(running);
      if (opensScope) fillScope();
    } else if (frame.is === "checked") {
      markUpTo(Math.min(frame.marks, state.marks.length));
      engine.push(new CheckedFrame(engine, frame.fn));
      fillScope();
    } else if (frame.is === "loop") {
      restoreLoop(engine, frame, read);
    } else if (frame.is === "cases") {
      engine.push(new CasesFrame(frame.cases, frame.tested));
    } else if (frame.is === "call") {
      engine.push(new OperatorFrame(frame.fn, frame.name, frame.feedback, frame.isResolved));
    }
  }
  pushUpTo(state.stack.length);
  markUpTo(state.marks.length);
  if (feedback) feedback.seen |= flagOf(stack.peek());
}

function restoreLoop(engine: Engine, pending: PendingLoop, read: Read): void {
  if (!pending.isRoot) engine.push(new LoopFrame(engine, loopOf(pending, read), read<ListBuilder>(pending.results)));
  const frame = engine.frames[engine.frames.length - 1] as LoopFrame;
  frame.stage = pending.stage;
  frame.index = read<number>(pending.index);
  frame.total = read(pending.total) ?? null;
}

function loopOf({ kind, body, test, count, items }: PendingLoop, read: Read): Loop {
  if (kind === "while") return { kind, body, test: test as Fn };
  return kind === "times" ? { kind, body, count: read<number>(count) } : { kind, body, items: read<List>(items) };
}
