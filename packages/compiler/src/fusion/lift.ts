// A function that only does arithmetic on its argument, as `(v:; 0==v mod 3)` does, gives for a whole list what it gives
// for each item. This runs it once, by the rules of `CodeFrame` and the engine's `call`, on an expression that stands
// for every item. It has no effect, so at anything else the loop can simply go item by item.
import { Fn, type Kernel, List, type Numeric, Sym, toDouble, type Value } from "@xs-lang/core";
import { Builtin, boxNumber, kernelCase, Literal, type Unboxed, unboxedType } from "@xs-lang/core/internal";
import type { Engine, Op } from "@xs-lang/runtime/internal";
import { Expression, listByRole, mapping, type Term } from "./expression.js";

const MAX_DEPTH = 8;
const MAX_TOKENS = 200;

/** What `fn` leaves for each item of its arguments, the first on top, if that is one number that an expression gives. */
export function lift(engine: Engine, fn: Fn, args: readonly Expression[]): Expression | undefined {
  const isWatched = engine.onStep !== undefined || engine.limits.steps < Infinity || engine.variables.sealCount > 0;
  return isWatched || engine.roomForCalls() <= 2 * MAX_DEPTH ? undefined : new Lifting(engine, args).run(fn);
}

/** Each method gives false to give up. On its stack, an expression is one number for each item and a list is a list. */
class Lifting {
  private readonly stack: Term[];
  private readonly scopes: Map<string, Term>[] = [];
  /** Work that the result does not need might still have failed. */
  private readonly unread = new Set<Term>();
  private tokens = 0;

  constructor(
    private readonly engine: Engine,
    args: readonly Expression[],
  ) {
    this.stack = [...args].reverse();
  }

  run(fn: Fn): Expression | undefined {
    if (!this.callAsIs(fn) || this.stack.length !== 1) return undefined;
    const [result] = this.stack;
    this.unread.delete(result);
    return result instanceof Expression && this.unread.size === 0 ? result : undefined;
  }

  private enter(fn: Literal): boolean {
    if (this.scopes.push(new Map()) > MAX_DEPTH) return false;
    const { ops } = this.engine.linker.codeOf(fn);
    for (let next = 0; next < ops.length; next++) {
      const op = ops[next];
      const meaning = op.cell ? this.lookUp(op.cell.name) : op.value;
      if (++this.tokens > MAX_TOKENS || meaning === undefined) return false;
      if (!op.cell || !(meaning instanceof Fn)) {
        this.stack.push(meaning);
        continue;
      }
      const takesLeft = meaning.isOperator && op.statement.length > 1;
      if (takesLeft && !(op.hasLeft && this.pushLeft(ops[++next]))) return false;
      if (!this.call(meaning)) return false;
    }
    this.scopes.pop();
    return true;
  }

  private pushLeft({ cell, value }: Op): boolean {
    this.stack.push(value);
    return cell?.name !== "]";
  }

  private call(fn: Fn): boolean {
    if (fn instanceof Builtin && fn.isOperator) {
      const mode = this.engine.leftMode(fn);
      const top = this.stack.pop();
      const left = mode !== "name" && top instanceof Sym ? this.lookUp(top.name) : top;
      if (left === undefined || mode === "function") return false;
      if (!(left instanceof Fn)) this.stack.push(left);
      else if (left.isOperator || !this.callAsIs(left)) return false;
    }
    return this.callAsIs(fn);
  }

  private callAsIs(fn: Fn): boolean {
    if (fn instanceof Literal) return this.enter(fn);
    if (!(fn instanceof Builtin)) return false;
    const loaded = this.engine.loaded(fn);
    const { word } = loaded;
    const { role } = word;
    const isBinding = role?.is === "bind" || role?.is === "bindAndKeep";
    const count = isBinding ? 2 : loaded.signature().parameters.length;
    if (count > this.stack.length) return false;
    const args = this.stack.splice(this.stack.length - count).reverse();
    const [first, second] = args;
    if (isBinding) {
      if (!(first instanceof Sym) || this.scopes.length === 0) return false;
      this.scopes[this.scopes.length - 1].set(first.name, second);
      if (role.is === "bindAndKeep") this.stack.push(second);
      return true;
    }
    if (role?.is === "shuffle") {
      this.stack.push(...role.leaves.map((position) => args[position]).reverse());
      return true;
    }
    if (role?.is === "index")
      return first instanceof Expression && second instanceof List && this.leave(listByRole(role, args), args);
    const kernel = word.run.kernel ?? (role?.is === "scalar" ? role.kernel : undefined);
    if (!kernel || !args.every((arg) => arg instanceof Expression || unboxedType(arg))) return false;
    if (args.some((arg) => arg instanceof Expression)) return this.leave(mapping(kernel, args), args);
    const constant = ofConstants(kernel, first as Numeric, (second ?? first) as Numeric);
    if (constant !== undefined) this.stack.push(constant);
    return constant !== undefined;
  }

  private leave(result: Expression | undefined, args: readonly Term[]): boolean {
    // A null may earn a note, which only the interpreter can place.
    if (!result || result.mayHaveNulls) return false;
    for (const arg of args) this.unread.delete(arg);
    this.unread.add(result);
    this.stack.push(result);
    return true;
  }

  private lookUp(name: string): Term | undefined {
    const scope = this.scopes.findLast((candidate) => candidate.has(name));
    return scope ? scope.get(name) : this.engine.variables.lookup(name);
  }
}

function ofConstants(kernel: Kernel, a: Numeric, b: Numeric): Value | undefined {
  const chosen = kernelCase(kernel, unboxedType(a) as Unboxed, unboxedType(b));
  if (!chosen) return undefined;
  const result = chosen.apply(toDouble(a), toDouble(b));
  return chosen.gives !== "int" || Number.isSafeInteger(result) ? boxNumber(result, chosen.gives) : undefined;
}
