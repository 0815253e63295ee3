// Whether cells that are not all plain numbers are numbers all the same: `1,200`, `+10.5`, `NA`. They are where the
// column leaves no doubt, since `123 456 789` and `+4915` may as well be codes.

import { Real } from "@xs-lang/core";
import type { DecimalMark } from "../../options.js";
import { couldBeThousands, groupSeparator, parseWritten } from "./cell-numbers.js";
import type { DecimalMarks } from "./marks.js";

export type ColumnType =
  | {
      readonly is: "numbers";
      /** Missing if no cell shows one. */
      readonly mark: DecimalMark | undefined;
      readonly hasReals: boolean;
      /** A number such as 1,234, if nothing in the column shows that its mark is the decimal one. */
      readonly unproven: string | undefined;
    }
  /** They are read as text, but this cell could be a number. */
  | { readonly is: "doubtful"; readonly cell: string; readonly hint: string }
  | { readonly is: "text" };

/** A plus before this many digits starts a telephone number. */
const TELEPHONE = /^\+(?:\D?\d){7,}$/;
const FULL_GROUPS = /^\d{3}(?:\D\d{3})+$/;
const ADDRESS = /^\d+(?:\.\d+){3}$/;
const TEXT: ColumnType = { is: "text" };

/** The type of a column. `cells` gives those that are neither empty nor missing, and is called more than once. */
export function typeOfColumn(cells: () => Iterable<string>, marks: DecimalMarks): ColumnType {
  const types = marks.allowed.map((mark) => typeWith(mark, cells(), marks));
  const numbers = types.filter((type) => type.is === "numbers");
  const found = numbers.find(({ unproven }) => unproven === undefined) ?? numbers[0];
  const type = found ?? types.find(({ is }) => is === "doubtful");
  if (type || marks.given || marks.allowed.length > 1) return type ?? TEXT;
  const withComma = typeWith(",", cells(), marks);
  if (withComma.is !== "numbers" || withComma.mark === undefined) return TEXT;
  const cell = Array.from(cells()).find((text) => text.includes(","));
  return cell ? { is: "doubtful", cell, hint: "if the comma is a decimal mark, use --decimal ," } : TEXT;
}

/** What some cells show when they are read with one decimal mark. */
class Evidence {
  hasFigures = false;
  hasReals = false;
  provesMark = false;
  unproven: string | undefined;
  grouped: string | undefined;
  /** Some separator cannot be a decimal mark: it is a space or an apostrophe, or it comes twice. */
  provesGroups = false;
  /** Codes all have one length. */
  mayBeCodes = true;
  signed: string | undefined;
  /** Something shows that a plus is a sign. */
  provesSign = false;
  mayBeTelephones = false;
  private length: number | undefined;

  constructor(private readonly mark: DecimalMark) {}

  /** Gives false for a cell that is no number. */
  add(text: string): boolean {
    const number = parseWritten(text, this.mark);
    if (number === undefined) return false;
    this.hasReals ||= number instanceof Real;
    this.hasFigures ||= /\d/.test(text);
    if (text.includes(this.mark)) {
      if (couldBeThousands(text)) this.unproven ??= text;
      else this.provesMark = true;
    }
    const separator = groupSeparator(text, this.mark);
    if (separator !== undefined) this.grouped ??= text;
    this.provesGroups ||= separator !== undefined && !couldBeThousands(text);
    this.length ??= text.length;
    this.mayBeCodes &&= (FULL_GROUPS.test(text) && text.length === this.length) || ADDRESS.test(text);
    if (text[0] === "+") this.signed ??= text;
    this.mayBeTelephones ||= TELEPHONE.test(text);
    this.provesSign ||= text[0] === "-" || number === 0 || number instanceof Real;
    return true;
  }
}

function typeWith(mark: DecimalMark, cells: Iterable<string>, marks: DecimalMarks): ColumnType {
  const seen = new Evidence(mark);
  for (const text of cells) if (!seen.add(text)) return TEXT;
  const { grouped, signed, provesMark, hasReals } = seen;
  if (!seen.hasFigures) return TEXT;
  if (signed !== undefined && !seen.provesSign) {
    const hint = "tonumber reads them as numbers, and --text says that they are codes";
    return seen.mayBeTelephones ? TEXT : { is: "doubtful", cell: signed, hint };
  }
  const isSettled = marks.given || provesMark || (!seen.mayBeCodes && (seen.provesGroups || marks.implies(mark)));
  if (grouped !== undefined && !isSettled) {
    const hint = `if those are thousands, use --decimal ${mark}; --text says that they are codes`;
    return ADDRESS.test(grouped) ? TEXT : { is: "doubtful", cell: grouped, hint };
  }
  const showsMark = provesMark || grouped !== undefined || seen.unproven !== undefined;
  return {
    is: "numbers",
    mark: showsMark ? mark : undefined,
    hasReals,
    unproven: provesMark ? undefined : seen.unproven,
  };
}
