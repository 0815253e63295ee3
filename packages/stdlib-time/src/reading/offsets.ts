import { HOUR, MINUTE } from "../calendar/moment.js";
import { COLON, DASH, MINUS_SIGN, PLUS } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** No zone has ever been this far from UTC. */
const OFFSET_LIMIT = 18 * HOUR;

/**
 * Hours east of UTC. The North American names mean what the mail standard (RFC 5322) says. Of the others, those that
 * several zones share, such as IST, BST and AST, or whose meaning has changed, such as MSK, are left out.
 */
// biome-ignore format: a line for each region
const ZONE_ABBREVIATIONS: Readonly<Record<string, number>> = {
  z: 0, ut: 0, utc: 0, gmt: 0,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10,
  wet: 0, west: 1, cet: 1, cest: 2, met: 1, mest: 2, eet: 2, eest: 3,
  wat: 1, cat: 2, sast: 2, eat: 3,
  hkt: 8, sgt: 8, jst: 9, kst: 9,
  awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
};

/** The offset that a word in lower case stands for, such as "gmt" or "pdt". */
export function offsetNamed(word: string): number | undefined {
  return Object.hasOwn(ZONE_ABBREVIATIONS, word) ? ZONE_ABBREVIATIONS[word] * HOUR : undefined;
}

export function isSign(code: number): boolean {
  return code === PLUS || code === DASH || code === MINUS_SIGN;
}

/** Reads +1, +01, +0100, +01:00 or the like, as seconds east of UTC. */
export function scanOffset(scanner: Scanner): number | undefined {
  if (!isSign(scanner.peek())) return undefined;
  const isWest = scanner.peek() !== PLUS;
  scanner.position++;
  const width = scanner.countDigits();
  if (width === 0 || width === 5 || width > 6) return undefined;
  const hours = scanner.number(2 - (width % 2));
  const minutes = width > 2 ? scanner.number(2) : afterColon(scanner);
  const seconds = width > 4 ? scanner.number(2) : afterColon(scanner);
  const size = hours * HOUR + minutes * MINUTE + seconds;
  if (minutes >= 60 || seconds >= 60 || size > OFFSET_LIMIT) return undefined;
  return isWest ? 0 - size : size;
}

function afterColon(scanner: Scanner): number {
  return scanner.countDigits(1) === 2 && scanner.skip(COLON) ? scanner.number(2) : 0;
}
