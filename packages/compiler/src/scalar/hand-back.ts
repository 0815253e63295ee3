import type { Fn, List, ListBuilder, Loop, Value } from "@xs-lang/core";
import {
  CasesFrame,
  CheckedFrame,
  CodeFrame,
  type Engine,
  Frame,
  flagOf,
  LoopFrame,
  type Mark,
  OperatorFrame,
  ResultFrame,
  type TaskFrame,
} from "@xs-lang/runtime/internal";
import type { TakenExit } from "./compile.js";
import type { Operand } from "./model/operand.js";
import { isolationOf, type PendingLoop, type PendingTask } from "./model/state.js";

type Read = <Content = Value>(operand: Operand | undefined) => Content;

class HandlingFrame extends Frame {
  resume(engine: Engine): void {
    engine.pop();
  }
}

/** Gives the interpreter the frames, scopes and stack that one generated function stood for when it exited. */
export function handBack(engine: Engine, { site, values }: Pick<TakenExit, "site" | "values">): void {
  const { stack, variables } = engine;
  const { state, passed, feedback } = site;
  const read: Read = <Content>(operand: Operand | undefined) =>
    (operand && (operand.constant === undefined ? values[passed.indexOf(operand.js)] : operand.constant)) as Content;
  const bottom = stack.items.length;
  const outerMarks = stack.marks.length;
  const pushUpTo = (height: number, operands: readonly Operand[] = state.stack): void => {
    for (let i = stack.items.length - bottom; i < height; i++) stack.items.push(read(operands[i]));
  };
  let scopes = 0;
  const markUpTo = (count: number, marks: readonly Mark[] = state.marks): void => {
    for (let i = stack.marks.length - outerMarks; i < count; i++)
      stack.marks.push({ ...marks[i], height: bottom + marks[i].height });
  };
  const fillScope = (): void => {
    for (const [cell, operand] of state.scopes[scopes++]) variables.bindCell(cell, read(operand));
  };

  for (const frame of state.frames) {
    pushUpTo(isolationOf(frame) ?? 0);
    if (frame.is === "code") {
      const { closure, next, end, opensScope, name } = frame;
      const code = closure ? engine.linker.codeOf(read<Fn>(closure)) : frame.code;
      const running = new CodeFrame(code, next, end, opensScope ? variables.open() : -1, name);
      running.op = closure ? code.ops[next - 1] : frame.op;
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
    } else if (frame.is === "handling") {
      engine.push(new HandlingFrame());
    } else if (frame.is === "update") {
      const [container, place] = [read(frame.container), read(frame.place)];
      engine.push(new ResultFrame(engine, frame.word, (item) => frame.role.write(container, place, item)));
    } else if (frame.is === "task") {
      const { found } = frame;
      if (found) pushUpTo(found.stack.length, found.stack);
      if (found) markUpTo(found.marks.length, found.marks);
      restartTask(engine, frame);
      // The task has noted what it found, and the stack goes on to what it is now.
      stack.take(stack.items.length - Math.max(stack.base, bottom));
      stack.marks.length = outerMarks;
    } else if (frame.is === "call") {
      engine.push(
        new OperatorFrame(
          read<Fn | undefined>(frame.closure) ?? frame.fn,
          frame.name,
          frame.feedback,
          frame.isResolved,
        ),
      );
    }
  }
  pushUpTo(state.stack.length);
  markUpTo(state.marks.length);
  if (feedback) feedback.seen |= flagOf(stack.peek());
  site.lesson?.learn(read(site.lesson.about));
}

/** Runs the word up to its task's first call. A built-in stands in for the function, since that only makes a frame. */
function restartTask(engine: Engine, { word, args }: PendingTask): void {
  const run = word.word.run as (...args: unknown[]) => unknown;
  engine.word = word;
  run(...args.map((arg) => (arg === undefined ? word : arg)), engine);
  (engine.frames.at(-1) as TaskFrame).resume(engine);
  engine.pop();
}

function restoreLoop(engine: Engine, pending: PendingLoop, read: Read): void {
  if (!pending.isRoot) engine.push(new LoopFrame(engine, loopOf(pending, read), read<ListBuilder>(pending.results)));
  const frame = engine.frames[engine.frames.length - 1] as LoopFrame;
  frame.stage = pending.stage;
  frame.index = read<number>(pending.index);
  frame.total = read(pending.total) ?? null;
}

function loopOf({ kind, body: model, closure, test, count, items, others }: PendingLoop, read: Read): Loop {
  const body = read<Fn | undefined>(closure) ?? model;
  if (kind === "while") return { kind, body, test: test as Fn };
  if (kind === "times") return { kind, body, count: read<number>(count) };
  return { kind, body, items: read<List>(items), others: read<List | undefined>(others) };
}
