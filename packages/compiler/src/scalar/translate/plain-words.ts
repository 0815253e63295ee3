import type { Kernel } from "@xs-lang/core";
import { kernelCase, type Parameter, type ParameterType, type Unboxed } from "@xs-lang/core/internal";
import { type Feedback, type LoadedWord, SEEN_FUSED, SEEN_OTHER, SEEN_REAL } from "@xs-lang/runtime/internal";
import { fits } from "../../generate.js";
import { applied } from "../../inline-kernel.js";
import { deferKeys, deferRestOfList } from "../fast-paths/containers.js";
import { fastPathsOf } from "../fast-paths/of-words.js";
import { deferRestOfText } from "../fast-paths/strings.js";
import type { Body, ExitOptions, Later } from "../model/body.js";
import { editing, escaping, loanOf, markEdited } from "../model/holding.js";
import { boxed, isUnboxed, type Operand, type Type, typeSeen, unboxed } from "../model/operand.js";
import type { State } from "../model/state.js";
import { globals } from "../typed-source.js";
import { attempt } from "./attempt.js";
import { expectingFailure, recoveryFor } from "./catching.js";
import { countThrough } from "./items.js";
import { deferProduct } from "./products.js";

/** The parameter types that take an operand of each type as it is. */
const TAKEN_AS_IS: Readonly<Record<Type, readonly ParameterType[]>> = {
  int: ["any", "Z", "num", "int"],
  real: ["any", "R", "num"],
  bool: ["any", "B", "num"],
  list: ["any", "L", "items"],
  text: ["any", "S"],
  dict: ["any", "D"],
  any: ["any"],
};

/** Whether a word only turns arguments into results. */
export function isPlain(loaded: LoadedWord): boolean {
  const { effects } = loaded.word;
  return (effects === "none" || effects === "settings") && loaded.signature().results !== undefined;
}

/** A plain word is inlined if it has a kernel for its arguments, and otherwise called. */
export function applyPlainWord(
  body: Body,
  loaded: LoadedWord,
  given: readonly Operand[],
  before: State,
  feedback: Feedback,
): void {
  const { role, run, effects } = loaded.word;
  const args = given.map((operand, i) =>
    operand.rest && !(role?.is === "take" && i === 1) ? body.made(operand) : operand,
  );
  const { results = 0 } = loaded.signature();
  if (countThrough(body, role, args, before)) return;
  // Next to a loop over a long list the interpreter costs nothing, and it is what fuses such loops.
  if (feedback.seen & SEEN_FUSED || role?.is === "fail") body.giveUp(before);
  if (effects === "settings") body.unit.changesState = true;
  const recover = results <= 1 ? recoveryFor(body, loaded, before) : undefined;
  if (recover) {
    const source = callSource(body, loaded, args);
    const result = attempt(body, results === 1 ? globals.toResult(source) : source, before, { recover });
    if (results === 1) pushResult(body, result, feedback);
    return;
  }
  const exit = expectingFailure(body, loaded, before);
  const kernel = role?.is === "scalar" ? role.kernel : run.kernel;
  if (kernel && inlineKernel(body, kernel, args, before, feedback, exit)) return;
  const product = deferProduct(body, loaded, args, feedback);
  if (product) {
    body.state.stack.push(product);
    return;
  }
  const general = callSource(body, loaded, args);
  const deferred = deferredPart(body, loaded, args, globals.toResult(general));
  if (deferred) {
    body.state.stack.push(deferred);
    return;
  }
  if (results === 1) {
    applyForOneResult(body, loaded, args, globals.toResult(general), before, feedback, exit);
    return;
  }
  const use = ({ js }: Operand): void => {
    for (let i = results - 1; i >= 0; i--) body.state.stack.push(body.define("any", globals.toResult(`${js}[${i}]`)));
  };
  attempt(body, general, before, { use, exit });
}

/** A part of a container that the next word can read without its being made. */
function deferredPart(
  body: Body,
  { word }: LoadedWord,
  [first, second]: readonly Operand[],
  general: string,
): Operand | undefined {
  if (word.role?.is === "keys") return deferKeys(body, first, general);
  const deferRest = second?.type === "text" ? deferRestOfText : deferRestOfList;
  return word.role?.is === "drop" ? deferRest(body, first, second, general) : undefined;
}

