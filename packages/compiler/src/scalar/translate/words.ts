import { Fn } from "@xs-lang/core";
import type { Role } from "@xs-lang/core/internal";
import type { LoadedWord } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import type { Operand } from "../model/operand.js";
import type { PendingCode, State } from "../model/state.js";
import { globals } from "../paths.js";
import { bind, collect } from "./binding.js";
import { branch, cases } from "./branches.js";
import { beforeCall, type Callee, call } from "./calls.js";
import { leaveChecked } from "./checked.js";
import { iterate, repeat } from "./loops.js";
import { applyPlainWord } from "./plain-words.js";

/** Translates a built-in word, by what its definition says about it and never by its name. */
export function applyWord(body: Body, loaded: LoadedWord, callee: Callee): void {
  const before = beforeCall(body, callee);
  const count = loaded.signature.parameters.length;
  body.need(count, before);
  const args = body.state.take(count);
  const { role } = loaded.word;
  if (!role || !applyControlRole(body, role, args, before)) {
    applyPlainWord(body, loaded, args, before, callee.feedback ?? loaded);
  }
}

/** Says whether the role is one of those that move values or steer the program. */
function applyControlRole(body: Body, role: Role, args: readonly Operand[], before: State): boolean {
  const { stack, marks, frames } = body.state;
  switch (role.is) {
    case "shuffle":
      stack.push(...role.leaves.map((position) => args[position]).reverse());
      return true;
    case "bind":
    case "bindAndKeep":
    case "assign":
      bind(body, role.is, args[0], before);
      return true;
    case "swapAndApply":
    case "apply":
      stack.push(...args.slice(1));
      apply(body, args[0], before);
      return true;
    case "mark": {
      const running = frames.findLast((frame): frame is PendingCode => frame.is === "code" && !!frame.op?.span);
      if (!running) body.giveUp(before);
      marks.push({ height: stack.length, span: running.op?.span });
      return true;
    }
    case "collect":
      collect(body, before);
      return true;
    case "branch":
      branch(body, role, args, before);
      return true;
    case "cases":
      cases(body, args[0], before);
      return true;
    case "repeat":
      repeat(body, args[0], args[1], before);
      return true;
    case "loop":
      iterate(body, role.kind, args[0], args[1], before);
      return true;
    case "return":
      return leaveChecked(body, before);
    default:
      return false;
  }
}

function apply(body: Body, target: Operand, before: State): void {
  if (target.constant instanceof Fn) {
    call(body, { fn: target.constant });
    return;
  }
  if (target.type === "any") body.exitIf(`${target.js} instanceof ${globals.Fn}`, before);
  body.state.stack.push(target);
}
