// In `sum f'xs` the total is worked out as the items come. They are collected too, since the interpreter may need them.

import { type Fold, stepFor, type Unboxed } from "@xs-lang/core/internal";
import { fits } from "../../generate.js";
import { applied } from "../../inline-kernel.js";
import type { Body } from "./body.js";
import { boxed, hasType, isUnboxed, type Operand } from "./operand.js";

export class RunningTotal {
  /** A variable that is NaN once the total has had to be given up. */
  private readonly js: string;
  private readonly itemTypes = new Set<Unboxed>();

  private constructor(
    private readonly body: Body,
    private readonly fold: Fold,
  ) {
    this.js = body.define("int", `${fold.start}`).js;
  }

  /** One for a map that starts now, if the next token is sure to reduce it. */
  static before(body: Body): RunningTotal | undefined {
    const { nextRole, nextCell } = body.state;
    const isSure = nextRole?.is === "reduce" && nextCell && !body.state.scopeBinding(nextCell);
    return isSure && typeof nextRole.fold.start === "number" ? new RunningTotal(body, nextRole.fold) : undefined;
  }

  add(item: Operand): void {
    const { body, js } = this;
    const type = isUnboxed(item.type) ? item.type : "int";
    const step = stepFor(this.fold, type);
    this.itemTypes.add(type);
    if (!step || item.isDeferred) {
      body.emit(`${js} = NaN;`);
      return;
    }
    const next = applied(body.unit.constants, step.apply, js, item.js);
    const isNumber = isUnboxed(item.type) ? "" : `${hasType(item.js, "int")} && `;
    const isKnown = `${isNumber}${js} === ${js}`;
    body.emit(
      step.gives === "int"
        ? `if (!(${isKnown} && ${fits(js, next)})) ${js} = NaN;`
        : `${js} = ${isKnown} ? ${next} : NaN;`,
    );
  }

  /** When the word's result need not be worked out from the list, and source for it. `count` is the list's length. */
  outcome(count: string): { readonly isKnown: string; readonly result: string } | undefined {
    const { js, fold, itemTypes } = this;
    const [itemType] = itemTypes;
    const step = itemTypes.size === 1 ? stepFor(fold, itemType) : undefined;
    if (!step) return undefined;
    const total = boxed({ js: step.gives === "int" ? `${js} + 0` : js, type: step.gives });
    const result = `${this.body.unit.constants.nameOf(fold.finish)}(${total}, ${count})`;
    return { isKnown: `${js} === ${js} && ${count} > 0`, result };
  }
}
