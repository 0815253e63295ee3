export const MONTH_NAMES: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

export const WEEKDAY_NAMES: readonly string[] = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];

export const SHORT_NAME = 3;

let months: ReadonlyMap<string, number> | undefined;
let weekdays: ReadonlyMap<string, number> | undefined;

/** The month, from 1, that a word in lower case names: "sep", "sept" or "september". */
export function monthNamed(word: string): number | undefined {
  months ??= byPrefix(MONTH_NAMES);
  return months.get(word);
}

/** Like `monthNamed`, with Monday as 1. */
export function weekdayNamed(word: string): number | undefined {
  weekdays ??= byPrefix(WEEKDAY_NAMES);
  return weekdays.get(word);
}

function byPrefix(names: readonly string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const [index, name] of names.entries()) {
    for (let end = SHORT_NAME; end <= name.length; end++) numbers.set(name.slice(0, end).toLowerCase(), index + 1);
  }
  return numbers;
}
