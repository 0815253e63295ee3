import type { XsError } from "../errors.js";
import type { Format } from "../format.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import type { Role } from "./role.js";
import type { Run } from "./signature-types.js";

/**
 * The most that a word does besides turning arguments into results.
 *
 * - `none`: nothing. Compiled code calls it directly, and may call it twice.
 * - `settings`: reads or writes a `Setting` or a cell, as its last act, and leaves the rest of the machine alone.
 * - `machine`: uses the stack or variables, or calls functions. A preview runs it and takes it back.
 * - `reads`: also reads the world, such as a file or the clock, without changing it. A preview runs it.
 * - `world`: changes something outside the interpreter. A preview stops here.
 */
export type Effects = "none" | "settings" | "machine" | "reads" | "world";

/**
 * A program and what it gives: any lines that it prints, then the stack on one line, top first.
 * A program that fails gives `error: ` and the kind.
 */
export type Example = readonly [program: string, result: string];

/** Everything about a word. Help, completion, the reference, previews and the compiler all read it. */
export interface WordDefinition<Signature extends string> {
  readonly name: string;
  /**
   * What other languages call it. These do not run: a program that uses one is asked "did you mean …?". A pair also gives
   * what to suggest in place of the bare name, as in `["quit", "exit 0"]`.
   */
  readonly aliases?: readonly (string | readonly [alias: string, suggestion: string])[];
  /**
   * As in `til n:int -> L` or `a:num + b:num -> num`: each parameter with its types (see `ParameterTypes`), the leftmost
   * being the top of the stack, and a word for each result. Arguments are popped and checked before `run` is called.
   * `run` returns one result as it is and several as an array, top first. With `...` among the parameters it pops more
   * values itself, and with `...` among the results it pushes them itself.
   */
  readonly signature: Signature;
  /** A sentence or two. */
  readonly summary: string;
  /** They run as tests. */
  readonly examples: readonly Example[];
  /**
   * Advice for an error of this word that has none yet, such as an argument that does not fit the signature.
   * Where `run` itself refuses, give the hint to `refuse` instead.
   */
  readonly hint?: (error: XsError) => string | undefined;
  /** `world` unless given. */
  readonly effects?: Effects;
  /**
   * For an operator. As a `value`, a symbol on its left is looked up and a function is called. As a `function`, a symbol is
   * looked up. As a `name`, a function is called. Unless given it is `function` for a parameter of type `F`, else `value`.
   */
  readonly left?: "value" | "function" | "name";
  /** What folding the word over an empty list gives: null unless given. */
  readonly identity?: Value;
  /** @internal It changes with the compiler, so it is for the standard modules only. */
  readonly role?: Role;
  readonly run: Run<Signature>;
  /** Takes the place of `run` while a table function runs. */
  readonly inTables?: Run<Signature>;
}

/** A word, as made by `word` or `operator`. */
export interface Word extends Omit<WordDefinition<string>, "run" | "effects"> {
  readonly isOperator: boolean;
  readonly effects: Effects;
  readonly run: ((...args: never[]) => unknown) & { readonly kernel?: Kernel };
}

/** A list of words with a name. */
export interface Module {
  readonly name: string;
  readonly summary?: string;
  readonly words: readonly Word[];
  /** The file formats that it brings. Like its words, they hide standard ones of the same name or extension. */
  readonly formats?: readonly Format[];
  /** @internal Marks a module of the standard library, whose words give way to those of any other module. */
  readonly isStandard?: true;
}

/** Defines a plain word, whose arguments all stand to its right. */
export function word<const Signature extends string>(definition: WordDefinition<Signature>): Word {
  return define(definition, false);
}

/** Defines an operator, whose first argument stands to its left. */
export function operator<const Signature extends string>(definition: WordDefinition<Signature>): Word {
  return define(definition, true);
}

function define<Signature extends string>(definition: WordDefinition<Signature>, isOperator: boolean): Word {
  const { name, aliases, signature, summary, examples, hint, effects = "world", left, identity } = definition;
  const run = definition.run as unknown as Word["run"];
  const role = definition.role ?? (run as { role?: Role }).role;
  const inTables = definition.inTables as Word["inTables"];
  return {
    inTables,
    name,
    aliases,
    signature,
    summary,
    examples,
    hint,
    effects,
    left,
    identity,
    role,
    run,
    isOperator,
  };
}
