import type { Body } from "../model/body.js";
import type { HeldEdit } from "../model/holding.js";
import { hasType, isUnknown, type Operand, type Type } from "../model/operand.js";

/** Source for a word's result as the interpreter holds it, which is right if all the conditions hold. */
export interface FastPath {
  readonly conditions: readonly string[];
  readonly result: string;
  /** The result's type, if that is known. */
  readonly type?: Type;
  /** A list or dictionary that this only reads items of, unless it has a `held` edit for it. */
  readonly container?: Operand;
  readonly held?: HeldEdit;
  /** How many levels into the container it reads or edits, if not one. */
  readonly depth?: number;
}

/** The conditions for operands to have a type, or `undefined` if they cannot have it. */
export function haveType(operands: readonly Operand[], type: Type): string[] | undefined {
  const doubtful = operands.filter((operand) => operand.type !== type);
  return doubtful.every(isUnknown) ? doubtful.map(({ js }) => hasType(js, type)) : undefined;
}

export function temporary(body: Body): string {
  const name = body.unit.freshName();
  body.emit(`var ${name};`);
  return name;
}
