// The mirror of `LoopFrame`. Between the rounds of a fold or a scan, the running result is kept on top of the stack,
// where it is one more slot whose type has to settle.

import { Fn } from "@xs-lang/core";
import { isIsolated } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { Join } from "../model/join.js";
import {
  converted,
  covers,
  generalise,
  isUnboxed,
  isUnknown,
  type Operand,
  type Shape,
  widen,
} from "../model/operand.js";
import { RunningTotal } from "../model/running-total.js";
import type { PendingLoop, State } from "../model/state.js";
import { loopProfileOf } from "../profile.js";
import { asBuilder, asList, globals } from "../typed-source.js";
import { type Callee, call, callAsIs } from "./calls.js";
import { collectResults, pushSource, takeVerdict } from "./collect.js";
import { type ItemSource, itemSource } from "./items.js";
import { openLoop } from "./loop-head.js";
import { siteAt, turningOpaque } from "./opaque.js";

/** What differs between loops at their start. */
export type LoopStart = Omit<PendingLoop, "is" | "height" | "stage">;

export function hasTotal(kind: PendingLoop["kind"]): boolean {
  return kind === "fold" || kind === "scan";
}

/** `do`. */
export function repeat(body: Body, left: Operand, fn: Fn, before: State): void {
  const start = { body: fn, isRoot: false };
  const count =
    left.constant instanceof Fn ? countFrom(body, left.constant, start.body) : body.narrow(left, "int", before);
  const index = body.define("int", "0");
  runLoop(
    body,
    count ? { ...start, kind: "times", index, count } : { ...start, kind: "while", index, test: left.constant as Fn },
  );
  body.state.frames.pop();
}

/** `each`, `'`, `filter`, `/` and `\` over a list, and `''` over two. */
export function iterate(
  body: Body,
  kind: PendingLoop["kind"],
  { fn, closure }: Callee,
  lists: readonly Operand[],
  before: State,
): void {
  const options = turningOpaque(siteAt(before, fn));
  const [items, others] = lists.map((list) =>
    list.counting ? list : body.narrow(asItems(body, kind, body.made(list)), "list", before, options),
  );
  const count = body.define("int", items.counting?.count ?? `${asList(items.js).length}`);
  if (others) body.exitIf(`${asList(others.js).length} !== ${count.js}`, before);
  const { itemsSeen, othersSeen } = loopProfileOf(body.unit.engine, fn);
  const sources = [itemSource(body, items, itemsSeen), ...(others ? [itemSource(body, others, othersSeen)] : [])];
  const results = isIsolated(kind) ? body.define("any", `new ${globals.ListBuilder}(${count.js})`) : undefined;
  let total: Operand | undefined;
  if (hasTotal(kind)) {
    body.exitIf(`${count.js} === 0`, before);
    total = sources[0].load("0", before);
    if (kind === "scan") body.emit(pushSource(results as Operand, total));
  }
  const reduction = kind === "map" ? RunningTotal.before(body) : undefined;
  const index = body.define("int", total ? "1" : "0");
  runLoop(
    body,
    { kind, body: fn, closure, isRoot: false, index, count, items, others, results, total, reduction },
    sources,
  );

  if (results && kind !== "fold") {
    const finished = betweenRounds(body.state);
    if (total) body.state.stack.pop();
    const { finish, length } = asBuilder(results.js);
    const list = kind === "filter" ? globals.compress(items.js, finish()) : finish();
    const reduced = reduction?.outcome(`${length}`);
    body.emit("try {");
    const made = body.define("list", reduced ? `${reduced.isKnown} ? undefined : ${list}` : list);
    body.emit(`} catch { ${body.exit(finished)} }`);
    body.state.stack.push(reduced ? { js: `(${made.js} ??= ${list})`, type: "list", isDeferred: true, reduced } : made);
  }
  body.state.frames.pop();
}

/** These loops go over a string as they do over a list of its characters. */
function asItems(body: Body, kind: PendingLoop["kind"], operand: Operand): Operand {
  const { js } = operand;
  if (kind !== "each" && kind !== "map") return operand;
  if (operand.type === "text") return body.define("list", `new ${globals.Characters}(${js})`);
  if (!isUnknown(operand)) return operand;
  return body.define("any", `typeof ${js} === "string" ? new ${globals.Characters}(${js}) : ${js}`);
}

/**
 * Translates a loop's rounds, leaving its frame for the caller to pop. `sources` give the items, first argument first.
 * Each slot gets a variable of the type that it keeps from round to round. One that changes in the first round only,
 * as a sum of reals that starts at `0` does, need not be boxed if that round is written out by itself.
 */
