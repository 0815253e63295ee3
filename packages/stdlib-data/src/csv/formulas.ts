// A spreadsheet runs a cell that starts like a formula, unless a `'` comes first. A string that already has such
// apostrophes gets one more, so that taking one off always gives the string back.

const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
