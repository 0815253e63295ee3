// xs counts strings in code points and JavaScript in UTF-16 units. These read a string to convert between the two.

const SURROGATE = /[\ud800-\udfff]/;
const SHORT_TEXT = 16;

export function countCharacters(text: string): number {
  if (text.length > SHORT_TEXT && !SURROGATE.test(text)) return text.length;
  let count = text.length;
  for (let i = 1; i < text.length; i++) if (endsPair(text, i)) count--;
  return count;
}

/** Fills in where each character after the first starts, and the end. */
export function findOffsets<Offsets extends number[] | Uint32Array>(text: string, offsets: Offsets): Offsets {
  let next = 1;
  for (let i = 1; i <= text.length; i++) if (i === text.length || !endsPair(text, i)) offsets[next++] = i;
  return offsets;
}

/** The offset that is `count` characters on from another. */
export function offsetAfter(text: string, offset: number, count: number): number {
  let end = offset;
  for (let i = 0; i < count; i++) end += endsPair(text, end + 1) ? 2 : 1;
  return end;
}

export function endsPair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
}

/** Whether a string starts or ends with half of a pair, which a neighbour could complete. */
export function hasLooseEnd(text: string): boolean {
  return text !== "" && (isLowSurrogate(text.charCodeAt(0)) || isHighSurrogate(text.charCodeAt(text.length - 1)));
}

function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
