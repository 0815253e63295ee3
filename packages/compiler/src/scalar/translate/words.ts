import { Fn } from "@xs-lang/core";
import type { Feedback, LoadedWord } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import type { Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { bind } from "./binding.js";
import { branch, cases } from "./branches.js";
import { beforeCall, type Callee } from "./calls.js";
import { raise, tryFunction } from "./catching.js";
import { leaveChecked } from "./checked.js";
import { callWithEntries } from "./entries-in-scope.js";
import { apply, loopWith, send } from "./given-functions.js";
import { repeat } from "./loops.js";
import { callOpaque, siteAt } from "./opaque.js";
import { applyPlainWord, isPlain } from "./plain-words.js";
import { collect, spread } from "./short-lists.js";
import { fillTemplate, print } from "./text.js";
import { shortCircuit, update } from "./waiting-words.js";

/** Translates a built-in word, by what its definition says about it and never by its name. */
export function applyWord(body: Body, loaded: LoadedWord, callee: Callee): void {
  const before = beforeCall(body, callee);
  const { parameters } = loaded.signature();
  const feedback = callee.feedback ?? loaded;
  body.need(parameters.length, before);
  const args = body.state.take(parameters.length);
  const areFunctionsKnown = parameters.every(({ types }, i) => types.join() !== "F" || args[i].constant instanceof Fn);
  const { role } = loaded.word;
  const isSeenThrough = role && (areFunctionsKnown || role.is === "loop") && !siteAt(before, loaded).isOpaque;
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
      return apply(body, args, before, siteAt(before, loaded));
    case "send":
      return send(body, role, args, before, siteAt(before, loaded));
    case "scoped":
      return callWithEntries(body, args[0], functionAt(1), before, siteAt(before, loaded));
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
      return loopWith(body, role.kind, args, before, siteAt(before, loaded));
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
    case "fail":
      return raise(body, role, args[0], before);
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
