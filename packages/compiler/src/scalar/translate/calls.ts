// The mirror of the engine's `call` and of `CodeFrame`: it follows the same rules, over operands instead of values.
// Since every call is inlined or becomes a procedure, dynamic scope is resolved here, at compile time.

import { Fn, Sym, type Value } from "@xs-lang/core";
import { Builtin, Checked, Literal } from "@xs-lang/core/internal";
import type { Cell, Code, Engine, Op } from "@xs-lang/runtime/internal";
import { callSiteOf } from "../call-site.js";
import type { Body } from "../model/body.js";
import { isFunction, isUnknown, type Operand } from "../model/operand.js";
import type { PendingCall, PendingCode, State } from "../model/state.js";
import { asFn, globals } from "../typed-source.js";
import { inlineChecked } from "./checked.js";
import { callOpaque, callThrough } from "./opaque.js";
import { callProcedure } from "./procedures.js";
import { inlineClosure, pushOrChoose, wouldRecur } from "./varying.js";
import { applyWord } from "./words.js";

/** V8 does not optimise a function much larger than this many tokens make. */
const MAX_SIZE = 1500;
const MAX_FRAMES = 60;

/** A call that is about to be made. */
export type Callee = Omit<PendingCall, "is" | "isResolved">;

/** The state in which the interpreter would make this call next, its arguments being final. */
export function beforeCall(body: Body, callee: Callee): State {
  return body.state.with({ ...callee, is: "call", isResolved: true });
}

/** Calls a function, first resolving an operator's left operand. */
export function call(body: Body, callee: Callee, left?: { readonly token: Op; readonly retry: State }): void {
  const { engine } = body.unit;
  const { fn } = callee;
  if (!fn.isOperator || fn instanceof Literal) {
    callAsIs(body, callee);
    return;
  }
  const mode = engine.leftMode(fn);
  const retry = left?.retry ?? body.state.with({ ...callee, is: "call", isResolved: false });
  body.need(1, retry);
  let operand = body.state.stack.pop() as Operand;
  if (mode !== "name" && operand.constant instanceof Sym) {
    operand = body.lookUp(engine.variables.cell(operand.constant.name)) ?? body.giveUp(retry, { isSurprise: true });
    if (mode === "function") awaitAlias(body, operand, retry);
  } else if (mode !== "name" && isUnknown(operand)) {
    body.exitIf(`typeof ${operand.js} === "object" && ${operand.js} instanceof ${globals.Sym}`, retry);
  }
  if (mode !== "function" && operand.constant instanceof Fn) {
    const name = left?.token.cell?.name;
    body.state.frames.push({ ...callee, is: "call", isResolved: true });
    call(body, { fn: operand.constant, name, feedback: name === undefined ? undefined : left?.token });
    body.state.frames.pop();
  } else {
    if (mode !== "function") exitIfFunction(body, operand, retry);
    body.state.stack.push(operand);
  }
  callAsIs(body, callee);
}

/** The interpreter names a literal after the first variable by which it is handed to an operator. */
function awaitAlias(body: Body, operand: Operand, retry: State): void {
  const { engine, constants } = body.unit;
  const options = { isSurprise: true };
  if (isUnknown(operand))
    body.exitIf(`${constants.nameOf(lacksAlias)}(${globals.engine}, ${operand.js})`, retry, options);
  else if (lacksAlias(engine, operand.constant)) body.giveUp(retry, options);
}

function lacksAlias({ linker }: Engine, value: Value | undefined): boolean {
  return value instanceof Literal && linker.codeOf(value).alias === undefined;
}

/** Calls a function whose arguments are final. */
export function callAsIs(body: Body, callee: Callee): void {
  const { unit, state } = body;
  const { fn } = callee;
  if (fn instanceof Builtin) {
    applyWord(body, unit.engine.loaded(fn), callee);
    return;
  }
  if (callee.closure) {
    inlineClosure(body, callee, callee.closure);
    return;
  }
  const { entries, alias } = unit.engine.linker.codeOf(fn);
  // Code that has never run has no types to go by. If it does run, compiling again will take it in.
  if (entries === 0) body.giveUp(beforeCall(body, callee), { isSurprise: true });
  const named = { ...callee, name: callee.name ?? alias };
  if (unit.size > MAX_SIZE || state.frames.length > MAX_FRAMES) callOpaque(body, callee);
  else if (!callProcedure(body, named)) {
    const { size } = unit;
    inline(body, named);
    if (!unit.inlined.has(fn)) unit.inlined.set(fn, { by: callee.feedback, size: unit.size - size });
  }
}

