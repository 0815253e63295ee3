// `v::i put x v` may overwrite the list if nothing but `v` can reach it, which a `SoleHolder` knows at run time. It has to
// forget whenever the value might get anywhere else. So every reading of a variable is taken to let the value escape,
// unless it goes straight to one word that only looks into it, or edits it for that same variable.

import type { Cell } from "@xs-lang/runtime/internal";

/** The stretch of code in which a loan can be followed. */
export interface Custody {
  /** The innermost branch or loop. */
  readonly join: object | undefined;
  /** How often code has come by that may overwrite a value, or keep a copy of the stack. */
  readonly disturbances: number;
}

/** A list or dictionary on the stack, of which all the uses are counted. */
export class Loan {
  private takers = 0;
  private isReturned = false;

  constructor(
    readonly cell: Cell,
    /** Which scope binds the variable, or -1 for one outside. */
    readonly scope: number,
    readonly custody: Custody,
    /** Whether this is one of the items of the variable's value. */
    readonly isRow: boolean,
    /** For the result of an edit: what was edited, and how many lines had been written at its end. */
    readonly edit?: { readonly original: Loan; readonly lines: number },
  ) {}

  /** Whether the value got nowhere. That is only known once everything has been translated. */
  get isContained(): boolean {
    return this.isReturned && this.takers === 1;
  }

  countTaker(): void {
    this.takers++;
  }

  /** Its taker keeps nothing of the value but its items. */
  giveBack(): void {
    this.isReturned = true;
  }
}
