import type { Body } from "../model/body.js";
import { isUnboxed, type Operand } from "../model/operand.js";
import type { PendingLoop } from "../model/state.js";

/**
 * Opens a JavaScript loop, and gives the text that closes it.
 *
 * When V8 switches to optimised code in mid-loop, it keeps that loop's variables boxed for good, and it may go on using
 * that code for every later entry. Only a loop that starts afresh from values marked with `+` gets them unboxed. So the
 * outermost loop breaks off after a few rounds and starts again.
 */
export function openLoop(body: Body, slots: readonly Operand[]): string {
  const { unit } = body;
  const { isRoot, index, count } = body.state.frames.at(-1) as PendingLoop;
  // Outer variables are only all known once the rest has been translated.
  const markNumbers = (): string => {
    const assigned = [...unit.variables.values()].filter(({ isAssigned }) => isAssigned && !body.procedure);
    const changing = [index, ...slots.filter(({ constant }) => constant === undefined), ...assigned];
    return changing.map(({ js, type }) => (isUnboxed(type) ? `${js} = +${js};` : "")).join(" ");
  };
  const restart = isRoot ? body.define("int", `${index.js} + 4`) : undefined;
  // Worked out now, since V8 discards its code on reaching arithmetic that it has not seen run.
  const never = restart && body.define("int", `${count?.js} + 4`);
  if (restart) body.emit("for (;;) {");
  body.emit(markNumbers);
  body.emit(restart ? `while (${index.js} < ${restart.js}) {` : "for (;;) {");
  return restart ? `} ${restart.js} = ${never?.js}; }` : "}";
}
