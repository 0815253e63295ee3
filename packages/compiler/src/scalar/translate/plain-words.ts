import type { Kernel } from "@xs-lang/core";
import { kernelCase, type Parameter, type ParameterType, type Unboxed } from "@xs-lang/core/internal";
import { type Feedback, type LoadedWord, SEEN_FUSED, SEEN_OTHER } from "@xs-lang/runtime/internal";
import { overflows } from "../../generate.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, isUnboxed, type Operand, type Type, typeSeen, unboxed } from "../model/operand.js";
import type { PendingCode, State } from "../model/state.js";
import { asList, globals } from "../paths.js";

/** The parameter types that take an operand of each type as it is. */
const TAKEN_AS_IS: Readonly<Record<Type, readonly ParameterType[]>> = {
  int: ["any", "Z", "num", "int"],
  real: ["any", "R", "num"],
  bool: ["any", "B", "num"],
  list: ["any", "L", "items"],
  any: ["any"],
};

/** A word that only turns arguments into results: inlined if it has a kernel for them, and otherwise called. */
export function applyPlainWord(
  body: Body,
  loaded: LoadedWord,
  args: readonly Operand[],
  before: State,
  feedback: Feedback,
): void {
  const { role, run, effects } = loaded.word;
  const { results } = loaded.signature;
  const isPlain = (effects === "none" || effects === "settings") && results !== undefined;
  // Next to a loop over a long list the interpreter costs nothing, and it is what fuses such loops.
  if (!isPlain || feedback.seen & SEEN_FUSED) body.giveUp(before);
  if (effects === "settings") body.unit.changesState = true;
  const kernel = role?.is === "scalar" ? role.kernel : run.kernel;
  if (kernel && inlineKernel(body, kernel, args, before, feedback)) return;
  if (role?.is === "length" && args[0].type === "list") {
    body.state.stack.push(body.define("int", `${asList(args[0].js).length}`));
    return;
  }

  // These words change nothing before they fail, so the interpreter can run them again to raise the error.
  body.emit("try {");
  // A note hands back too, since only the interpreter knows its place. Once that place has given one, it need not.
  const token = before.frames.findLast((frame): frame is PendingCode => frame.is === "code" && !!frame.op?.span);
  const isSilent = body.unit.engine.notes.isSilent(token?.op?.span);
  if (isSilent) body.emit(`${globals.engine.notes.isMuted} = true;`);
  const returned = body.define("any", callSource(body, loaded, args));
  const unmute = isSilent ? `${globals.engine.notes.isMuted} = false;` : "";
  if (isSilent) body.emit(unmute);
  if (results === 1) {
    pushResult(body, returned, feedback);
  } else {
    for (let i = results - 1; i >= 0; i--)
      body.state.stack.push(body.define("any", globals.toResult(`${returned.js}[${i}]`)));
  }
  body.emit(`} catch { ${unmute}${body.exit(before)} }`);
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
  const general = `${constants.nameOf(word.run)}(${[...values, globals.engine].join(", ")})`;
  const [index, list] = args;
  if (word.role?.is !== "index" || index.type !== "int" || list.type !== "list") return general;
  return `${index.js} >= 0 && ${index.js} < ${asList(list.js).length} ? ${asList(list.js).at(index.js)} : ${general}`;
}

/** Bets that the result has the type that it has always had here. */
function pushResult(body: Body, { js }: Operand, feedback: Feedback): void {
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
