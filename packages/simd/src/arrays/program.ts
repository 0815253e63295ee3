import { Operation } from "./operation.js";

/** The arrays that blocks are read from and come back as. */
export type Items = Uint8Array | Int16Array | Int32Array | Float64Array;

export interface Step {
  readonly index: number;
  readonly operation: Operation;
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

  reduce(operation: Operation, items: Step, nulls: Step = this.constant(0)): Step {
    return this.apply(operation, items, nulls);
  }

  /** One of the operations that use the table, for the `size` integers from `least` up. */
  inTable(operation: Operation, items: Step, least: number, size: number): Step {
    return this.add(operation, items, this.constant(size), least, 0);
  }

  /** A step whose blocks can be read, at least this wide. Reals must ask for 8. */
  output(items: Step, width: number): Step {
    return this.add(Operation.Output, items, items, 0, width);
  }

  private add(operation: Operation, a: Step | undefined, b: Step | undefined, value: number, width: number): Step {
    const index = this.steps.length;
    // An output may be read from its operand's buffer, after all the steps.
    const use = operation === Operation.Output ? Infinity : index;
    if (a) a.lastUse = Math.max(a.lastUse, use);
    if (b) b.lastUse = Math.max(b.lastUse, use);
    const step = { index, operation, a, b, value, width, lastUse: -1 };
    this.steps.push(step);
    return step;
  }
}
