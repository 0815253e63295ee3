import { operator, type Word, word } from "@xs-lang/core";
import { epochSecondsOf, isInRange, type Moment, momentAt, withOffset } from "../calendar/moment.js";
import { writeIso } from "../iso/write.js";
import { mapPairs } from "../items/mapping.js";
import { quote, reject } from "../items/rejection.js";
import { YEAR_RANGE } from "../reading/problems.js";
import type { Zone } from "../zones/zone.js";
import { zoneOf } from "../zones/zone-names.js";
import { momentOf } from "./operands.js";

export const inzone: Word = operator({
  name: "inzone",
  signature: "zone:S|N|L|T inzone d:S|N|L|T -> S",
  summary: "The same instant on the clock of an IANA zone, with its offset, item by item. No offset in d means UTC.",
  examples: [
    [
      '"America/New_York" inzone ["2024-01-15T12:00:00Z" "2024-07-15T12:00:00Z"]',
      '["2024-01-15T07:00:00-05:00" "2024-07-15T08:00:00-04:00"]',
    ],
    ['"Asia/Kolkata" inzone "2024-01-15T20:00:00-08:00"', '"2024-01-16T09:30:00+05:30"'],
    ['"Atlantis" inzone "2024-01-15"', "error: domain"],
  ],
  effects: "none",
  run: (zones, dates) => mapPairs(zones, dates, { readLeft: zoneOf, readRight: momentOf, combine: onClockOf }),
});

export const now: Word = word({
  name: "now",
  signature: "now -> S",
  summary: "The current instant in UTC, to the millisecond.",
  examples: [
    ['now>"2020"', "1b"],
    ["-1#now", '"Z"'],
  ],
  effects: "reads",
  run() {
    const millis = Date.now();
    const seconds = Math.floor(millis / 1000);
    return writeIso(momentAt(seconds, String(millis - seconds * 1000).padStart(3, "0"), "Z"));
  },
});

function onClockOf(zone: Zone, moment: Moment): string {
  const local = withOffset(moment, zone.offsetAt(epochSecondsOf(moment)));
  return isInRange(local) ? writeIso(local) : reject(`would take ${quote(writeIso(moment))} out of ${YEAR_RANGE}`);
}
