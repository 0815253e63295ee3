import { type List, type NumberArray, type Numbers, Real } from "@xs-lang/core";
import { compareNulls, nullRule, type Unboxed, type Width } from "@xs-lang/core/internal";
import { overflows } from "../generate.js";
import { Expression, type FoldStep, type Recipe, type Term } from "./expression.js";

/** What becomes of each item. Stored integers are checked against `width`, if it is given. */
export type Sink =
  { readonly is: "store"; readonly width?: Width } | { readonly is: "count" } | ({ readonly is: "reduce" } & FoldStep);

/** Where `numbers` keeps what passes from one stretch of rounds to the next. */
export const COUNT = 0;
export const TOTAL = 1;
/** An integer that was too wide to store, or 0. */
export const MISFIT = 2;
/** V8 does not unroll loops, and a round is often cheaper than the checks at the head of a loop. */
const UNROLLED = 4;
const WRAPPED = { 1: "& 255", 2: "<< 16 >> 16", 4: "| 0" };

/** Source for an item in round `i`. The value of a null is worked on like any other, which needs no branch. */
interface Item {
  readonly value: string;
  /** Source for 1 if it is null and otherwise 0, if it can be null. */
  readonly isNull?: string;
  /** The tags that `isNull` reads, if it is just that. */
  readonly tags?: Uint8Array;
}

/**
 * Writes the one loop that computes an expression. Its source depends only on the expression's form; the lists, numbers
 * and kernels are gathered beside it, so that a loop can be used again for other data.
 */
export class LoopWriter {
  readonly buffers: NumberArray[] = [];
  /** Scalar operands and running results. */
  readonly numbers: number[] = [0, 0, 0];
  readonly kernels: ((a: number, b: number) => number)[] = [];
  /** For stored items that can be null: the tags of an operand that are theirs too, or else true to ask for `outTags`. */
  tags: Uint8Array | boolean = false;
  private readonly before: string[] = [];
  private readonly round: string[] = [];
  private readonly after: string[] = [];
  private readonly bufferNames = new Map<unknown, string>();
  private readonly loads = new Map<string, string>();
  private nextName = 0;
  private type: Unboxed = "int";

  /** The body of a function of `buffers`, `numbers`, `out`, `outTags`, `from` and `to`. It returns false where it cannot go on. */
  write(expression: Expression, sink: Sink): string {
    const { operation, terms, isSelection } = expression;
    this.type = expression.type;
    const count = this.carried(COUNT, "| 0");
    if (operation.is === "where" && sink.is !== "reduce") {
      // Without a branch, which the processor would guess wrong on irregular data.
      const flag = this.item(terms[0]).value;
      this.round.push(sink.is === "store" ? `out[${count}] = i;` : "", `${count} += ${flag};`);
    } else {
      const item = this.item(expression);
      const skipsNulls = sink.is === "reduce" && item.isNull !== undefined;
      const isCounted = isSelection || skipsNulls;
      const position = isCounted ? count : "i";
      if (sink.is === "store") this.store(item, position, sink.width);
      if (skipsNulls) this.accumulatePresent(sink, item, count);
      else if (sink.is === "reduce") this.accumulate(sink, item.value, TOTAL, `${position} === 0`);
      if (isCounted && !skipsNulls) this.round.push(`${count}++;`);
      if (!isCounted) this.after.push(`numbers[${COUNT}] = to;`);
    }
    const round = `round: {\n${this.round.join("\n")}\n} i++;\n`;
    return `${this.before.join("\n")}
      let i = from | 0;
      for (const last = (to - ${UNROLLED}) | 0; i < last; ) { ${round.repeat(UNROLLED)} }
      while (i < to) { ${round} }
      ${this.after.join("\n")}
      return true;`;
  }

  private store({ value, isNull, tags }: Item, position: string, width: Width | undefined): void {
    if (width && width !== 8) {
      this.round.push(
        `if ((${value} ${WRAPPED[width]}) !== ${value}) { numbers[${MISFIT}] = ${value}; return false; }`,
      );
    }
    this.round.push(`out[${position}] = ${value};`);
    this.tags = (position === "i" && tags) || isNull !== undefined;
    if (this.tags === true) this.round.push(`outTags[${position}] = ${isNull};`);
  }

  private item(term: Term): Item {
    if (!(term instanceof Expression)) {
      if (typeof term === "object" && !(term instanceof Real)) return this.read(term as List, "i");
      const position = this.numbers.push(term instanceof Real ? term.value : Number(term)) - 1;
      return { value: this.declare(this.before, `numbers[${position}]`) };
    }
    const { operation, terms, type } = term;
    if (operation.is === "range") return { value: "i" };
    if (operation.is === "items") return this.read(terms[0] as List, "i", true);
    const first = this.item(terms[0]);
    switch (operation.is) {
      case "where":
        this.round.push(`if (${first.value} === 0) break round;`);
        return { value: "i" };
      case "index": {
        const source = terms[1] as List;
        const length = `${this.buffer((source.viewNumbers() as Numbers).data)}.length`;
        this.round.push(`if (!(${first.value} >= 0 && ${first.value} < ${length})) return false;`);
        return this.read(source, first.value);
      }
      case "scan": {
        const hasBegun = this.carried(this.numbers.push(0) - 1);
        const position = this.numbers.push(0) - 1;
        const value = this.accumulate({ ...operation, gives: type }, first.value, position, `${hasBegun} === 0`);
        if (operation.start === undefined) this.round.push(`${hasBegun} = 1;`);
        return { value };
      }
      case "map":
        return this.mapped(operation, first, terms.length > 1 ? this.item(terms[1]) : first);
    }
  }

