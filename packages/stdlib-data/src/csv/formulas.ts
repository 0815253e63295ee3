// A spreadsheet runs a cell that starts like a formula, unless a `'` comes first. A string that already has such
// apostrophes gets one more, so that taking one off always gives the string back.

const LIKE_FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

export function guardFormula(text: string): string {
  return LIKE_FORMULA.test(text) && !isHarmless(text) ? `'${text}` : text;
}

/** It also takes off the guards that release 0.1 put on harmless text. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && LIKE_FORMULA.test(text) ? text.slice(1) : text;
}

/** Signs alone, or a sign and one figure, perhaps with a currency or a per cent sign: there is nothing to run. */
function isHarmless(text: string): boolean {
  // A pattern with Unicode classes is slow to make, so it is not a constant, which every start would pay for.
  return /^ *(?:[-+]+|[-+] ?\p{Sc}?(?:\d[\d.,' \u00a0\u202f]*|\.\d+)(?:[eE][-+]?\d+)?[%\p{Sc}]?) *$/u.test(text);
}
