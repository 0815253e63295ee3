import type { Value } from "@xs-lang/core";
import { quote, reject } from "../items/rejection.js";
import { hasOpenOrder } from "./layouts.js";
import { piecesOf } from "./pieces.js";

/** A date that can be read in one order only, such as 25/01/2024. */
export interface Evidence {
  readonly text: string;
  readonly isDayFirst: boolean;
}

/** The one order of day and month in a list or a stream. */
export class DayOrder {
  private evidence: Evidence | undefined = undefined;

  /** `lookAhead` searches the dates still to come. It is only called if one is in doubt before the order is known. */
  constructor(private readonly lookAhead: () => Evidence | undefined) {}

  isDayFirst(text: string, first: number, second: number): boolean {
    const own = evidenceOf(text, first, second);
    if (own) {
      this.evidence ??= own;
      return own.isDayFirst === this.evidence.isDayFirst ? own.isDayFirst : conflict(this.evidence, own);
    }
    // Both orders then give the same date, or none.
    if (first === second || !isMonth(first) || !isMonth(second)) return this.evidence?.isDayFirst ?? true;
    this.evidence ??= this.lookAhead() ?? unsettled(text);
    return this.evidence.isDayFirst;
  }
}

/** What an item shows about the order, if anything. */
export function evidenceIn(item: Value): Evidence | undefined {
  if (typeof item !== "string") return undefined;
  const fields = piecesOf(item)?.fields;
  return fields && hasOpenOrder(fields) ? evidenceOf(item, fields[0].value, fields[1].value) : undefined;
}

function evidenceOf(text: string, first: number, second: number): Evidence | undefined {
  const larger = Math.max(first, second);
  return larger > 12 && larger <= 31 && isMonth(Math.min(first, second))
    ? { text, isDayFirst: first > second }
    : undefined;
}

function isMonth(number: number): boolean {
  return number >= 1 && number <= 12;
}

function conflict(earlier: Evidence, later: Evidence): never {
  const describe = ({ text, isDayFirst }: Evidence): string =>
    `the ${isDayFirst ? "day" : "month"} first in ${quote(text)}`;
  return reject(
    `found ${describe(earlier)} but ${describe(later)}`,
    "read the dates of each order apart, with strptime",
  );
}

function unsettled(text: string): never {
  const mark = text.includes("/") ? "/" : text.includes("-") ? "-" : " ";
  const year = piecesOf(text)?.fields[2].width === 2 ? "%y" : "%Y";
  const pattern = (...parts: string[]): string => `"${parts.join(mark)}" strptime`;
  return reject(
    `cannot tell the day from the month in ${quote(text)}`,
    `no other date settles it, so give a pattern, starting as in ${pattern("%d", "%m", year)} or ${pattern("%m", "%d", year)}`,
  );
}
