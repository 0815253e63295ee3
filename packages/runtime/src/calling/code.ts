import { type Fn, integer, listOf, Real, Sym, type Value } from "@xs-lang/core";
import { Chain, Literal } from "@xs-lang/core/internal";
import type { Block, Node, Span, Statement } from "@xs-lang/parser";
import type { Cell } from "../state/cell.js";
import type { Scopes } from "../state/scopes.js";
import type { Feedback } from "./feedback.js";

const LONGEST_TAG = 32;

/** One token, ready to run. */
export class Op implements Feedback {
  seen = 0;
  itemsSeen: number[] | undefined = undefined;
  /** For a `]`: the index after its `[`, if that is in the same statement. */
  listEnd = -1;

  constructor(
    /** What it pushes. For a name that is its symbol, pushed when it stands left of an operator. */
    readonly value: Value,
    /** Set for a name. */
    readonly cell: Cell | undefined,
    /** Set for a link of a chain that calls `value`. */
    readonly calls: boolean,
    readonly span: Span | undefined,
    readonly statement: Statement,
    /** Whether the next op is the token on its left. */
    readonly hasLeft: boolean,
  ) {}
}

/** A function as one interpreter runs it: its tokens in running order, with names resolved to cells. */
export class Code {
  /** How often it has been entered, which is how hot it is. */
  entries = 0;
  /** The name under which it was first handed to an operator, as in `f'xs`. Calls made through that go by this name. */
  alias: string | undefined = undefined;
  /** Whatever the compiler keeps about it. */
  compiled: unknown = undefined;

  constructor(
    readonly fn: Fn,
    readonly ops: readonly Op[],
    readonly linker: Linker,
  ) {}
}

/** A function literal met while linking. It remembers its code, which spares a map lookup on every call. */
class LinkedLiteral extends Literal {
  code: Code | undefined = undefined;

  constructor(
    block: Block,
    readonly linker: Linker,
  ) {
    super(block);
  }
}

/** V8 keeps one copy of each property name, and compares those by address. A program's short strings are mostly keys and tags. */
function interned(text: string): string {
  return text.length <= LONGEST_TAG ? Object.keys({ [text]: null })[0] : text;
}

/** Makes and remembers the code of functions, for one interpreter. */
export class Linker {
  private readonly others = new WeakMap<Fn, Code>();

  constructor(private readonly scopes: Scopes) {}

  codeOf(fn: Fn): Code {
    if (fn instanceof LinkedLiteral && fn.linker === this) {
      fn.code ??= this.link(fn);
      return fn.code;
    }
    if (fn instanceof Chain) {
      if ((fn.linked as Code | undefined)?.linker !== this) fn.linked = this.link(fn);
      return fn.linked as Code;
    }
    let code = this.others.get(fn);
    if (code === undefined) {
      code = this.link(fn);
      this.others.set(fn, code);
    }
    return code;
  }

  /** Code that does nothing but call `fn`. */
  callOf(fn: Fn): Code {
    return this.link(new Chain([{ call: fn }]));
  }

  /** Built-in and checked functions have no ops, but their code still counts entries. */
  private link(fn: Fn): Code {
    const ops: Op[] = [];
    if (fn instanceof Literal) for (const statement of fn.block.statements) this.linkStatement(statement, ops);
    if (fn instanceof Chain) {
      for (const link of fn.links) {
        ops.push(new Op("push" in link ? link.push : link.call, undefined, "call" in link, undefined, [], false));
      }
    }
    return new Code(fn, ops, this);
  }

  private linkStatement(statement: Statement, ops: Op[]): void {
    const openLists: Op[] = [];
    for (let i = statement.length - 1; i >= 0; i--) {
      const node = statement[i];
      const cell = node.kind === "name" ? this.scopes.cell(node.name) : undefined;
      const op = new Op(this.valueOf(node), cell, false, node, statement, i > 0);
      ops.push(op);
      if (cell?.name === "]") openLists.push(op);
      const opener = cell?.name === "[" ? openLists.pop() : undefined;
      if (opener) opener.listEnd = ops.length;
    }
  }

  private valueOf(node: Node): Value {
    switch (node.kind) {
      case "integer":
        return integer(node.value);
      case "real":
        return new Real(node.value);
      case "booleans":
        return node.value.length === 1 ? node.value[0] : listOf([...node.value]);
      case "null":
        return null;
      case "string":
        return interned(node.value);
      case "symbol":
      case "name":
        return new Sym(node.name);
      default:
        return new LinkedLiteral(node, this);
    }
  }
}
