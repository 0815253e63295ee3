import type { Fn } from "@xs-lang/core";
import { Builtin } from "@xs-lang/core/internal";
import { type CallOut, callOut } from "../call-out.js";
import { type CallSite, callSiteOf } from "../call-site.js";
import type { Body, ExitOptions } from "../model/body.js";
import { type Operand, typeSeen } from "../model/operand.js";
import { Replan } from "../model/plan.js";
import { type PendingCode, State } from "../model/state.js";
import { globals } from "../typed-source.js";
import { beforeCall, type Callee } from "./calls.js";

/** Each one uses JavaScript's stack, so past this many the interpreter goes on alone. */
const MAX_NESTED = 40;
/** A procedure hands back for a call that it makes less than once in this many times. */
const RARELY = 16;

/** What is known about the call that is about to be made in this state. */
export function siteAt(state: State, otherwise: object): CallSite {
  return callSiteOf(state.frames.findLast((frame): frame is PendingCode => frame.is === "code")?.op ?? otherwise);
}

/** Options for an exit after which the call is compiled again, as one for the interpreter to make. */
export function turningOpaque(site: CallSite): ExitOptions {
  return {
    isSurprise: true,
    lesson: {
      learn(): void {
        site.isOpaque = true;
      },
    },
  };
}

/** Has the interpreter call a known function, whose arguments are on the stack. */
export function callOpaque(body: Body, callee: Callee): void {
  callThrough(body, callee.closure ?? body.unit.operandOf(callee.fn), callee, beforeCall(body, callee));
}

/** The same for an operand that holds a function. In `retry` the interpreter would make the call by itself. */
export function callThrough(body: Body, target: Operand, { name, feedback }: Omit<Callee, "fn">, retry: State): void {
  const { unit } = body;
  const { engine, constants } = unit;
  if (!unit.mayHandBack || body.procedure) leaveToCaller(body, retry);
  const signature = target.constant instanceof Builtin ? engine.loaded(target.constant).signature() : undefined;
  const known = siteAt(body.state, (target.constant as Fn | undefined) ?? unit);
  const takes = Math.max(known.effect?.takes ?? 0, signature?.parameters.length ?? 0);
  const gives = known.effect ? takes + known.effect.growth : (signature?.results ?? 0);
  body.need(takes, retry);
  body.exitIf(`${globals.engine.callOuts} >= ${MAX_NESTED}`, retry);
  unit.callsOut = true;

  const { state } = body;
  const [site, values] = body.siteOf(state);
  const locals = [...new Set(state.scopes.flatMap((scope) => [...scope.keys()]))];
  const assigned = locals.filter((cell) => known.assigns.has(cell));
  const kept = locals.filter((cell) => !known.assigns.has(cell));
  const call: CallOut = { site, known, name, feedback, takes, gives, kept, assigned };
  const args = [globals.engine, constants.nameOf(call), target.js, `[${values.join(", ")}]`];
  // Outer variables are only all known once the rest has been translated.
  body.emit(() => `${unit.storeVariables()} ${unit.release()} isOut = true;`);
  const { js } = body.define("any", `${constants.nameOf(callOut)}(${args.join(", ")})`);
  body.exitIf(`${js} === true`, new State(), { isSurprise: true });
  body.exitIf(`${js} === false`, new State());

  state.take(takes);
  for (let i = 0; i < gives; i++) state.stack.push(body.define("any", `${js}[${i}]`));
  for (const [i, cell] of assigned.entries()) state.assign(cell, body.define("any", `${js}[${gives + i}]`));
  body.exitIf("!variablesHold()", state);
  body.emit(() => `${unit.loadVariables()} isOut = false;`);
  if (feedback && signature?.results === 1 && gives === 1) {
    const after = state.clone();
    state.stack.push(body.narrow(state.take(1)[0], typeSeen(feedback.seen), after, { isSurprise: true, feedback }));
  }
}

/** A procedure cannot rebuild its callers' state and then go on. If it often has to, it stops being a procedure. */
function leaveToCaller(body: Body, retry: State): never {
  const { procedure } = body;
  const entries = retry.frames.flatMap((frame) => (frame.is === "code" && !frame.closure ? [frame.code.entries] : []));
  if (!procedure || !body.unit.mayHandBack || RARELY * Math.min(...entries) < entries[0]) body.giveUp(retry);
  procedure.isCallable = false;
  throw new Replan();
}