/** Translates a function's tokens in place. */
export function inline(body: Body, callee: Callee): void {
  const { fn, name } = callee;
  if (fn instanceof Checked) {
    inlineChecked(body, fn, callee);
    return;
  }
  if (body.unit.countsSteps) body.step(beforeCall(body, callee));
  const code = body.unit.engine.linker.codeOf(fn);
  runTokens(body, code, { opensScope: fn instanceof Literal, name });
}

export function runTokens(body: Body, code: Code, options: Partial<PendingCode>, bindings?: Map<Cell, Operand>): void {
  const frame: PendingCode = {
    ...{ is: "code", code, next: 0, end: code.ops.length, op: undefined, opensScope: false, name: undefined },
    ...options,
  };
  const { unit } = body;
  unit.maxFrames = Math.max(unit.maxFrames, body.state.frames.push(frame) + 1);
  if (frame.opensScope) body.state.scopes.push(bindings ?? new Map());
  for (let index = frame.next; index < frame.end; ) {
    if (++unit.size > 2 * MAX_SIZE) body.giveUp(body.state);
    index = runToken(body, code, index);
  }
  if (frame.opensScope) body.state.scopes.pop();
  body.state.frames.pop();
}

/** Gives the index of the token that comes next. */
function runToken(body: Body, code: Code, index: number): number {
  const { unit } = body;
  const op = code.ops[index];
  const retry = body.state.clone();
  const operand = op.cell
    ? (body.lookUp(op.cell) ?? body.giveUp(retry, { isSurprise: true }))
    : unit.operandOf(op.value);
  const fn = (op.cell || op.calls) && operand.constant instanceof Fn ? operand.constant : undefined;
  const takesLeft = fn?.isOperator && op.statement.length > 1;
  const left = takesLeft ? code.ops[index + 1] : undefined;
  if (takesLeft && (!op.hasLeft || (left?.cell?.name === "]" && left.listEnd < 0))) body.giveUp(retry);
  const next = !left ? index + 1 : left.listEnd >= 0 ? left.listEnd : index + 2;
  body.state.update<PendingCode>({ next, op });

  if (!fn) {
    useVariable(body, operand, op, retry);
    return next;
  }
  const callee = { fn, name: op.cell?.name, feedback: op };
  if (!left) {
    call(body, callee);
  } else if (left.listEnd < 0) {
    body.state.stack.push(unit.operandOf(left.value));
    call(body, callee, { token: left, retry });
  } else {
    body.state.frames.push({ ...callee, is: "call", isResolved: false });
    runTokens(body, code, { next: index + 1, end: next });
    body.state.frames.pop();
    call(body, callee);
  }
  return next;
}

/** Pushes what a name holds, or calls it if it has turned out to be a function that varies. */
function useVariable(body: Body, operand: Operand, op: Op, retry: State): void {
  if (!isUnknown(operand)) {
    body.state.stack.push(operand);
    return;
  }
  const site = callSiteOf(op);
  const named = { name: op.cell?.name, feedback: op };
  if (site.isOpaque || wouldRecur(body, site, named.name)) {
    body.exitIf(`!(${operand.js} instanceof ${globals.Fn}) || ${asFn(operand.js).isOperator}`, retry);
    callThrough(body, operand, named, retry);
  } else {
    const use = (callee: Callee): void => call(body, { ...callee, ...named });
    pushOrChoose(body, { target: operand, site, retry, accepts: isNoOperator, use });
  }
}

function isNoOperator({ isOperator }: Fn): boolean {
  return !isOperator;
}

function exitIfFunction(body: Body, operand: Operand, retry: State): void {
  if (isUnknown(operand)) body.exitIf(isFunction(operand), retry);
}
