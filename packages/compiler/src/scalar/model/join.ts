import type { Body, Placeholder } from "./body.js";
import { converted, type Operand, type Shape, widen } from "./operand.js";
import type { State } from "./state.js";

interface Arrival {
  readonly state: State;
  readonly line: Placeholder;
  readonly lineNumber: number;
}

/** A point that several paths lead to: the end of an `if`, a loop or a function with `return`. */
export class Join {
  private readonly label: string;
  private readonly arrivals: Arrival[] = [];

  private readonly outer: object | undefined;

  constructor(private readonly body: Body) {
    this.outer = body.custody.join;
    body.enter(this);
    this.label = body.unit.freshName("join");
    body.emit(`${this.label}: {`);
  }

  /** Jumps to the join in the given state. */
  arrive(state: State = this.body.state): void {
    const line = { text: "" };
    this.arrivals.push({ state: state.clone(), line, lineNumber: this.body.lines.length });
    this.body.emit(line);
  }

  /** Translates a path that ends at the join, if it ends at all. */
  path(translate: () => void): void {
    if (this.body.reaches(translate)) this.arrive();
  }

  /** Goes on from the join. A path that left more or fewer values than most did hands back instead. */
  close(): void {
    const { body } = this;
    const arrivals = this.arrivals.filter(({ line, lineNumber }) => body.lines[lineNumber] === line);
    body.emit("}");
    body.enter(this.outer);
    if (arrivals.length === 0) body.stop();
    const [joining] = arrivals
      .map(({ state }) => arrivals.filter((other) => other.state.linesUpWith(state)))
      .sort((a, b) => b.length - a.length);
    const slots = joining.map(({ state }) => state.slots());
    const merged = slots[0].map((_, i) => this.merge(slots.map((own) => own[i])));
    for (const arrival of arrivals) {
      const own = slots[joining.indexOf(arrival)];
      arrival.line.text = own ? `${assignments(merged, own)} break ${this.label};` : body.exit(arrival.state);
    }
    body.state = joining[0].state.withSlots(merged);
  }

  private merge(operands: readonly Operand[]): Operand {
    const [first] = operands;
    if (operands.every(({ js, type }) => js === first.js && type === first.type)) return first;
    return { js: this.body.unit.freshName(), type: operands.reduce<Shape>(widen, first).type };
  }
}

function assignments(targets: readonly Operand[], sources: readonly Operand[]): string {
  return targets
    .map((target, i) =>
      target.js === sources[i].js ? "" : `var ${target.js} = ${converted(sources[i], target.type)};`,
    )
    .join("");
}
