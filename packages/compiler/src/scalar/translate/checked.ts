import type { TypeLetter } from "@xs-lang/core";
import { type Checked, type CheckedName, Literal, lettersOf } from "@xs-lang/core/internal";
import type { Body } from "../model/body.js";
import { Join } from "../model/join.js";
import type { Operand, Type } from "../model/operand.js";
import { isolationOf, type State } from "../model/state.js";
import { asLetters, globals } from "../typed-source.js";
import { beforeCall, type Callee, runTokens } from "./calls.js";

const LETTERS: Partial<Record<Type, TypeLetter>> = { int: "Z", real: "R", bool: "B", list: "L", text: "S", dict: "D" };

/** Inlines a `def` word. A type that names a variable is left to the interpreter. */
export function inlineChecked(body: Body, fn: Checked, callee: Callee): void {
  const { unit } = body;
  const { variables, linker } = unit.engine;
  const { inputs, outputs, name } = fn;
  const before = beforeCall(body, callee);
  const cells = [...outputs, ...inputs].map((parameter) => variables.cell(parameter.name));
  if (!(fn.body instanceof Literal) || cells.some((cell) => cell.sealed)) body.giveUp(before);
  body.need(inputs.length, before);
  const values = body.state.take(inputs.length);
  for (const [i, input] of inputs.entries()) check(body, values[i], input, before);
  if (unit.countsSteps) body.step(before);

  const initial = [...outputs.map(() => unit.operandOf(null)), ...values];
  for (const cell of cells) unit.written.add(cell);
  body.state.frames.push({ is: "checked", fn, height: body.state.stack.length, marks: body.state.marks.length });
  body.state.scopes.push(new Map(cells.map((cell, i) => [cell, initial[i]])));
  const end = new Join(body);
  body.returns.push(end);
  end.path(() => {
    runTokens(body, linker.codeOf(fn.body), { name });
    forgetLocals(body.state, fn);
  });
  body.returns.pop();
  end.close();

  if (body.state.depth > 0) body.giveUp(body.state);
  const results = cells.slice(0, outputs.length).map((cell) => body.lookUp(cell) as Operand);
  for (const [i, output] of outputs.entries()) check(body, results[i], output, body.state);
  body.state.scopes.pop();
  body.state.frames.pop();
  body.state.stack.push(...results.reverse());
}

/** `return`: drops the frames, scopes and hidden stacks above the innermost checked function, and jumps to its end. */
export function leaveChecked(body: Body, before: State): never {
  const { state } = body;
  const position = state.frames.findLastIndex((frame) => frame.is === "checked");
  const target = state.frames[position];
  if (target?.is !== "checked") return body.giveUp(before);
  const dropped = state.unwindTo(position + 1);
  state.stack.splice(dropped.map(isolationOf).find((height) => height !== undefined) ?? state.stack.length);
  state.marks.splice(target.marks);
  forgetLocals(state, target.fn);
  body.returns.at(-1)?.arrive();
  return body.stop();
}

/** Only the outputs matter from here on, and without the rest all ways of ending line up. */
function forgetLocals({ scopes }: State, { outputs }: Checked): void {
  const bindings = [...scopes[scopes.length - 1]];
  scopes[scopes.length - 1] = new Map(bindings.filter(([cell]) => outputs.some(({ name }) => name === cell.name)));
}

function check(body: Body, operand: Operand, { type }: CheckedName, otherwise: State): void {
  const alternatives = type.map(lettersOf);
  if (alternatives.includes(undefined)) body.giveUp(otherwise);
  if (type.includes("any")) return;
  const letters = new Set(alternatives.flat());
  const letter = LETTERS[operand.type];
  if (letter === undefined)
    body.exitIf(`!${asLetters(body.unit.constants.nameOf(letters)).has(globals.typeOf(operand.js))}`, otherwise);
  else if (!letters.has(letter)) body.giveUp(otherwise);
}
