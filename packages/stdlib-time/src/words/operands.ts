import { Dict, isNumeric, refuse, type Value } from "@xs-lang/core";
import type { Moment } from "../calendar/moment.js";
import { readIso } from "../iso/read.js";
import { quote, reject, rejectType } from "../items/rejection.js";
import { inRange } from "../reading/problems.js";

/** The moment that an atom spells in ISO 8601. */
export function momentOf(atom: Value): Moment {
  if (typeof atom !== "string") return rejectType("a date", atom, hintFor(atom));
  const moment = readIso(atom);
  if (moment) return inRange(moment, atom);
  return reject(`needs an ISO date such as "2024-03-01", not ${quote(atom)}`, "read it with todate or strptime first");
}

/** The entry for a unit's name, which may be in the plural. */
export function unitIn<Entry>(units: Readonly<Record<string, Entry>>, name: string): Entry {
  const singular = name.endsWith("s") ? name.slice(0, -1) : name;
  if (Object.hasOwn(units, singular)) return units[singular];
  return refuse("domain", `has no unit ${quote(name)}`, `the units are ${Object.keys(units).join(", ")}`);
}

function hintFor(atom: Value): string | undefined {
  if (atom instanceof Dict) return 'take the column of dates first, as in "day"@t';
  return isNumeric(atom) ? "todate makes a date of seconds since 1970" : undefined;
}
