// Runs a table function once for all groups, where that cannot be told from running it for each. It follows the rules of
// `CodeFrame` and the engine's `call`, but a value on its stack stands for what every group would have there. It knows
// words only by their definitions, and runs only those without effects. So at any other word, or at an error, it can
// give up, and the groups are then run one by one.
import { Fn, type Groups, type GroupValues, type List, Sym, XsError } from "@xs-lang/core";
import { Builtin, Literal } from "@xs-lang/core/internal";
import type { Code } from "../calling/code.js";
import type { LoadedWord } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { CodeFrame } from "../frames/code-frame.js";
import { GaveUp, type Grouped, GroupedWords } from "./grouped-words.js";

/** A recursion needs a branch to end, so only a runaway one gets this deep or this long. */
const MAX_DEPTH = 32;
const MAX_TOKENS = 10_000;

/** What the function binds, or `undefined` if the groups have to be run one by one. */
export function callAllGroups(
  engine: Engine,
  fn: Fn,
  columns: ReadonlyMap<string, List>,
  groups: Groups,
): Map<string, GroupValues> | undefined {
  const isWatched = engine.onStep !== undefined || engine.limits.steps < Infinity || engine.variables.sealCount > 0;
  if (!(fn instanceof Literal) || isWatched) return undefined;
  try {
    return new AllGroups(engine, columns, groups).run(fn);
  } catch (thrown) {
    const isRepeatable =
      thrown instanceof XsError ? !thrown.fatal : thrown instanceof GaveUp || thrown instanceof Error;
    if (isRepeatable) return undefined;
    throw thrown;
  }
}

class AllGroups {
  private readonly words: GroupedWords;
  private readonly stack: Grouped[] = [];
  private readonly marks: number[] = [];
  private readonly scopes: Map<string, Grouped>[];
  private tokens = 0;

  constructor(
    private readonly engine: Engine,
    columns: ReadonlyMap<string, List>,
    groups: Groups,
  ) {
    this.words = new GroupedWords(engine, groups);
    this.scopes = [new Map(Array.from(columns, ([name, values]) => [name, { by: "row", values }]))];
  }

  run(fn: Literal): Map<string, GroupValues> {
    const bound = this.enter(fn);
    if (this.stack.length > 0 || this.marks.length > 0) throw new GaveUp();
    return new Map(
      Array.from(bound, ([name, value]) => [name, value.by === "none" ? this.words.byGroup(value) : value]),
    );
  }

  /** Gives the function's own scope. */
  private enter(fn: Literal): Map<string, Grouped> {
    if (this.scopes.push(new Map()) > MAX_DEPTH) throw new GaveUp();
    const code = this.engine.linker.codeOf(fn);
    this.runTokens(code, 0, code.ops.length);
    return this.scopes.pop() as Map<string, Grouped>;
  }

  private runTokens(code: Code, start: number, end: number): void {
    // The frame only tells a word its place.
    const frame = new CodeFrame(code, start, end, -1, undefined);
    this.engine.push(frame);
    try {
      while (frame.next < end) this.runToken(frame);
    } finally {
      this.engine.pop();
    }
  }

  private runToken(frame: CodeFrame): void {
    const { code } = frame;
    const op = code.ops[frame.next++];
    frame.op = op;
    if (++this.tokens > MAX_TOKENS) throw new GaveUp();
    const meaning: Grouped = op.cell ? this.lookUp(op.cell.name) : { by: "none", value: op.value };
    const fn = op.cell && functionIn(meaning);
    if (!fn) {
      this.stack.push(meaning);
      return;
    }
    if (fn.isOperator && op.statement.length > 1) {
      const start = frame.next++;
      const left = op.hasLeft ? code.ops[start] : undefined;
      if (!left || (left.cell?.name === "]" && left.listEnd < 0)) throw new GaveUp();
      if (left.listEnd < 0) this.stack.push({ by: "none", value: left.value });
      else this.runTokens(code, start, left.listEnd);
      frame.next = Math.max(frame.next, left.listEnd);
    }
    this.call(fn);
  }

  private call(fn: Fn): void {
    if (fn instanceof Literal) {
      this.enter(fn);
      return;
    }
    if (!(fn instanceof Builtin)) throw new GaveUp();
    if (fn.isOperator) {
      const mode = this.engine.leftMode(fn);
      let [left] = this.take(1);
      if (mode !== "name" && left.by === "none" && left.value instanceof Sym) left = this.lookUp(left.value.name);
      const inner = mode === "function" ? undefined : functionIn(left);
      if (inner) this.call(inner);
      else this.stack.push(left);
    }
    this.apply(this.engine.loaded(fn));
  }

  private apply(loaded: LoadedWord): void {
    const { stack } = this;
    const { role } = loaded.word;
    const args = this.take(loaded.signature().parameters.length);
    const [first] = args;
    if (role?.is === "shuffle") {
      stack.push(...role.leaves.map((position) => args[position]).reverse());
    } else if (role?.is === "bind" || role?.is === "bindAndKeep") {
      if (first.by !== "none" || !(first.value instanceof Sym)) throw new GaveUp();
      const [value] = this.take(1);
      this.scopes[this.scopes.length - 1].set(first.value.name, value);
      if (role.is === "bindAndKeep") stack.push(value);
    } else if (role?.is === "apply") {
      const fn = functionIn(first);
      if (fn) this.call(fn);
      else stack.push(first);
    } else if (role?.is === "mark") {
      this.marks.push(stack.length);
    } else if (role?.is === "collect") {
      stack.push(this.words.collect(this.take(stack.length - (this.marks.pop() ?? Infinity))));
    } else {
      stack.push(this.words.apply(loaded, args));
    }
  }

  private lookUp(name: string): Grouped {
    const local = this.scopes.findLast((scope) => scope.has(name))?.get(name);
    return local ?? { by: "none", value: this.engine.variables.get(name) };
  }

  /** Top first. */
  private take(count: number): Grouped[] {
    if (count < 0 || count > this.stack.length) throw new GaveUp();
    return this.stack.splice(this.stack.length - count).reverse();
  }
}

function functionIn(grouped: Grouped): Fn | undefined {
  return grouped.by === "none" && grouped.value instanceof Fn ? grouped.value : undefined;
}