export function runLoop(body: Body, start: LoopStart, sources: readonly ItemSource[] = []): void {
  body.state.frames.push({ ...start, is: "loop", height: body.state.stack.length, stage: "round", total: undefined });
  if (start.total) body.state.stack.push(start.total);
  const end = new Join(body);
  body.reaches(() => {
    const rounds = (shapes: readonly Shape[]): Shape[] | undefined =>
      tryRounds(body, shapes, () => round(body, sources, end));
    const first = body.state.clone();
    let shapes = rounds(first.slots().map(generalise));
    if (shapes && first.slots().some(({ type }, i) => isUnboxed(type) && shapes?.[i].type !== type)) {
      round(body, sources, end);
      if (!body.state.linesUpWith(first)) body.giveUp(betweenRounds(body.state));
      shapes = body.state.slots().map(generalise);
    }
    while (shapes) shapes = rounds(shapes);
  });
  end.close();
}

/** The state at the start of a round, as the interpreter has it. */
function betweenRounds(current: State): State {
  const state = current.clone();
  const { kind } = state.frames.at(-1) as PendingLoop;
  state.update<PendingLoop>({ stage: "round", total: hasTotal(kind) ? state.stack.pop() : undefined });
  return state;
}

/** Writes the loop with slots of these shapes. If a round breaks them, takes it back and gives wider ones. */
function tryRounds(body: Body, shapes: readonly Shape[], translateRound: () => void): Shape[] | undefined {
  const takeBack = body.bookmark();
  const slots = body.state.slots().map((slot, i): Operand => {
    return shapes[i].constant === undefined ? body.define(shapes[i].type, converted(slot, shapes[i].type)) : slot;
  });
  const head = body.state.withSlots(slots);
  body.state = head.clone();
  const closeLoop = openLoop(body, slots);
  const comesRound = body.reaches(() => {
    translateRound();
    if (!body.state.linesUpWith(head)) body.giveUp(betweenRounds(body.state));
  });
  const next = comesRound ? body.state.slots() : slots;
  if (!next.every((slot, i) => covers(shapes[i], slot))) {
    takeBack();
    return shapes.map((shape, i) => widen(shape, next[i]));
  }
  // Through copies, since one slot's new value may be another's old one.
  const copies = slots.map(({ js, type, constant }, i) =>
    constant === undefined && js !== next[i].js ? `${js} = ${body.define(type, converted(next[i], type)).js};` : "",
  );
  body.emit(`${copies.join(" ")} ${closeLoop}`);
  return undefined;
}

function round(body: Body, sources: readonly ItemSource[], end: Join): void {
  const loop = body.state.frames.at(-1) as PendingLoop;
  const { kind, index, count, test } = loop;
  const waiting = betweenRounds(body.state);
  if (count) leaveIf(body, `${index.js} >= ${count.js}`, end);
  const items = sources.map((source) => source.load(index.js, waiting));
  if (!loop.isRoot || body.unit.countsSteps) body.step(waiting);
  if (test) {
    body.state.update<PendingLoop>({ stage: "test" });
    call(body, { fn: test });
    const { js } = takeVerdict(body);
    if (loop.verdict) body.emit(`${loop.verdict.js} = ${js};`);
    leaveIf(body, `${js} === 0`, end);
  }
  body.state.update<PendingLoop>({ stage: "body" });
  const total = body.state.take(hasTotal(kind) ? 1 : 0);
  body.state.stack.push(...items.reverse(), ...total);
  (sources.length > 0 ? callAsIs : call)(body, { fn: loop.body, closure: loop.closure });
  if (isIsolated(kind)) collectResults(body, loop, body.state.clone());
  body.emit(`${index.js}++;`);
}

function leaveIf(body: Body, condition: string, end: Join): void {
  body.emit(`if (${condition}) {`);
  end.arrive();
  body.emit("}");
}

/** If `do`'s left function gives an integer, runs it and gives that. Otherwise translates nothing. */
function countFrom(body: Body, test: Fn, fn: Fn): Operand | undefined {
  const takeBack = body.bookmark();
  let count: Operand | undefined;
  body.reaches(() => {
    const index = body.unit.operandOf(0);
    const height = body.state.stack.length;
    body.state.frames.push({ is: "loop", kind: "while", body: fn, test, isRoot: false, height, stage: "round", index });
    body.step(body.state);
    body.state.update<PendingLoop>({ stage: "test" });
    call(body, { fn: test });
    body.need(1, body.state);
    body.state.frames.pop();
    count = body.state.take(1).find(({ type }) => type === "int");
  });
  if (!count) takeBack();
  return count;
}