function applyForOneResult(
  body: Body,
  { word }: LoadedWord,
  args: readonly Operand[],
  general: string,
  before: State,
  feedback: Feedback,
  exit: ExitOptions,
): void {
  const paths = fastPathsOf(body, word, args, general, feedback.seen);
  const [path] = paths;
  const loan = path?.container && loanOf(body, path.container, path.held ? "edit" : "read");
  if (!path?.held) loan?.giveBack();
  // A fast path that is sure to give the expected type needs no test of it.
  const isTyped =
    paths.length > 0 &&
    paths.every(({ type, conditions }) => type === typeSeen(feedback.seen) && conditions.length > 0);
  const wasCalled = isTyped ? body.define("any", "false").js : undefined;
  const source = paths.reduceRight<Later>(
    (otherwise, { conditions, result, held }) => {
      const fast = held ? editing(body, loan, result, held) : () => result;
      return conditions.length === 0
        ? () => `(${fast()})`
        : () => `${conditions.join(" && ")} ? (${fast()}) : ${otherwise()}`;
    },
    escaping(body, loan, wasCalled ? `(${wasCalled} = true, ${general})` : general),
  );

  const type = path?.conditions.length === 0 ? path.type : undefined;
  // Comparing and measuring cannot fail.
  if (type && isUnboxed(type)) body.state.stack.push(body.define(type, () => unboxed(source(), type)));
  else if (type) body.state.stack.push({ ...attempt(body, source, before, { exit }), type });
  else pushResult(body, attempt(body, source, before, { exit }), feedback, wasCalled);
  if (!loan) return;
  if (path.held) {
    if (path.depth === 2) body.unit.grids.add(loan.cell);
    markEdited(body, loan);
  } else if (!loan.isRow && (path.depth ?? 1) === 1) {
    body.state.stack.push(body.lent(loan.cell, body.state.stack.pop() as Operand, true));
  }
}

function inlineKernel(
  body: Body,
  kernel: Kernel,
  args: readonly Operand[],
  before: State,
  { seen }: Feedback,
  exit: ExitOptions,
): boolean {
  if (!args.every(({ type }) => isUnboxed(type))) return false;
  const [a, b = a] = args;
  const chosen = kernelCase(kernel, a.type as Unboxed, b.type as Unboxed);
  // An integer result that has once been too large is left to the word.
  if (!chosen || (chosen.gives === "int" && seen & SEEN_OTHER)) return false;
  const source = `${applied(body.unit.constants, chosen.apply, a.js, b.js)}${chosen.isRounding ? " + 0" : ""}`;
  const result = body.define(chosen.gives, source);
  if (chosen.gives === "int") body.exitIf(`!${fits(result.js)}`, before, { ...exit, isSurprise: true });
  body.state.stack.push(result);
  return true;
}

function callSource({ unit: { constants } }: Body, loaded: LoadedWord, args: readonly Operand[]): string {
  const { word } = loaded;
  const accepted = ({ types, accept }: Parameter, operand: Operand): string =>
    word.run.kernel || TAKEN_AS_IS[operand.type].some((type) => types.includes(type))
      ? boxed(operand)
      : `${constants.nameOf(accept)}(${boxed(operand)})`;
  const values = loaded.signature().parameters.map((parameter, i) => accepted(parameter, args[i]));
  return `${constants.nameOf(word.run)}(${[...values, globals.engine].join(", ")})`;
}

/** Bets that the result has the type that it has always had here. */
function pushResult(body: Body, result: Operand, feedback: Feedback, inDoubt?: string): void {
  const after = body.state.clone();
  after.stack.push(result);
  const narrowed = body.narrow(result, typeSeen(feedback.seen), after, { isSurprise: true, feedback }, inDoubt);
  body.state.stack.push(
    narrowed.type === "any" && feedback.seen & SEEN_REAL ? { ...narrowed, hasBeenReal: true } : narrowed,
  );
}
