import {
  broadcast1,
  describeType,
  findInAtoms,
  isMissingText,
  mapDistinct,
  Real,
  refuse,
  typeOf,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { quote } from "@xs-lang/core/internal";
import { type DecimalMark, hasMark, markShownBy, numberOf, takeApart } from "./written-number.js";

const MARK_NAMES: Readonly<Record<DecimalMark, string>> = { ".": "point", ",": "comma" };

const asReals = broadcast1({ real: (a) => a });

export const tonumber: Word = word({
  name: "tonumber",
  signature: "tonumber s:S|num|N|L -> num",
  summary:
    "Reads numbers as people write them: with grouped thousands, a currency, a percent sign, or parentheses for a " +
    "minus. A list has one decimal mark, a point unless an item shows otherwise, and is all reals if one is. Blanks " +
    "and markers such as N/A give null.",
  examples: [
    ['tonumber ["£12,000" "(450)" "n/a"]', "[12000 -450 0N]"],
    ['tonumber ["1.250" "9,95 €"]', "[1250.00000 9.95000]"],
    ['tonumber "7.5%"', "0.07500"],
    ['tonumber "3 kg"', "error: domain"],
  ],
  effects: "none",
  run: (texts) => new ColumnReader(texts).read(),
});

/** An item that can be read with only one decimal mark. */
interface Evidence {
  readonly text: string;
  readonly mark: DecimalMark;
}

class ColumnReader {
  private evidence: Evidence | undefined = undefined;
  private mark: DecimalMark | undefined = undefined;

  constructor(private readonly column: Value) {}

  read(): Value {
    let hasReal = false;
    let hasInteger = false;
    const numbers = mapDistinct(this.column, (atom) => {
      const number = typeof atom === "string" ? this.readText(atom) : this.keep(atom);
      if (number instanceof Real) hasReal = true;
      else if (number !== null) hasInteger = true;
      return number;
    });
    return hasReal && hasInteger ? asReals(numbers) : numbers;
  }

  private keep(atom: Value): Value {
    if (atom === null || typeOf(atom) === "Z" || atom instanceof Real) return atom;
    return refuse("type", `needs text or a number, not ${describeType(atom)}: ${quote(atom)}`);
  }

  private readText(text: string): Value {
    const written = takeApart(text);
    // A column of plain integers is never searched for its mark.
    const number = written && numberOf(written, hasMark(written) ? this.settleMark() : ".");
    if (number !== undefined) return number;
    if (isMissingText(text)) return null;
    const own = written && markShownBy(written);
    const { evidence } = this;
    if (own && evidence && own !== evidence.mark) {
      const marks = `${MARK_NAMES[evidence.mark]} in ${quote(evidence.text)} but a ${MARK_NAMES[own]} in ${quote(text)}`;
      return refuse(
        "domain",
        `found that the decimal mark is a ${marks}`,
        "to read each item by itself, write tonumber'",
      );
    }
    const hint = "correct that item or make it null; replace and sub can cut off a unit";
    return refuse("domain", `cannot read ${quote(text)} as a number`, hint);
  }

  private settleMark(): DecimalMark {
    if (this.mark === undefined) {
      this.evidence = findInAtoms(this.column, evidenceIn);
      this.mark = this.evidence?.mark ?? ".";
    }
    return this.mark;
  }
}

function evidenceIn(text: Value): Evidence | undefined {
  if (typeof text !== "string") return undefined;
  const written = takeApart(text);
  const mark = written && hasMark(written) && markShownBy(written);
  return mark ? { text, mark } : undefined;
}
