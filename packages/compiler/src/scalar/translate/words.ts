import { Fn } from "@xs-lang/core";
import type { Feedback, LoadedWord } from "@xs-lang/runtime/internal";
import type { Body, ExitOptions } from "../model/body.js";
import { isUnknown, type Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { globals } from "../typed-source.js";
import { bind } from "./binding.js";
import { branch, cases } from "./branches.js";
import { beforeCall, type Callee, call } from "./calls.js";
import { leaveChecked } from "./checked.js";
import { iterate, repeat } from "./loops.js";
import { callOpaque, siteAt, turningOpaque } from "./opaque.js";
import { applyPlainWord, isPlain } from "./plain-words.js";
import { collect, spread } from "./short-lists.js";
import { fillTemplate, print } from "./text.js";
import { shortCircuit, tryFunction, update } from "./waiting-words.js";

/** Translates a built-in word, by what its definition says about it and never by its name. */
export function applyWord(body: Body, loaded: LoadedWord, callee: Callee): void {
  const before = beforeCall(body, callee);
  const { parameters } = loaded.signature();
  const feedback = callee.feedback ?? loaded;
  body.need(parameters.length, before);
  const args = body.state.take(parameters.length);
  const areFunctionsKnown = parameters.every(({ types }, i) => types.join() !== "F" || args[i].constant instanceof Fn);
  const isSeenThrough = loaded.word.role && areFunctionsKnown && !siteAt(before, loaded).isOpaque;
  if (isSeenThrough && applyControlRole(body, loaded, args, before, feedback)) return;
  if (isPlain(loaded)) {
    applyPlainWord(body, loaded, args, before, feedback);
  } else {
    body.state.stack.push(...args.reverse());
    callOpaque(body, callee);
  }
}

/** Says whether the word's role is one of those that use the machine, and covers these arguments. */
function applyControlRole(
  body: Body,
  loaded: LoadedWord,
  args: readonly Operand[],
  before: State,
  feedback: Feedback,
): boolean {
  const { stack, marks } = body.state;
  const { role } = loaded.word;
  const functionAt = (position: number): Fn => args[position].constant as Fn;
  switch (role?.is) {
    case "shuffle": {
      const operands = role.leaves.length > args.length ? args.map((arg) => body.made(arg)) : args;
      stack.push(...role.leaves.map((position) => operands[position]).reverse());
      return true;
    }
    case "bind":
    case "bindAndKeep":
    case "assign":
      bind(body, role.is, args[0], before);
      return true;
    case "swapAndApply":
    case "apply":
      stack.push(...args.slice(1));
      apply(body, args[0], before, turningOpaque(siteAt(before, loaded)));
      return true;
    case "mark": {
      const { span } = before.token ?? body.giveUp(before);
      marks.push({ height: stack.length, span });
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
      repeat(body, args[0], functionAt(1), before);
      return true;
    case "loop":
      iterate(body, role.kind, functionAt(0), args.slice(1), before);
      return true;
    case "spread":
      return spread(body, args[0], before, feedback);
    case "template":
      return fillTemplate(body, role, args[0], before);
    case "print":
      print(body, loaded, role, args[0], before);
      return true;
    case "attempt":
      tryFunction(body, loaded, functionAt(0), functionAt(1));
      return true;
    case "shortCircuit":
      shortCircuit(body, loaded, role.settledBy, args[0], functionAt(1), before);
      return true;
    case "update":
      update(
        body,
        { word: loaded, role, place: body.made(args[0]), container: body.made(args[2]) },
        functionAt(1),
        before,
      );
      return true;
    case "return":
      return leaveChecked(body, before);
    default:
      return false;
  }
}

function apply(body: Body, target: Operand, before: State, options: ExitOptions): void {
  if (target.constant instanceof Fn) {
    call(body, { fn: target.constant });
    return;
  }
  if (isUnknown(target)) body.exitIf(`${target.js} instanceof ${globals.Fn}`, before, options);
  body.state.stack.push(target);
}
