import { type Kernel, List, type Machine, type Numbers, toDouble, type Value } from "@xs-lang/core";
import {
  type Fold,
  type KernelCase,
  kernelCase,
  nullRule,
  type Role,
  stepFor,
  type Unboxed,
  unboxedType,
  unfinished,
  vectorNameOf,
  type Width,
  widthFor,
  widthOf,
} from "@xs-lang/core/internal";
import type { LoadedWord } from "@xs-lang/runtime/internal";

const SAFE_BITS = 53;
/** No kernel promises not to refuse a larger exponent or shift. */
const MAX_EXPONENT = 64;
/** Longer chains gain nothing. */
const MAX_SIZE = 32;
/** Indexing a list by far fewer indices than it has items is better done item by item. */
const MIN_INDEXED_SHARE = 1 / 64;

/** How each item of an expression is computed. */
export type Recipe =
  | ({ readonly is: "map"; readonly kernel: Kernel } & KernelCase)
  | ({ readonly is: "scan" } & FoldStep)
  | { readonly is: "items" }
  | { readonly is: "range" }
  | { readonly is: "where" }
  | { readonly is: "index" };

/** A number, a list of numbers or an expression. */
export type Term = Value | Expression;

/** The list that a word would give, not yet computed. It only ever sits on the stack, until a word needs the list. */
export class Expression {
  readonly size: number;
  readonly mayHaveNulls: boolean;
  /** The most bits that an item can have. */
  readonly bits: number;
  /** Where an error would point, should evaluating it word by word raise one. */
  origin: { readonly word: LoadedWord; readonly span: Machine["place"] } | undefined = undefined;

  constructor(
    readonly operation: Recipe,
    readonly terms: readonly Term[],
    readonly type: Unboxed,
    /** The rounds of its loop. */
    readonly rounds: number,
    /** Whether only some rounds give an item, so that its length is not known. */
    readonly isSelection: boolean,
  ) {
    this.size = terms.reduce<number>((size, term) => size + (term instanceof Expression ? term.size : 0), 1);
    const keepsNulls = operation.is !== "map" || nullRule(operation.kernel) === "null";
    this.mayHaveNulls = keepsNulls && terms.some(mayHaveNulls);
    this.bits = type === "int" ? mostBits(operation, terms, rounds) : SAFE_BITS;
  }
}

function typeOfTerm(term: Term): Unboxed | undefined {
  if (term instanceof Expression) return term.type;
  const type = term instanceof List ? term.storedNumberType : unboxedType(term);
  return type === "mixed" ? undefined : type;
}

/** The rounds that a term needs; `undefined` if it is not a list that loops can read. */
export function roundsOfTerm(term: Term): number | undefined {
  return term instanceof Expression ? term.rounds : term instanceof List && typeOfTerm(term) ? term.length : undefined;
}

/** A list of numbers as it is. Booleans are left out, since a word can count them four at a time. */
export function itemsOf(term: Term, minLength: number): Expression | undefined {
  const type = typeOfTerm(term);
  const rounds = roundsOfTerm(term) ?? 0;
  return type && type !== "bool" && rounds >= minLength
    ? new Expression({ is: "items" }, [term], type, rounds, false)
    : undefined;
}

/** An element-wise word applied to one term or two, at least one of them a list. */
export function mapping(kernel: Kernel, terms: readonly Term[]): Expression | undefined {
  const [a, b] = terms.map(typeOfTerm);
  const chosen = a && (b || terms.length === 1) ? kernelCase(kernel, a, b) : undefined;
  const lists = terms.filter((term) => roundsOfTerm(term) !== undefined);
  const rounds = roundsOfTerm(lists[0]);
  const isSelection = lists.some(isSelectionTerm);
  const areAligned = lists.length === 1 || (!isSelection && roundsOfTerm(lists[1]) === rounds);
  if (!chosen || rounds === undefined || !areAligned) return undefined;
  if (!nullRule(kernel) && terms.some(mayHaveNulls)) return undefined;
  return withinSize(new Expression({ is: "map", kernel, ...chosen }, terms, chosen.gives, rounds, isSelection));
}

