import { Real } from "@xs-lang/core";
import { isTyped, type TypedList } from "@xs-lang/core/internal";
import { overflows } from "../generate.js";
import { Expression, type Step, type Term } from "./expression.js";

/** What becomes of each item. */
export type Sink = { readonly is: "store" | "count" } | ({ readonly is: "reduce" } & Step);

/** Where `numbers` keeps what passes from one stretch of rounds to the next. */
export const COUNT = 0;
export const TOTAL = 1;
/** V8 does not unroll loops, and a round is often cheaper than the checks at the head of a loop. */
const UNROLLED = 4;

/**
 * Writes the one loop that computes an expression. Its source depends only on the expression's form; the lists, numbers
 * and kernels are gathered beside it, so that a loop can be used again for other data.
 */
export class LoopWriter {
  readonly buffers: (Float64Array | Uint8Array)[] = [];
  /** Scalar operands and running results. */
  readonly numbers: number[] = [0, 0];
  readonly kernels: ((a: number, b: number) => number)[] = [];
  private readonly before: string[] = [];
  private readonly round: string[] = [];
  private readonly after: string[] = [];
  private readonly bufferNames = new Map<unknown, string>();
  private nextName = 0;

  /** The body of a function of `buffers`, `numbers`, `out`, `from` and `to`. It returns false where it cannot go on. */
  write(expression: Expression, sink: Sink): string {
    const { operation, terms, isSelection } = expression;
    const count = this.carried(COUNT, "| 0");
    const position = isSelection ? count : "i";
    if (operation.is === "where" && sink.is !== "reduce") {
      // Without a branch, which the processor would guess wrong on irregular data.
      const flag = this.item(terms[0]);
      this.round.push(sink.is === "store" ? `out[${count}] = i;` : "", `${count} += ${flag};`);
    } else {
      const item = this.item(expression);
      if (sink.is === "store") this.round.push(`out[${position}] = ${item};`);
      if (sink.is === "reduce") this.accumulate(sink, item, TOTAL, `${position} === 0`);
      if (isSelection) this.round.push(`${count}++;`);
      else this.after.push(`numbers[${COUNT}] = to;`);
    }
    const round = `round: {\n${this.round.join("\n")}\n} i++;\n`;
    return `${this.before.join("\n")}
      let i = from | 0;
      for (const last = (to - ${UNROLLED}) | 0; i < last; ) { ${round.repeat(UNROLLED)} }
      while (i < to) { ${round} }
      ${this.after.join("\n")}
      return true;`;
  }

  /** Source for a term's item in round `i`. */
  private item(term: Term): string {
    if (!(term instanceof Expression)) {
      if (isTyped(term)) return `${this.buffer(term.data)}[i]`;
      const position = this.numbers.push(term instanceof Real ? term.value : Number(term)) - 1;
      return this.declare(this.before, `numbers[${position}]`);
    }
    const { operation, terms, type } = term;
    if (operation.is === "range") return "i";
    const first = this.item(terms[0]);
    switch (operation.is) {
      case "where":
        this.round.push(`if (${first} === 0) break round;`);
        return "i";
      case "index": {
        const source = this.buffer((terms[1] as TypedList).data);
        this.round.push(`if (!(${first} >= 0 && ${first} < ${source}.length)) return false;`);
        return this.declare(this.round, `${source}[${first}]`);
      }
      case "scan": {
        const hasBegun = this.carried(this.numbers.push(0) - 1);
        const total = this.accumulate(
          { ...operation, gives: type },
          first,
          this.numbers.push(0) - 1,
          `${hasBegun} === 0`,
        );
        if (operation.start === undefined) this.round.push(`${hasBegun} = 1;`);
        return total;
      }
      case "map": {
        const second = terms.length > 1 ? this.item(terms[1]) : first;
        const applied = `${this.kernel(operation.apply)}(${first}, ${second})`;
        const result = this.declare(this.round, operation.isRounding ? `${applied} + 0` : applied);
        if (type === "int") this.round.push(`if (${overflows(result)}) return false;`);
        return result;
      }
    }
  }

  private accumulate({ apply, start, gives }: Step, item: string, position: number, isFirst: string): string {
    this.numbers[position] = start ?? 0;
    const total = this.carried(position);
    const combined = `${this.kernel(apply)}(${total}, ${item})`;
    this.round.push(`${total} = ${start === undefined ? `${isFirst} ? ${item} : ${combined}` : combined};`);
    if (gives === "int") this.round.push(`if (${overflows(total)}) return false;`);
    return total;
  }

  private carried(position: number, conversion = ""): string {
    const name = `v${this.nextName++}`;
    this.before.push(`let ${name} = numbers[${position}] ${conversion};`);
    this.after.push(`numbers[${position}] = ${name};`);
    return name;
  }

  private buffer(data: Float64Array | Uint8Array): string {
    const known = this.bufferNames.get(data);
    if (known) return known;
    // The comment makes loops over different arrays differ, so that each sees only one kind.
    const name = this.declare(this.before, `buffers[${this.buffers.push(data) - 1}] /* ${data.BYTES_PER_ELEMENT} */`);
    this.bufferNames.set(data, name);
    return name;
  }

  private kernel(apply: (a: number, b: number) => number): string {
    return `kernel${this.kernels.push(apply) - 1}`;
  }

  private declare(lines: string[], source: string): string {
    const name = `v${this.nextName++}`;
    lines.push(`const ${name} = ${source};`);
    return name;
  }
}
