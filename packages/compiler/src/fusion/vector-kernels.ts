// The steps that do what each vectorised kernel does.
import { nearlyEqual, type VectorName } from "@xs-lang/core/internal";
import { Operation, type Program, type Step } from "@xs-lang/simd/internal";

const SAFE_BITS = 53;
/** Beyond this, the reals that are nearly equal to one may include infinity's neighbours. */
const LARGEST_BANDED = 1e300;

const ONE_STEP: Partial<Record<VectorName, Operation>> = {
  add: Operation.Add,
  subtract: Operation.Subtract,
  multiply: Operation.Multiply,
  divide: Operation.Divide,
  remainder: Operation.Remainder,
  "floored remainder": Operation.FlooredRemainder,
  lesser: Operation.Lesser,
  greater: Operation.Greater,
  abs: Operation.Abs,
  or: Operation.Or,
  xor: Operation.Xor,
  "add reals": Operation.AddReals,
  "subtract reals": Operation.SubtractReals,
  "multiply reals": Operation.MultiplyReals,
  "divide reals": Operation.DivideReals,
  "lesser reals": Operation.LesserReal,
  "greater reals": Operation.GreaterReal,
  "abs reals": Operation.AbsReal,
  "negate reals": Operation.NegateReal,
  sqrt: Operation.SquareRoot,
  floor: Operation.Floor,
  ceil: Operation.Ceil,
  round: Operation.Round,
  "=": Operation.Equal,
  "<": Operation.Less,
  lq: Operation.AtMost,
};

/** Gives `undefined` if these operands have no vector loop. A lone operand is given as both. */
export function applyNamed(program: Program, name: VectorName, a: Step, b: Step): Step | undefined {
  const operation = ONE_STEP[name];
  if (operation !== undefined) return program.apply(operation, a, b);
  const last = constantOf(b);
  switch (name) {
    case "same":
      return a;
    case "and":
      return program.both(a, b);
    case "not":
      return not(program, a);
    case "negate":
      return program.apply(Operation.Subtract, program.constant(0), a);
    case "power":
      return last === 2 ? program.apply(Operation.Multiply, a) : undefined;
    case "power reals":
      return last === 2 ? program.apply(Operation.MultiplyReals, a) : undefined;
    case "shift left":
      return isShift(last) ? program.apply(Operation.Multiply, a, program.constant(2 ** last)) : undefined;
    case "shift right":
      if (!isShift(last)) return undefined;
      return program.apply(Operation.Floor, program.apply(Operation.MultiplyReals, a, program.constant(1 / 2 ** last)));
    case "ne":
      return not(program, program.apply(Operation.Equal, a, b));
    case ">":
      return program.apply(Operation.Less, b, a);
    case "gq":
      return program.apply(Operation.AtMost, b, a);
    case "= reals":
      return nearlyEqualTo(program, a, b);
    case "ne reals":
      return not(program, nearlyEqualTo(program, a, b));
    case "< reals":
      return clearlyLess(program, a, b);
    case "> reals":
      return clearlyLess(program, b, a);
    case "lq reals":
      return nearlyAtMost(program, a, b);
    case "gq reals":
      return nearlyAtMost(program, b, a);
    default:
      return undefined;
  }
}

function not(program: Program, flags: Step): Step {
  return program.apply(Operation.Xor, flags, program.constant(1));
}

function nearlyEqualTo(program: Program, a: Step, b: Step): Step {
  if (!hasBand(a) && !hasBand(b)) return program.apply(Operation.NearlyEqual, a, b);
  return program.both(nearlyAtMost(program, a, b), nearlyAtMost(program, b, a));
}

function clearlyLess(program: Program, a: Step, b: Step): Step {
  if (hasBand(a)) return program.apply(Operation.AtMost, program.constant(edgeOfBand(a.value, 1).outside), b);
  if (hasBand(b)) return program.apply(Operation.AtMost, a, program.constant(edgeOfBand(b.value, -1).outside));
  return program.apply(Operation.ClearlyLess, a, b);
}

function nearlyAtMost(program: Program, a: Step, b: Step): Step {
  if (hasBand(a)) return program.apply(Operation.AtMost, program.constant(edgeOfBand(a.value, -1).inside), b);
  if (hasBand(b)) return program.apply(Operation.AtMost, a, program.constant(edgeOfBand(b.value, 1).inside));
  return program.apply(Operation.NearlyAtMost, a, b);
}

/** The reals that are nearly equal to a constant form a band, and comparing with its edges needs no tolerance. */
function hasBand(step: Step): boolean {
  return Math.abs(constantOf(step) ?? Infinity) <= LARGEST_BANDED;
}

/** The furthest real in a direction that is nearly equal to `middle`, and the next. */
function edgeOfBand(middle: number, direction: 1 | -1): { inside: number; outside: number } {
  let inside = middle;
  let outside = middle + direction * (Math.abs(middle) * 2e-13 + 4 * Number.MIN_VALUE);
  for (;;) {
    const between = inside + (outside - inside) / 2;
    if (between === inside || between === outside) return { inside, outside };
    if (nearlyEqual(between, middle)) inside = between;
    else outside = between;
  }
}

function constantOf(step: Step): number | undefined {
  return step.operation === Operation.Constant ? step.value : undefined;
}

function isShift(count: number | undefined): count is number {
  return count !== undefined && count >= 0 && count <= SAFE_BITS;
}
