// UTF-8 for short texts, where calling the host would cost more than the work.

/** The most bytes that one UTF-16 unit takes. */
export const BYTES_PER_UNIT = 3;
/** The first bytes of the white space that is not ASCII. */
export const SPACE_LEADS = [0xc2, 0xe1, 0xe2, 0xe3, 0xef];

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function isSurrogate(unit: number): boolean {
  return (unit & 0x1ff800) === 0xd800;
}

/** The bytes in a well-formed text from an offset on. */
export function utf8Length(text: string, start = 0): number {
  let length = text.length - start;
  for (let i = start; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) length += unit < 0x800 || isSurrogate(unit) ? 1 : 2;
  }
  return length;
}

/** Gives the position after the text. Half a character becomes U+FFFD. */
export function encodeUtf8(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    const point = text.codePointAt(i) as number;
    if (point > 0xffff) i++;
    at = encodeCharacter(isSurrogate(point) ? 0xfffd : point, bytes, at);
  }
  return at;
}

/** The same for one character that is not ASCII. */
export function encodeCharacter(point: number, bytes: Uint8Array, start: number): number {
  let at = start;
  if (point < 0x800) {
    bytes[at++] = 0xc0 | (point >> 6);
  } else {
    if (point > 0xffff) bytes[at++] = 0xf0 | (point >> 18);
    bytes[at++] = point > 0xffff ? 0x80 | ((point >> 12) & 63) : 0xe0 | (point >> 12);
    bytes[at++] = 0x80 | ((point >> 6) & 63);
  }
  bytes[at++] = 0x80 | (point & 63);
  return at;
}