  private read(list: List, index: string, isTagSeldomRead = false): Item {
    const { data, tags } = list.viewNumbers() as Numbers;
    const tag = tags && `${this.buffer(tags)}[${index}]`;
    return {
      value: this.loaded(`${this.buffer(data)}[${index}]`),
      isNull: tag && (isTagSeldomRead ? tag : this.loaded(tag)),
      tags: index === "i" ? tags : undefined,
    };
  }

  /** V8 would read and check a typed array's item again for each use. */
  private loaded(source: string): string {
    const name = this.loads.get(source) ?? this.declare(this.round, source);
    this.loads.set(source, name);
    return name;
  }

  private mapped({ kernel, apply, gives, isRounding }: Extract<Recipe, { is: "map" }>, a: Item, b: Item): Item {
    const applied = `${this.kernel(apply)}(${a.value}, ${b.value})${isRounding ? " + 0" : ""}`;
    const lone = !a.isNull ? b : !b.isNull || (a.tags && a.tags === b.tags) ? a : undefined;
    const isNull = lone ? lone.isNull : this.declare(this.round, `${a.isNull} | ${b.isNull}`);
    if (isNull && nullRule(kernel) !== "null") {
      if (lone) {
        const isTrue = compareNulls(kernel, Number(!!a.isNull), Number(!!b.isNull)) === 1;
        return { value: this.declare(this.round, isTrue ? `${applied} | ${isNull}` : `${applied} & ~${isNull}`) };
      }
      // A bit for each way in which the operands can be null.
      const answers = [1, 2, 3].reduce((bits, way) => bits | (compareNulls(kernel, way & 1, way >> 1) << way), 0);
      const way = `(${a.isNull ?? 0} | ${b.isNull ?? 0} << 1)`;
      return { value: this.declare(this.round, `(${applied} & (${isNull} ^ 1)) | (${answers} >> ${way} & 1)`) };
    }
    const value = this.declare(this.round, applied, "let");
    const otherwise = isNull ? `{ if (${isNull} === 0) return false; ${value} = 0; }` : "return false;";
    if (gives === "int") this.round.push(`if (${overflows(value)}) ${otherwise}`);
    return { value, isNull, tags: lone?.tags };
  }

  /** 0 for a null, unless its value is not finite. An integer must not come out as -0. */
  private zeroIfNull({ value, isNull }: Item): string {
    if (!isNull) return value;
    return this.declare(
      this.round,
      this.type === "real" ? `${value} * (${isNull} ^ 1)` : `${value} - ${value} * ${isNull}`,
    );
  }

  /** As in core's loops for reductions, there is no branch on a null alone. */
  private accumulatePresent(step: FoldStep, item: Item, count: string): void {
    const { apply, start, gives, ignoresZero, needsCount } = step;
    const counting = `${count} += ${item.isNull} ^ 1;`;
    if (ignoresZero && start !== undefined) {
      this.accumulate(step, this.zeroIfNull(item), TOTAL, "");
      this.round.push(counting);
      return;
    }
    this.numbers[TOTAL] = start ?? 0;
    const total = this.carried(TOTAL);
    const combined = `${this.kernel(apply)}(${total}, ${item.value})`;
    const next = this.declare(
      this.round,
      start === undefined ? `${count} === 0 ? ${item.value} : ${combined}` : combined,
    );
    // A zero may have changed its sign. Where the count only says whether there was an item, most tags are not read.
    const mayChange = `${next} !== ${total} || ${gives === "real" ? `${next} === 0 && (${count} === 0 || Object.is(${next}, -0) !== Object.is(${total}, -0))` : `${count} === 0`}`;
    const check = gives === "int" ? `if (${overflows(total)}) return false;` : "";
    this.round.push(
      `if ((${mayChange}) && ${item.isNull} === 0) { ${total} = ${next}; ${check} ${needsCount ? "" : `${count} = 1;`} }`,
    );
    if (needsCount) this.round.push(counting);
  }

  private accumulate({ apply, start, gives }: FoldStep, item: string, position: number, isFirst: string): string {
    this.numbers[position] = start ?? 0;
    const total = this.carried(position);
    const combined = `${this.kernel(apply)}(${total}, ${item})`;
    this.round.push(`${total} = ${start === undefined ? `${isFirst} ? ${item} : ${combined}` : combined};`);
    if (gives === "int") this.round.push(`if (${overflows(total)}) return false;`);
    return total;
  }

  private carried(position: number, conversion = ""): string {
    const name = this.declare(this.before, `numbers[${position}] ${conversion}`, "let");
    this.after.push(`numbers[${position}] = ${name};`);
    return name;
  }

  private buffer(data: NumberArray): string {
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

  private declare(lines: string[], source: string, keyword = "const"): string {
    const name = `v${this.nextName++}`;
    lines.push(`${keyword} ${name} = ${source};`);
    return name;
  }
}
