import { remembered, type Setting, type Value } from "@xs-lang/core";
import { quote, reject, rejectType } from "../items/rejection.js";
import { isSign, scanOffset } from "../reading/offsets.js";
import { Scanner } from "../reading/scanner.js";
import { IntlZone, type Zone } from "./zone.js";

/** IANA's own names of three letters. `Intl` takes others too, and surprises: its BST is Bangladesh. */
const SHORT_NAMES: readonly string[] = [
  "utc",
  "uct",
  "gmt",
  "wet",
  "cet",
  "met",
  "eet",
  "est",
  "mst",
  "hst",
  "prc",
  "roc",
  "rok",
];

/** Kept between calls, since a program may convert one row at a time. */
const ZONES: Setting<Map<string, Zone>> = { initial: () => new Map() };

/** The zone with an IANA name in any letter case, or with a fixed offset such as +05:30. */
export function zoneOf(name: Value): Zone {
  if (typeof name !== "string") return rejectType("the name of a zone", name);
  const zone = isSign(name.charCodeAt(0)) ? fixedZone(name) : namedZone(name.toLowerCase());
  return zone ?? reject(`knows no zone ${quote(name)}`, 'give an IANA name, such as "America/New_York" or "UTC"');
}

function fixedZone(text: string): Zone | undefined {
  const scanner = new Scanner(text);
  const offset = scanOffset(scanner);
  return offset !== undefined && scanner.isAtEnd ? { offsetAt: () => offset } : undefined;
}

function namedZone(name: string): Zone | undefined {
  const zones = remembered(ZONES);
  const known = zones.get(name);
  if (known) return known;
  const format = name.length === 3 && !SHORT_NAMES.includes(name) ? undefined : offsetFormat(name);
  const zone = format && new IntlZone(format);
  if (zone) zones.set(name, zone);
  return zone;
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", timeZoneName: "longOffset" });
  } catch (thrown) {
    // A full JavaScript stack is a RangeError too.
    if (thrown instanceof RangeError && !thrown.message.includes("call stack")) return undefined;
    throw thrown;
  }
}
