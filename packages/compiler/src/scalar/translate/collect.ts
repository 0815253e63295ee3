import type { Body } from "../model/body.js";
import { boxed, isUnboxed, type Operand } from "../model/operand.js";
import type { PendingLoop, State } from "../model/state.js";
import { asBuilder, globals } from "../typed-source.js";

/** Takes what a round has left. `done` is the state in which the loop's frame would do that. */
export function collectResults(body: Body, { kind, results, reduction }: PendingLoop, done: State): void {
  const { state } = body;
  if (kind !== "map" && kind !== "splice" && state.depth !== 1) body.giveUp(done);
  if (kind === "fold") return;
  const values = kind === "scan" ? state.top(1) : kind === "filter" ? [takeVerdict(body)] : state.take(state.depth);
  if (values.length === 0) return;
  const spliced = kind === "splice" ? values.filter(({ type }) => !isUnboxed(type)) : [];
  for (const { js, type } of spliced) if (type === "any") body.exitIf(`${js} instanceof ${globals.Stream}`, done);
  const builder = results as Operand;
  const pushes = values
    .map((value) =>
      spliced.includes(value) ? `${globals.spliceInto(builder.js, value.js)};` : pushSource(builder, value),
    )
    .join(" ");
  body.emit(`try { ${pushes} } catch (error) { ${body.exit(done, { throws: "error" })} }`);
  for (const value of values) reduction?.add(value);
}

export function pushSource(builder: Operand, { js, type }: Operand): string {
  const { push, pushInteger, pushReal, pushBoolean } = asBuilder(builder.js);
  if (type === "bool") return `${pushBoolean(`${js} === 1`)};`;
  return `${(type === "int" ? pushInteger : type === "real" ? pushReal : push)(js)};`;
}

/** Pops the boolean that a test has left. The frame that waits for it deals with anything else. */
export function takeVerdict(body: Body): Operand {
  const waiting = body.state.clone();
  body.need(1, waiting);
  return body.narrow(body.state.take(1)[0], "bool", waiting);
}

/** If a round of a map, or a program, has nothing more to do, collects its results now, so that branches may leave unequal numbers. */
export function collectIfLast(body: Body): void {
  const done = body.state.clone();
  let top = done.frames.at(-1);
  for (; top?.is === "code" && top.next === top.end; top = done.frames.at(-1)) {
    done.frames.pop();
    if (top.opensScope) done.scopes.pop();
  }
  if (top?.is === "loop" && (top.kind === "map" || top.kind === "splice")) collectResults(body, top, done);
  if (top === undefined && body.isTopLevel) {
    finish(body);
    body.stop();
  }
}

/** Puts what is left on the real stack. */
export function finish(body: Body, changesState = true): void {
  const { stack, marks } = body.state;
  if (marks.length > 0) body.giveUp(body.state);
  body.unit.changesState ||= changesState;
  body.emit(
    `${stack.map((operand) => `${globals.stack.push(boxed(operand))};`).join(" ")} return ${globals.SCHEDULED};`,
  );
}
