import { List, type Numbers, type Numeric, toDouble } from "@xs-lang/core";
import { compareNulls, nullRule, vectorNameOf } from "@xs-lang/core/internal";
import { Operation, Program, type Step } from "@xs-lang/simd/internal";
import { Expression, type Recipe, type Term } from "./expression.js";
import { applyNamed } from "./vector-kernels.js";

/** The steps that give a term's items. As in a generated loop, the value of a null is worked on like any other. */
export interface Column {
  readonly values: Step;
  /** Which items are null, if any can be. It is a function so that tags which nothing needs are not read. */
  readonly nulls?: () => Step;
  /** The tags that `nulls` reads, if it is just those. */
  readonly tags?: Uint8Array;
}

/** Writes the program of vector steps that computes an expression. Each method gives `undefined` if there is none. */
export class VectorWriter {
  readonly program = new Program();

  column(term: Term): Column | undefined {
    const { program } = this;
    if (term instanceof List) return this.stored(term);
    if (!(term instanceof Expression)) return { values: program.constant(toDouble(term as Numeric)) };
    const { operation, terms } = term;
    if (operation.is === "range") return { values: program.positions() };
    if (operation.is === "index") return this.selected(terms[0], terms[1] as List);
    const first = this.column(terms[0]);
    if (!first || operation.is === "items") return first;
    if (operation.is === "where")
      return { values: program.apply(Operation.Compress, program.positions(), first.values) };
    if (operation.is === "scan") {
      const name = operation.start === 0 ? vectorNameOf(operation.apply) : undefined;
      if (name !== "add" && name !== "add reals") return undefined;
      return { values: program.apply(name === "add" ? Operation.Sums : Operation.SumsOfReals, first.values) };
    }
    const second = terms.length > 1 ? this.column(terms[1]) : first;
    return second && this.mapped(operation, first, second);
  }

  private stored(list: List): Column {
    const { data, tags } = list.viewNumbers() as Numbers;
    return { values: this.program.input(data), nulls: tags && (() => this.program.input(tags)), tags };
  }

  /** Only the indices of a mask go through a list in step with its blocks. */
  private selected(indices: Term, source: List): Column | undefined {
    const isMask = indices instanceof Expression && indices.operation.is === "where" && indices.rounds <= source.length;
    const flags = isMask ? this.column(indices.terms[0])?.values : undefined;
    if (!flags) return undefined;
    const { values, nulls } = this.stored(source);
    const keep = (items: Step): Step => this.program.apply(Operation.Compress, items, flags);
    return { values: keep(values), nulls: nulls && (() => keep(nulls())) };
  }

  private mapped({ kernel, apply }: Extract<Recipe, { is: "map" }>, a: Column, b: Column): Column | undefined {
    const { program } = this;
    const name = vectorNameOf(apply);
    const values = name && applyNamed(program, name, a.values, b.values);
    if (!values) return undefined;
    const [nullsA, nullsB] = [a.nulls, b.nulls];
    const lone = !nullsA ? b : !nullsB || a === b || (a.tags && a.tags === b.tags) ? a : undefined;
    const either = (): Step => program.apply(Operation.Or, nullsA?.() as Step, nullsB?.() as Step);
    if (lone && !lone.nulls) return { values };
    if (nullRule(kernel) === "null") return { values, nulls: lone?.nulls ?? either, tags: lone?.tags };
    const answer = (flags: Step, where: Step, isNullA: number, isNullB: number): Step =>
      compareNulls(kernel, isNullA, isNullB) === 1
        ? program.apply(Operation.Or, flags, where)
        : program.apply(Operation.Less, where, flags);
    if (lone?.nulls) return { values: answer(values, lone.nulls(), Number(!!nullsA), Number(!!nullsB)) };
    const [x, y] = [nullsA?.() as Step, nullsB?.() as Step];
    return { values: answer(answer(answer(values, x, 1, 0), y, 0, 1), program.apply(Operation.And, x, y), 1, 1) };
  }
}
