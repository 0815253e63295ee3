import { BLOCK, Operation } from "../../src/arrays/operation";
import { ofBits, ofIntegers, ofReals, quotients, rounded } from "./arithmetic";
import { amongDoubles, exactly, within } from "./comparison";
import { deal, realSumsByGroup, sumsByGroup } from "./groups";
import { insert, isInserted } from "./hash-set";
import { count, extreme, sum, sumOfProducts, sumOfReals } from "./reductions";
import { sums, sumsOfReals } from "./scans";
import { compress, positions } from "./selection";
import { countKeys, dealKeys } from "./sort";
import { Action, MAX_SAFE, Step, setResult } from "./step";
import { isMarked, mark, tally, tallyWidely } from "./table";
import { output } from "./widths";

/** Takes a chunk through the steps from `first` up to `end`, a block at a time. Gives false if one of them fails. */
export function runChunk(first: usize, end: usize, start: i32, length: i32): bool {
  for (let offset = 0; offset < length; offset += BLOCK) {
    if (!runBlock(first, end, start, offset, min(BLOCK, length - offset))) return false;
  }
  return true;
}

function runBlock(first: usize, end: usize, start: i32, offset: i32, length: i32): bool {
  for (let at = first; at < end; at += offsetof<Step>()) {
    const step = changetype<Step>(at);
    const operation = step.operation;
    step.length = operation <= Operation.Positions ? length : min(step.a.length, step.b.length);
    if (operation === Operation.Output && offset === 0) step.count = 0;
    if (step.length === 0) continue;
    if (operation === Operation.Input) takeInput(step, offset);
    else if (operation === Operation.Positions) positions(step, start + offset);
    else if (operation !== Operation.Constant && !actionFor(operation)(step)) return false;
  }
  return true;
}

function takeInput(step: Step, offset: i32): void {
  const width = step.width;
  if (width === 1) setResult(step, width, 0, 255);
  else if (width === 8) setResult(step, width, -MAX_SAFE, MAX_SAFE);
  else setResult(step, width, -f64(u32(1) << (8 * width - 1)), f64(u32(1) << (8 * width - 1)) - 1);
  step.data += offset * width;
}

/** Each is a function of its own, so that V8 compiles and then optimises only those that a program uses. */
function actionFor(operation: Operation): Action {
  switch (operation) {
    case Operation.Add:
      return (step) => ofIntegers(Operation.Add, Operation.AddReals, step);
    case Operation.Subtract:
      return (step) => ofIntegers(Operation.Subtract, Operation.SubtractReals, step);
    case Operation.Multiply:
      return (step) => ofIntegers(Operation.Multiply, Operation.Multiply, step);
    case Operation.Lesser:
      return (step) => ofIntegers(Operation.Lesser, Operation.LesserReal, step);
    case Operation.Greater:
      return (step) => ofIntegers(Operation.Greater, Operation.GreaterReal, step);
    case Operation.Abs:
      return (step) => ofIntegers(Operation.Abs, Operation.AbsReal, step);
    case Operation.Divide:
      return (step) => quotients(Operation.Divide, step);
    case Operation.Remainder:
      return (step) => quotients(Operation.Remainder, step);
    case Operation.FlooredRemainder:
      return (step) => quotients(Operation.FlooredRemainder, step);
    case Operation.And:
      return (step) => ofBits(Operation.And, step);
    case Operation.Or:
      return (step) => ofBits(Operation.Or, step);
    case Operation.Xor:
      return (step) => ofBits(Operation.Xor, step);
    case Operation.AddReals:
      return (step) => ofReals(Operation.AddReals, step);
    case Operation.SubtractReals:
      return (step) => ofReals(Operation.SubtractReals, step);
    case Operation.MultiplyReals:
      return (step) => ofReals(Operation.MultiplyReals, step);
    case Operation.DivideReals:
      return (step) => ofReals(Operation.DivideReals, step);
    case Operation.LesserReal:
      return (step) => ofReals(Operation.LesserReal, step);
    case Operation.GreaterReal:
      return (step) => ofReals(Operation.GreaterReal, step);
    case Operation.AbsReal:
      return (step) => ofReals(Operation.AbsReal, step);
    case Operation.NegateReal:
      return (step) => ofReals(Operation.NegateReal, step);
    case Operation.SquareRoot:
      return (step) => ofReals(Operation.SquareRoot, step);
    case Operation.Floor:
      return (step) => rounded(Operation.Floor, step);
    case Operation.Ceil:
      return (step) => rounded(Operation.Ceil, step);
    case Operation.Round:
      return (step) => rounded(Operation.Round, step);
    case Operation.Equal:
      return (step) => exactly(Operation.Equal, step);
    case Operation.Less:
      return (step) => exactly(Operation.Less, step);
    case Operation.AtMost:
      return (step) => exactly(Operation.AtMost, step);
    case Operation.NearlyEqual:
      return (step) => amongDoubles(Operation.NearlyEqual, step);
    case Operation.ClearlyLess:
      return (step) => amongDoubles(Operation.ClearlyLess, step);
    case Operation.NearlyAtMost:
      return (step) => amongDoubles(Operation.NearlyAtMost, step);
    case Operation.Within:
      return within;
    case Operation.Least:
      return (step) => extreme(Operation.Least, step);
    case Operation.Greatest:
      return (step) => extreme(Operation.Greatest, step);
    case Operation.Compress:
      return compress;
    case Operation.Sums:
      return sums;
    case Operation.SumsOfReals:
      return sumsOfReals;
    case Operation.Count:
      return count;
    case Operation.Sum:
      return sum;
    case Operation.SumOfReals:
      return sumOfReals;
    case Operation.SumOfProducts:
      return sumOfProducts;
    case Operation.Mark:
      return mark;
    case Operation.Tally:
      return tally;
    case Operation.TallyWidely:
      return tallyWidely;
    case Operation.Insert:
      return insert;
    case Operation.IsInserted:
      return isInserted;
    case Operation.IsMarked:
      return isMarked;
    case Operation.SumsByGroup:
      return sumsByGroup;
    case Operation.RealSumsByGroup:
      return realSumsByGroup;
    case Operation.Deal:
      return deal;
    case Operation.CountKeys:
      return countKeys;
    case Operation.DealKeys:
      return dealKeys;
    default:
      return output;
  }
}
