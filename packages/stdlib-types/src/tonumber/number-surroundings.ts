// What people write around the figures of a number: a sign or an accountant's parentheses, and a currency or percent.

import { remembered, type Setting } from "@xs-lang/core";
import { isCurrency } from "./currencies.js";

export interface Surroundings {
  readonly isNegative: boolean;
  readonly isPercent: boolean;
}

export const BARE: Surroundings = { isNegative: false, isPercent: false };

/** A 0 stands for the figures. A unit may be on either side of a sign: -$5, $-5, ($5), $(5), (5)€ and 5-. */
const LAYOUT = /^([-+−–(]?)([^-+−–()%0]*)([-+−–(]?)0\.?([-−–)]?)([^-+−–()]*)([-−–)]?)$/;
const ONE_SIGN = /^(?:[-+−–]?|\(\))$/;
const MAX_LENGTH = 100;
const MAX_REMEMBERED = 256;

/** A column has only a few, so each is worked out once. */
const SEEN: Setting<Map<string, Surroundings>> = { initial: () => new Map() };

/** What the text on both sides does to a number, or `undefined` if it does not belong around one. */
export function readSurroundings(before: string, after: string): Surroundings | undefined {
  const text = `${before}0${after}`;
  if (text.length > MAX_LENGTH) return undefined;
  const seen = remembered(SEEN);
  if (seen.size > MAX_REMEMBERED) seen.clear();
  const known = seen.get(text);
  if (known) return known;
  const surroundings = interpret(text.replace(/\s+/g, ""));
  if (surroundings) seen.set(text, surroundings);
  return surroundings;
}

function interpret(text: string): Surroundings | undefined {
  const parts = LAYOUT.exec(text);
  if (!parts) return undefined;
  const [, first, unitBefore, second, third, unitAfter, fourth] = parts;
  const sign = first + second + third + fourth;
  const isPercent = unitBefore === "" && unitAfter === "%";
  const hasKnownUnits = isPercent || [unitBefore, unitAfter].every((unit) => unit === "" || isCurrency(unit));
  return hasKnownUnits && ONE_SIGN.test(sign) ? { isNegative: sign !== "" && sign !== "+", isPercent } : undefined;
}
