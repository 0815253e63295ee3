import { operator, Real, textOf, type Value, type Word } from "@xs-lang/core";
import { normalised } from "../calendar/moment.js";
import { writeIso } from "../iso/write.js";
import { mapItems } from "../items/mapping.js";
import { rejectType } from "../items/rejection.js";
import { formatterFor } from "../patterns/format.js";
import { parserFor } from "../patterns/parse.js";
import { rememberingLast } from "../patterns/remembering-last.js";
import { inRange } from "../reading/problems.js";
import { momentOf } from "./operands.js";

const parserOf = /* @__PURE__ */ rememberingLast(parserFor);
const formatterOf = /* @__PURE__ */ rememberingLast(formatterFor);

export const strptime: Word = operator({
  name: "strptime",
  signature: "pattern:S strptime s:S|num|N|L|T -> S",
  summary:
    "Reads a date by a pattern, with the directives of strftime, and gives ISO text. An offset becomes Z. A whole " +
    "number is read as its digits.",
  examples: [
    ['"%m/%d/%y" strptime ["06/05/21" 0n]', '["2021-06-05" 0N]'],
    ['"%Y%m%d" strptime 19891109', '"1989-11-09"'],
    ['"%d %b %Y, %Hh%M %z" strptime "9 Nov 1989, 18h53 +0100"', '"1989-11-09T17:53:00Z"'],
  ],
  effects: "none",
  run(pattern, texts) {
    const parse = parserOf(pattern);
    return mapItems(texts, (atom) => {
      const moment = parse(spellingOf(atom));
      return moment && writeIso(inRange(normalised(moment), atom));
    });
  },
});

export const strftime: Word = operator({
  name: "strftime",
  signature: "pattern:S strftime d:S|N|L|T -> S",
  summary:
    "Writes a date by a pattern of %Y %y %m %d %H %I %p %M %S %f %b %B %a %A %j %V %G %u %z %s %F %T and %%, as C " +
    "and Python have them. A dash, as in %-d, leaves out leading zeros.",
  examples: [
    ['"%A %-d %B %Y" strftime "1989-11-09"', '"Thursday 9 November 1989"'],
    ['"%G-W%V" strftime ["2027-01-01" 0n]', '["2026-W53" 0N]'],
    ['"%I:%M %p" strftime "1989-11-09T18:53:00"', '"06:53 PM"'],
  ],
  effects: "none",
  run(pattern, dates) {
    const format = formatterOf(pattern);
    return mapItems(dates, (atom) => format(momentOf(atom)));
  },
});

/** Readers take a column of 20240301 for numbers. */
function spellingOf(atom: Value): string {
  if (typeof atom === "string") return atom;
  if (typeof atom === "number" || typeof atom === "bigint") return textOf(atom);
  if (atom instanceof Real && Number.isSafeInteger(atom.value)) return String(atom.value);
  return rejectType("text or a whole number", atom);
}
