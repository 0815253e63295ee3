// Reading and editing a variable's list or dictionary without letting it escape. `loan.ts` says why.

import type { SoleHolder } from "@xs-lang/core/internal";
import type { Cell } from "@xs-lang/runtime/internal";
import type { Typed } from "../typed-source.js";
import type { Body, Later } from "./body.js";
import { Loan } from "./loan.js";
import type { Operand } from "./operand.js";

/** Source for an edit whose result will replace the variable's value. */
export type HeldEdit = (holder: Typed<SoleHolder>) => string;

/** The loan of an operand that a word has just taken, if it can be followed to here. */
export function loanOf({ custody }: Body, { loan }: Operand, use: "read" | "edit"): Loan | undefined {
  const isFollowed = loan?.custody.join === custody.join && loan?.custody.disturbances === custody.disturbances;
  return isFollowed && !loan?.edit && (use === "read" || !loan?.isRow) ? loan : undefined;
}

/** Source that may do anything with the value. */
export function escaping({ unit }: Body, loan: Loan | undefined, source: string): Later {
  return () => {
    const holder = loan && unit.holderOf(loan.cell);
    return holder ? `(${holder.held} = undefined, ${source})` : source;
  };
}

/** Source for an edit, which is the held one if the result turns out to go straight back to the variable. */
export function editing({ unit }: Body, loan: Loan | undefined, ordinary: string, held: HeldEdit): Later {
  return () => {
    const holder = loan?.isContained ? unit.holderOf(loan.cell) : undefined;
    return holder ? held(holder) : ordinary;
  };
}

/** Marks the operand on top of the stack as such an edit's result. */
export function markEdited({ state, custody, lines }: Body, original: Loan | undefined): void {
  if (!original) return;
  const loan = new Loan(original.cell, original.scope, custody, false, { original, lines: lines.length });
  state.stack.push({ ...(state.stack.pop() as Operand), loan });
}

/** For a value that is being assigned. If it is the edit of that variable's own, with nothing in between, the edit is held. */
export function noteAssignment(body: Body, cell: Cell, { loan }: Operand): void {
  if (loan?.cell !== cell || loan.edit?.lines !== body.lines.length || loan.scope !== body.state.scopeOf(cell)) return;
  loan.giveBack();
  if (!loan.isContained) return;
  loan.edit.original.giveBack();
  body.unit.hold(cell);
  body.disturb();
}
