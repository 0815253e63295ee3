import { Checked } from "@xs-lang/core/internal";
import type { Cell } from "@xs-lang/runtime/internal";
import { Body, type Later } from "../model/body.js";
import { converted, covers, generalise, isUnboxed, type Operand, type Shape, widen } from "../model/operand.js";
import { type ProcedurePlan, Replan } from "../model/plan.js";
import type { Unit } from "../model/unit.js";
import { profileOf } from "../profile.js";
import { StackRoom } from "../stack-room.js";
import { asStackRoom, globals } from "../typed-source.js";
import { beforeCall, type Callee, inline } from "./calls.js";
import { callOpaque } from "./opaque.js";

/** A function of more tokens than this is not written out twice in procedures. */
const WORTH_SHARING = 40;

/** Calls a function as a procedure if it should be one, and says whether it did. */
export function callProcedure(body: Body, callee: Callee): boolean {
  const procedure = procedureFor(body, callee);
  if (!procedure) return false;
  const { unit } = body;
  const before = beforeCall(body, callee);
  if (!procedure.isCallable) {
    procedure.isRecursive ||= isRunning(body, callee);
    if (!procedure.isRecursive) return false;
    // The call at which compiled code is entered has to be inlined, or the interpreter would only offer it again.
    if (body.state.frames.every(({ is }) => is === "floor")) return false;
    callOpaque(body, callee);
    return true;
  }
  body.need(procedure.inputs.length, before);
  body.exitIf("depth >= maxDepth", before);
  if (!unit.countsSteps) body.step(before);
  const inputs = body.state.take(procedure.inputs.length);
  const shapes = admit(procedure.inputs, inputs);
  body.disturb();
  if (!unit.procedures.includes(procedure)) unit.procedures.push(procedure);
  body.calls.push({ callee: procedure, bound: body.state.scopes.flatMap((scope) => [...scope.keys()]) });

  const args = ["depth + 1", ...inputs.map((input, i) => converted(input, shapes[i].type))];
  const returned = body.define("any", `${nameOf(unit, procedure)}(${args.join(", ")})`);
  if (!procedure.results) body.giveUp(body.state);
  body.exitIf("hasLeft", body.state);
  for (const [i, shape] of procedure.results.entries()) {
    const source = `${isUnboxed(shape.type) ? "+" : ""}${i === 0 ? returned.js : `more[${i}]`}`;
    body.state.stack.push({ ...shape, js: body.define(shape.type, source).js });
  }
  return true;
}

/** Translates a procedure into a function declaration. It returns its first result, and puts the rest in `more`. */
export function translateProcedure(unit: Unit, procedure: ProcedurePlan): [Body, source: Later] {
  const body = new Body(unit, procedure);
  const earlierNames = unit.nameCount;
  const inputs = Array.from(procedure.inputs, (shape): Operand => ({ ...(shape as Shape), js: unit.freshName() }));
  for (const { js, type } of inputs) if (isUnboxed(type)) body.emit(`${js} = +${js};`);
  body.state.stack.push(...inputs.toReversed());
  const handBack = body.exit(beforeCall(body, { fn: procedure.fn, name: procedure.name }));
  body.emit(() => {
    const room = new StackRoom(unit.mostNamesInProcedure);
    return `if ((depth & ${room.mask}) === 0 && !${asStackRoom(unit.constants.nameOf(room)).allows("depth", globals.engine.awaitedHeight)}) ${handBack}`;
  });
  body.reaches(() => {
    inline(body, procedure);
    const { stack, marks } = body.state;
    if (marks.length > 0 || stack.length !== (procedure.results ?? stack).length) body.giveUp(body.state);
    if (!procedure.results) {
      procedure.results = stack.map(generalise);
      throw new Replan();
    }
    const shapes = admit(procedure.results, stack);
    const [first = "0", ...rest] = stack.map((result, i) => converted(result, shapes[i].type));
    body.emit(`${rest.map((js, i) => `more[${i + 1}] = ${js};`).join(" ")} return ${first};`);
  });
  unit.mostNamesInProcedure = Math.max(unit.mostNamesInProcedure, unit.nameCount - earlierNames);
  const parameters = ["depth", ...inputs.map(({ js }) => js)].join(", ");
  return [body, () => `function ${nameOf(unit, procedure)}(${parameters}) {\n${body.source}\n}`];
}

/** A procedure finds its free names outside, so none of them may be bound by compiled code that leads to it. */
export function checkFreeNames(bodies: readonly Body[]): void {
  const bodyOf = (procedure: ProcedurePlan): Body => bodies.find((body) => body.procedure === procedure) as Body;
  for (const { callee, bound } of bodies.flatMap((body) => body.calls)) {
    const reached = new Set([bodyOf(callee)]);
    for (const body of reached) for (const next of body.calls) reached.add(bodyOf(next.callee));
    const isFree = (cell: Cell): boolean => [...reached].some((body) => body.freeCells.has(cell));
    if (bound.some(isFree)) {
      callee.isCallable = false;
      throw new Replan();
    }
  }
}

function procedureFor(body: Body, callee: Callee): ProcedurePlan | undefined {
  const { unit } = body;
  const { fn, name } = callee;
  if (name === undefined) return undefined;
  const known = unit.plan.procedures.find((procedure) => procedure.fn === fn && procedure.name === name);
  if (known) return known;
  const earlier = profileOf(unit.engine.linker.codeOf(fn)).procedure;
  if (earlier?.name === name && (earlier.isRecursive || body.procedure)) {
    unit.plan.procedures.push({ ...earlier, inputs: earlier.inputs.slice(), results: earlier.results?.slice() });
    return unit.plan.procedures.at(-1);
  }
  const isRecursive = isRunning(body, callee);
  if (!isRecursive && !isRepeated(body, callee)) return undefined;
  unit.plan.procedures.push({ fn, name, inputs: [], results: undefined, isCallable: true, isRecursive });
  throw new Replan();
}

function isRunning({ state }: Body, { fn, name }: Callee): boolean {
  return state.frames.some((frame) =>
    fn instanceof Checked
      ? frame.is === "checked" && frame.fn === fn
      : frame.is === "code" && frame.code.fn === fn && frame.name === name,
  );
}

/** Functions that call one another, as a parser's do, would otherwise multiply, and V8 takes long over large ones. */
function isRepeated({ unit, procedure }: Body, { fn, feedback }: Callee): boolean {
  const first = unit.inlined.get(fn);
  return procedure !== undefined && first !== undefined && first.by !== feedback && first.size > WORTH_SHARING;
}

/** Widens the planned shapes to cover these operands, starting over if that changes any. */
function admit(shapes: (Shape | undefined)[], operands: readonly Operand[]): Shape[] {
  if (operands.every((operand, i) => shapes[i] && covers(shapes[i], operand))) return shapes as Shape[];
  for (const [i, operand] of operands.entries()) shapes[i] = widen(shapes[i] ?? operand, operand);
  throw new Replan();
}

function nameOf(unit: Unit, procedure: ProcedurePlan): string {
  return `procedure${unit.procedures.indexOf(procedure)}`;
}
