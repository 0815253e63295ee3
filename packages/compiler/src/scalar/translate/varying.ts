// A call of a function that varies, such as one from a table, is a choice among the few that its place has met, each inlined.

import { Fn, type Value } from "@xs-lang/core";
import { Chain } from "@xs-lang/core/internal";
import type { CallSite } from "../call-site.js";
import { isLike } from "../closures.js";
import type { Body } from "../model/body.js";
import { Join } from "../model/join.js";
import { isFunction, type Operand } from "../model/operand.js";
import type { PendingCode, State } from "../model/state.js";
import { asChain, asLink } from "../typed-source.js";
import { pathIf } from "./branches.js";
import { beforeCall, type Callee, call } from "./calls.js";

const MAX_CALLEES = 24;
/** Each kind of closure is tested for by a walk through it. */
const MAX_CLOSURES = 6;

/** One call of a function that varies. */
export interface Choice {
  readonly target: Operand;
  readonly site: CallSite;
  /** The state in which the interpreter would make the call by itself. */
  readonly retry: State;
  /** Whether `use` is right for a function. Once the place has met any other, it is left to the interpreter. */
  accepts(fn: Fn): boolean;
  use(callee: Callee): void;
}

export function choose(body: Body, choice: Choice): void {
  const { target, site } = choice;
  const { constants } = body.unit;
  const end = new Join(body);
  for (const fn of site.callees) {
    const known = constants.nameOf(fn);
    if (fn instanceof Chain) {
      const test = `${constants.nameOf(isLike)}(${target.js}, ${known})`;
      pathIf(body, test, end, () => choice.use({ fn, closure: target }));
    } else {
      pathIf(body, `${target.js} === ${known}`, end, () => choice.use({ fn }));
    }
  }
  body.emit(exitToLearn(body, choice));
  end.close();
}

/** The same for a target that may be data, which is what it is taken for until it has been a function. */
export function pushOrChoose(body: Body, choice: Choice): void {
  if (choice.site.callees.length > 0) {
    choose(body, choice);
    return;
  }
  body.emit(`if (${isFunction(choice.target)}) ${exitToLearn(body, choice)}`);
  body.state.stack.push(choice.target);
}

/** The statement that hands back, and has the next compilation take in what the target was. */
function exitToLearn(body: Body, { target, site, retry, accepts }: Choice): string {
  const learn = (met: Value): void => {
    const { callees } = site;
    if (callees.some((known) => isLike(met, known))) return;
    const closures = callees.filter((known) => known instanceof Chain).length;
    const hasRoom = callees.length < MAX_CALLEES && (!(met instanceof Chain) || closures < MAX_CLOSURES);
    if (hasRoom && met instanceof Fn && accepts(met) && isLike(met, met)) callees.push(met);
    else site.isOpaque = true;
  };
  return body.exit(retry, { isSurprise: true, lesson: { about: target, learn } });
}

/** Whether choosing here would inline without end. A function that is called by a name becomes a procedure instead. */
export function wouldRecur({ state }: Body, { callees }: CallSite, name?: string): boolean {
  const [token, ...outer] = state.frames.flatMap((frame) => (frame.is === "code" ? [frame.op] : [])).reverse();
  return callees.some((fn) => name === undefined || fn instanceof Chain) && outer.includes(token);
}

/** Translates the links of a closure that is like `fn`. */
export function inlineClosure(body: Body, callee: Callee, closure: Operand): void {
  const { unit } = body;
  const code = unit.engine.linker.codeOf(callee.fn);
  if (unit.countsSteps) body.step(beforeCall(body, callee));
  const { name } = callee;
  const end = code.ops.length;
  const frame: PendingCode = { is: "code", code, closure, next: 0, end, op: undefined, opensScope: false, name };
  unit.maxFrames = Math.max(unit.maxFrames, body.state.frames.push(frame) + 1);
  unit.size += end;
  for (const [i, op] of code.ops.entries()) {
    const link = asLink(`${asChain(closure.js).links}[${i}]`);
    body.state.update<PendingCode>({ next: i + 1, op });
    if (!op.calls) body.state.stack.push(body.define("any", `${link.push}`));
    else if (op.value instanceof Chain) call(body, { fn: op.value, closure: body.define("any", `${link.call}`) });
    else call(body, { fn: op.value as Fn, feedback: op });
  }
  body.state.frames.pop();
}
