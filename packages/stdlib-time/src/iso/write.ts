import { civilDateOf } from "../calendar/days.js";
import { HOUR, MINUTE, type Moment } from "../calendar/moment.js";
import { COLON, DASH, LETTER_T, ZERO } from "../reading/characters.js";

/** The ISO 8601 text of a moment that is in range. */
export function writeIso({ epochDay, time, fraction, offset }: Moment): string {
  const text = dateAndTime(epochDay, time);
  const zone = typeof offset === "number" ? writeOffset(offset, ":") : (offset ?? "");
  return fraction === "" ? text + zone : `${text}.${fraction}${zone}`;
}

/** As +01:00, with seconds only if it has some, as many zones did before standard time. */
export function writeOffset(offset: number, separator: string): string {
  const size = Math.abs(offset);
  const text = (offset < 0 ? "-" : "+") + twoDigits(size / HOUR) + separator + twoDigits((size / MINUTE) % 60);
  return size % MINUTE === 0 ? text : text + separator + twoDigits(size % MINUTE);
}

/** Made in one call, since a string joined from pieces takes several times the time and memory. */
function dateAndTime(epochDay: number, time: number | undefined): string {
  const { year, month, day } = civilDateOf(epochDay);
  const century = (year / 100) | 0;
  if (time === undefined) {
    // biome-ignore format: a line for each field
    return String.fromCharCode(
      tens(century), ones(century), tens(year % 100), ones(year),
      DASH, tens(month), ones(month),
      DASH, tens(day), ones(day),
    );
  }
  const hour = (time / HOUR) | 0;
  const minute = ((time / MINUTE) | 0) % 60;
  const second = (time | 0) % MINUTE;
  // biome-ignore format: a line for each field
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year),
    DASH, tens(month), ones(month),
    DASH, tens(day), ones(day),
    LETTER_T, tens(hour), ones(hour),
    COLON, tens(minute), ones(minute),
    COLON, tens(second), ones(second),
  );
}

function twoDigits(amount: number): string {
  return String.fromCharCode(tens(amount), ones(amount | 0));
}

function tens(belowHundred: number): number {
  return ZERO + ((belowHundred / 10) | 0);
}

function ones(whole: number): number {
  return ZERO + (whole % 10);
}
