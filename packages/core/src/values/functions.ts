import { type Block, type ParseOptions, parse, type Source } from "@xs-lang/parser";
import { XsError } from "../errors.js";
import { note } from "../notes.js";
import { UNEQUAL_HINT, unequalSigns } from "../reporting/unequal-sign.js";
import { running } from "../supervisor.js";
import type { Word } from "../words/word.js";
import type { Value } from "./value.js";

/** Roughly what the tokens, tree and code of the densest source take. */
const TREE_BYTES_PER_CHARACTER = 200;

/** A function value. Only a `Machine` can call one. */
export abstract class Fn {
  /** Whether a name bound to it takes the token on its left. */
  abstract readonly isOperator: boolean;

  /** @internal */
  get xsType(): "F" {
    return "F";
  }
}

/** A `( )` or `{ }` function as it was typed, or a whole program. */
export class Literal extends Fn {
  readonly isOperator: boolean;

  constructor(readonly block: Block) {
    super();
    this.isOperator = block.kind === "operator";
  }
}

/** A built-in word as a value, as in `+/xs`. */
export class Builtin extends Fn {
  readonly isOperator: boolean;

  constructor(readonly word: Word) {
    super();
    this.isOperator = word.isOperator;
  }
}

/** A function that `module` gave: a word that calls `inner` among its file's variables. */
export class Enclosed extends Builtin {
  constructor(
    word: Word,
    readonly inner: Fn,
  ) {
    super(word);
  }
}

type ChainLink = { readonly push: Value } | { readonly call: Fn };

/** A function made of other values by `compose`, `curry` or `quote`. Its links run first to last. */
export class Chain extends Fn {
  readonly isOperator = false;
  /** Whatever the interpreter that ran it last keeps about it. Closures are too many for a weak map. */
  linked: unknown = undefined;

  constructor(readonly links: readonly ChainLink[]) {
    super();
  }
}

export interface CheckedName {
  readonly name: string;
  /** Alternatives, each a type letter, `num`, `any` or the name of a variable. */
  readonly type: readonly string[];
}

/** A function made by `def`, whose inputs and outputs are checked. */
export class Checked extends Fn {
  readonly isOperator: boolean;

  constructor(
    readonly name: string,
    readonly inputs: readonly CheckedName[],
    readonly outputs: readonly CheckedName[],
    readonly body: Fn,
  ) {
    super();
    this.isOperator = body.isOperator;
  }

  /** As `def` takes it: `a:Z b:num -> r:L`. */
  get signature(): string {
    return [...this.inputs.map(spell), "->", ...this.outputs.map(spell)].join(" ");
  }
}

/** Source as a function. Nothing runs; text that cannot be read is a `syntax` error. */
export function parseProgram(source: Source, options?: ParseOptions): Literal {
  running.supervisor.claimMemory(source.text.length * TREE_BYTES_PER_CHARACTER, "heap");
  const result = parse(source, options);
  const slips = unequalSigns(source);
  if (!result.ok) {
    const { kind, message, span } = result.problem;
    throw new XsError(kind, message, { span, hint: slips.length > 0 ? UNEQUAL_HINT : undefined });
  }
  for (const span of slips) note("the rest of this line is a comment", { hint: UNEQUAL_HINT, kind: "syntax", span });
  return new Literal(result.program);
}

function spell({ name, type }: CheckedName): string {
  return `${name}:${type.join("|")}`;
}
