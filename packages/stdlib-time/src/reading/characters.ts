// Dates are read by character codes, which is several times faster than by regular expressions.

export const SPACE = 32;
export const PLUS = 43;
export const COMMA = 44;
export const DASH = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const COLON = 58;
export const LETTER_T = 84;
export const LETTER_Z = 90;
export const MINUS_SIGN = 0x2212;

/** Unlike `charCodeAt` it gives 0 past the end, where a NaN would slow all the code that uses it. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** With the no-break and thin spaces, which spreadsheets and browsers put before AM and PM. */
export function isSpace(code: number): boolean {
  return code === SPACE || (code >= 9 && code <= 13) || code === 0xa0 || code === 0x2009 || code === 0x202f;
}

export function digitsEnd(text: string, start: number): number {
  let end = start;
  while (isDigit(codeAt(text, end))) end++;
  return end;
}

export function lettersEnd(text: string, start: number): number {
  let end = start;
  while (isLetter(codeAt(text, end))) end++;
  return end;
}

export function spacesEnd(text: string, start: number): number {
  let end = start;
  while (isSpace(codeAt(text, end))) end++;
  return end;
}

/** The number that `count` digits spell from `start` on, or -1 if they are not all digits. */
export function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let i = start; i < start + count; i++) {
    const code = codeAt(text, i);
    if (!isDigit(code)) return -1;
    value = value * 10 + code - ZERO;
  }
  return value;
}