/** Whether a mapping may be put off: it gives a list whatever its terms turn out to hold, given room for its `bits`. */
export function cannotFail(kernel: Kernel, { operation, type, terms }: Expression): boolean {
  if (type !== "int") return true;
  if (!kernel.big || (operation.is === "map" && operation.isRounding)) return false;
  const last = terms[terms.length - 1];
  return !kernel.mayRefuse || (typeof last === "number" && !kernel.mayRefuse(last));
}

/** What a word with one of the roles that give a list makes of these terms. */
export function listByRole(role: Role, terms: readonly Term[]): Expression | undefined {
  const [first, second] = terms;
  if (role.is === "range" && typeof first === "number")
    return new Expression({ is: "range" }, terms, "int", first, false);
  const type = typeOfTerm(first);
  const rounds = roundsOfTerm(first);
  if (!type || rounds === undefined || role.is === "range" || mayHaveNulls(first)) return undefined;
  const isSelection = isSelectionTerm(first);
  if (role.is === "where" && type === "bool" && !isSelection) {
    return withinSize(new Expression({ is: "where" }, terms, "int", rounds, true));
  }
  if (role.is === "index" && type === "int" && second instanceof List) {
    const itemType = typeOfTerm(second);
    if (!itemType || second.length === 0 || rounds < second.length * MIN_INDEXED_SHARE) return undefined;
    return withinSize(new Expression({ is: "index" }, terms, itemType, rounds, isSelection));
  }
  const step = role.is === "scan" ? stepOf(role.fold, type) : undefined;
  return step && withinSize(new Expression({ is: "scan", ...step }, terms, step.gives, rounds, isSelection));
}

/** How a reduction or a scan combines items of a type. */
export interface FoldStep {
  readonly apply: (a: number, b: number) => number;
  readonly start: number | undefined;
  readonly gives: Unboxed;
  readonly ignoresZero?: boolean;
  readonly needsCount?: boolean;
}

export function stepOf(fold: Fold, type: Unboxed): FoldStep | undefined {
  const step = stepFor(fold, type);
  return (
    step && {
      apply: step.apply,
      gives: step.gives,
      ignoresZero: fold.ignoresZero,
      needsCount: fold.finish !== unfinished,
      start: fold.start === undefined ? undefined : toDouble(fold.start),
    }
  );
}

/** The bytes that each item needs, if that is known before they are computed. */
export function knownWidth({ operation, type, terms, rounds }: Expression): Width | undefined {
  if (type !== "int") return type === "bool" ? 1 : 8;
  if (operation.is === "index") return widthOf(((terms[1] as List).viewNumbers() as Numbers).data);
  return operation.is === "range" || operation.is === "where" ? widthFor(rounds) : undefined;
}

/** Text that tells chains of arithmetic on reals apart; `undefined` for any other term. */
export function formOfReals(term: Term): string | undefined {
  if (!(term instanceof Expression)) return term instanceof List ? "x" : "k";
  const { operation, terms, type } = term;
  if (operation.is !== "map" || type !== "real" || term.mayHaveNulls) return undefined;
  const forms = terms.map(formOfReals);
  return forms.includes(undefined) ? undefined : `${vectorNameOf(operation.apply)}(${forms})`;
}

export function mayHaveNulls(term: Term): boolean {
  return term instanceof Expression ? term.mayHaveNulls : term instanceof List && !!term.viewNumbers()?.tags;
}

/** Takes a kernel to grow as a product does or, if its last operand matters, as a power. Only a sum ignores zeros. */
function mostBits(operation: Recipe, terms: readonly Term[], rounds: number): number {
  const [first, second = 0] = terms.map((term) => (term instanceof Expression ? term.bits : SAFE_BITS));
  if (operation.is === "scan") return operation.ignoresZero ? first + Math.log2(rounds) + 1 : first * rounds;
  if (operation.is !== "map") return SAFE_BITS;
  const last = terms[terms.length - 1];
  if (!operation.kernel.mayRefuse || typeof last !== "number") return first + second + 1;
  return first * Math.min(Math.abs(last) + 1, MAX_EXPONENT) + second;
}

function isSelectionTerm(term: Term): boolean {
  return term instanceof Expression && term.isSelection;
}

function withinSize(expression: Expression): Expression | undefined {
  return expression.size <= MAX_SIZE ? expression : undefined;
}
