// What reading and writing agree on: the names of cells, escaped text, and dates as numbers.

export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;
/** The serial number of 1 January 1970, when days count from 1900. From 1904 it is 1,462 less. */
export const EPOCH_SERIAL = 25_569;
/** Excel counts a 29 February 1900, which never was. */
export const FALSE_LEAP_DAY = 60;

/** `A` for 0, and `AA` for 26. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** The column of a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** What XML cannot hold is spelled as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const SPECIAL = /[&<>"\x00-\x08\x0b-\x1f\ufffe\uffff\p{Surrogate}]|_(?=x[\da-fA-F]{4})/gu;

export function escaped(text: string): string {
  const spelled = (sign: string): string => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(SPECIAL, (sign) => ENTITIES[sign] ?? spelled(sign));
}
