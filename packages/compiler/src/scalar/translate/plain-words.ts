import type { Kernel } from "@xs-lang/core";
import { kernelCase, type Parameter, type ParameterType, type Unboxed } from "@xs-lang/core/internal";
import { type Feedback, type LoadedWord, SEEN_FUSED, SEEN_OTHER } from "@xs-lang/runtime/internal";
import { overflows } from "../../generate.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, isUnboxed, type Operand, type Type, typeSeen, unboxed } from "../model/operand.js";
import type { State } from "../model/state.js";
import { asList, globals } from "../paths.js";
import { fastPathsOf } from "./fast-paths.js";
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
export function isPlain({ word: { effects }, signature }: LoadedWord): boolean {
  return (effects === "none" || effects === "settings") && signature.results !== undefined;
}

/** A plain word is inlined if it has a kernel for its arguments, and otherwise called. */
export function applyPlainWord(
  body: Body,
  loaded: LoadedWord,
  args: readonly Operand[],
  before: State,
  feedback: Feedback,
): void {
  const { role, run, effects } = loaded.word;
  const { results = 0 } = loaded.signature;
  // Next to a loop over a long list the interpreter costs nothing, and it is what fuses such loops.
  if (feedback.seen & SEEN_FUSED || role?.is === "fail") body.giveUp(before);
  if (effects === "settings") body.unit.changesState = true;
  const kernel = role?.is === "scalar" ? role.kernel : run.kernel;
  if (kernel && inlineKernel(body, kernel, args, before, feedback)) return;
  const product = deferProduct(body, loaded, args, feedback);
  if (product || (role?.is === "length" && args[0].type === "list")) {
    body.state.stack.push(product ?? body.define("int", `${asList(args[0].js).length}`));
    return;
  }

  const general = callSource(body, loaded, args);
  const source = fastPathsOf(body, loaded.word, args, general).reduceRight(
    (otherwise, { conditions, result }) => `${[...conditions, "true"].join(" && ")} ? (${result}) : ${otherwise}`,
    general,
  );
  attempt(body, source, before, (returned) => {
    if (results === 1) {
      pushResult(body, returned, feedback);
    } else {
      for (let i = results - 1; i >= 0; i--)
        body.state.stack.push(body.define("any", globals.toResult(`${returned.js}[${i}]`)));
    }
  });
}

/**
 * Works out part of a word that changes nothing before it fails, so that the interpreter can go on from `retry` to raise
 * the error. A note hands back too, since only the interpreter knows its place. Once that place has given one, it need not.
 */
export function attempt(body: Body, source: string, retry: State, use?: (result: Operand) => void): Operand {
  const isSilent = body.unit.engine.notes.isSilent(retry.token?.span);
  const mute = (isMuted: boolean): string => (isSilent ? `${globals.engine.notes.isMuted} = ${isMuted};` : "");
  body.emit(`try { ${mute(true)}`);
  const result = body.define("any", source);
  body.emit(mute(false));
  use?.(result);
  body.emit(`} catch { ${mute(false)}${body.exit(retry)} }`);
  return result;
}

function inlineKernel(
  body: Body,
  kernel: Kernel,
  args: readonly Operand[],
  before: State,
  { seen }: Feedback,
): boolean {
  if (!args.every(({ type }) => isUnboxed(type))) return false;
  const [a, b = a] = args;
  const chosen = kernelCase(kernel, a.type as Unboxed, b.type as Unboxed);
  // An integer result that has once been too large is left to the word.
  if (!chosen || (chosen.gives === "int" && seen & SEEN_OTHER)) return false;
  const source = `${body.unit.constants.nameOf(chosen.apply)}(${a.js}, ${b.js})${chosen.isRounding ? " + 0" : ""}`;
  const result = body.define(chosen.gives, source);
  if (chosen.gives === "int") body.exitIf(overflows(result.js), before, { isSurprise: true });
  body.state.stack.push(result);
  return true;
}

function callSource({ unit: { constants } }: Body, { word, signature }: LoadedWord, args: readonly Operand[]): string {
  const accepted = ({ types, accept }: Parameter, operand: Operand): string =>
    word.run.kernel || TAKEN_AS_IS[operand.type].some((type) => types.includes(type))
      ? boxed(operand)
      : `${constants.nameOf(accept)}(${boxed(operand)})`;
  const values = signature.parameters.map((parameter, i) => accepted(parameter, args[i]));
  return `${constants.nameOf(word.run)}(${[...values, globals.engine].join(", ")})`;
}

/** Bets that the result has the type that it has always had here. */
export function pushResult(body: Body, { js }: Operand, feedback: Feedback): void {
  const type = typeSeen(feedback.seen);
  if (type === "any") {
    body.state.stack.push(body.define(type, `typeof ${js} === "string" ? ${js} : ${globals.toResult(js)}`));
    return;
  }
  const test = type === "int" ? `Number.isSafeInteger(${js})` : hasType(js, type);
  const after = body.state.clone();
  after.stack.push({ js, type: "any" });
  body.exitIf(`!(${test}) && (${js} = ${globals.toResult(js)}, !(${test}))`, after, { isSurprise: true, feedback });
  body.state.stack.push(body.define(type, type === "int" ? `${js} + 0` : unboxed(js, type)));
}
