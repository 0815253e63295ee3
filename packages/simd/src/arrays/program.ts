import { Operation } from "./operation.js";

/** The arrays that chunks are read from and come back as. */
export type Items = Uint8Array | Int16Array | Int32Array | Float64Array;

export interface Step {
  readonly index: number;
  operation: Operation;
  readonly a: Step | undefined;
  readonly b: Step | undefined;
  readonly value: number;
  readonly width: number;
  /** The last step that reads it. */
  lastUse: number;
}

/** The steps that each block of some lists of one length goes through. */
export class Program {
  readonly steps: Step[] = [];
  readonly inputs = new Map<Items, Step>();

  input(items: Items): Step {
    const step = this.inputs.get(items) ?? this.add(Operation.Input, undefined, undefined, 0, items.BYTES_PER_ELEMENT);
    this.inputs.set(items, step);
    return step;
  }

  constant(value: number): Step {
    const width = !Object.is(value | 0, value) ? 8 : value >>> 8 === 0 ? 1 : 4;
    return this.add(Operation.Constant, undefined, undefined, value, width);
  }

  positions(): Step {
    return this.add(Operation.Positions, undefined, undefined, 0, 4);
  }

  apply(operation: Operation, a: Step, b: Step = a): Step {
    return this.add(operation, a, b, 0, 0);
  }

  /** A product of two lists of reals is added as it is made, so nothing else may read it. */
  reduce(operation: Operation, items: Step, nulls?: Step): Step {
    const { a, b } = items;
    const areLists = a && b && a.operation !== Operation.Constant && b.operation !== Operation.Constant;
    const isDotProduct = operation === Operation.SumOfReals && items.operation === Operation.MultiplyReals && areLists;
    if (nulls || !isDotProduct) return this.apply(operation, items, nulls ?? this.constant(0));
    items.operation = Operation.Constant;
    return this.apply(Operation.SumOfProducts, a, b);
  }

  /** `And`. A lower and an upper bound on the same reals become one step, so nothing else may read those two. */
  both(a: Step, b: Step): Step {
    const [above, below] = a.a?.operation === Operation.Constant ? [a, b] : [b, a];
    const [low, items, high] = [above.a, above.b, below.b];
    const areBounds = above.operation === Operation.AtMost && below.operation === Operation.AtMost && below.a === items;
    if (!areBounds || !items || !isRealConstant(low) || !isRealConstant(high)) return this.apply(Operation.And, a, b);
    // A constant is the step that does nothing.
    a.operation = b.operation = Operation.Constant;
    return this.add(Operation.Within, items, high, low.value, 0);
  }

  /** One of the operations that use the table, for the `size` integers from `least` up. */
  inTable(operation: Operation, items: Step, least: number, size: number): Step {
    return this.add(operation, items, this.constant(size), least, 0);
  }

  byGroup(operation: Operation, items: Step, slots: Step, offset: number): Step {
    return this.add(operation, items, slots, offset, 0);
  }

  /** A step whose chunks can be read, at least this wide. Reals must ask for 8. */
  output(items: Step, width: number): Step {
    return this.add(Operation.Output, items, items, 0, width);
  }

  private add(operation: Operation, a: Step | undefined, b: Step | undefined, value: number, width: number): Step {
    const index = this.steps.length;
    if (a) a.lastUse = index;
    if (b) b.lastUse = index;
    const step = { index, operation, a, b, value, width, lastUse: -1 };
    this.steps.push(step);
    return step;
  }
}

function isRealConstant(step: Step | undefined): step is Step {
  return step?.operation === Operation.Constant && step.width === 8;
}
