// Words that call a function which may vary. Each says whether it has translated the call.

import { Fn } from "@xs-lang/core";
import { Literal, type Role } from "@xs-lang/core/internal";
import type { CallSite } from "../call-site.js";
import type { Body } from "../model/body.js";
import { isUnknown, type Operand } from "../model/operand.js";
import type { PendingLoop, State } from "../model/state.js";
import { type Callee, call, callAsIs } from "./calls.js";
import { iterate } from "./loops.js";
import { choose, pushOrChoose, wouldRecur } from "./varying.js";

const always = (): boolean => true;
const isLiteral = (fn: Fn): boolean => fn instanceof Literal;

/** `.` and `$`. */
export function apply(body: Body, [target, ...others]: readonly Operand[], retry: State, site: CallSite): boolean {
  if (isUnknown(target) && wouldRecur(body, site)) return false;
  body.state.stack.push(...others);
  if (target.constant instanceof Fn) call(body, { fn: target.constant });
  else if (!isUnknown(target)) body.state.stack.push(target);
  else pushOrChoose(body, { target, site, retry, accepts: always, use: (callee) => call(body, callee) });
  return true;
}

/** `each`, `'` and their like. */
export function loopWith(
  body: Body,
  kind: PendingLoop["kind"],
  [target, ...lists]: readonly Operand[],
  retry: State,
  site: CallSite,
): boolean {
  const use = (callee: Callee): void => iterate(body, kind, callee, lists, retry);
  if (target.constant instanceof Fn) use({ fn: target.constant });
  else if (isUnknown(target) && !wouldRecur(body, site)) choose(body, { target, site, retry, accepts: always, use });
  else return false;
  return true;
}

/** `send`, with a key that is known. */
export function send(
  body: Body,
  { find }: Extract<Role, { is: "send" }>,
  [key, given]: readonly Operand[],
  retry: State,
  site: CallSite,
): boolean {
  const name = key.constant;
  if (typeof name !== "string") return false;
  const receiver = body.narrow(given, "dict", retry);
  const target = body.define("any", `${body.unit.constants.nameOf(find)}(${receiver.js}, ${key.js})`);
  body.state.stack.push({ ...receiver, loan: undefined });
  choose(body, { target, site, retry, accepts: isLiteral, use: ({ fn }) => callAsIs(body, { fn, name }) });
  return true;
}
