import { isAscii, isUtf8 } from "node:buffer";

/** What Windows-1252 has at 0x80 to 0x9f, where it differs from Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const ALIASES: Readonly<Record<string, string>> = {
  utf16: "utf-16le",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
  "latin-1": "latin1",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};
const SAMPLE_BYTES = 4096;

const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** How a file's text is stored. */
export interface Encoding {
  /** The standard name. */
  readonly name: string;
  readonly hasMark: boolean;
}

/** Whether text can be read in the encoding with this name, such as `utf-16le`, `latin1` or `shift_jis`. */
export function isEncoding(label: string): boolean {
  return encodingNamed(label) !== undefined;
}

/** The standard name for an encoding's label. */
export function encodingNamed(label: string): string | undefined {
  // The one encoding of the web's that Node does not know.
  if (label.toLowerCase() === "iso-8859-16") return "iso-8859-16";
  try {
    return new TextDecoder(ALIASES[label.toLowerCase()] ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a byte-order mark announces, and the mark's length. */
export function findMark(bytes: Buffer): { encoding: string; length: number } | undefined {
  const found = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  return found && { encoding: found[0], length: found[1].length };
}

/** Whether the bytes so far are only the beginning of what may be a mark. */
export function mayBecomeMark(bytes: Buffer): boolean {
  return MARKS.some(([, mark]) => bytes.length < mark.length && bytes.every((byte, i) => mark[i] === byte));
}

/**
 * Recognises UTF-16 that has no mark. In most alphabets every other byte is then below 9, which text never has.
 * Chinese and Japanese show it only in their line endings, and by not being UTF-8.
 */
export function guessUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const units = sample.length >> 1;
  const low = [0, 0];
  const endings = [0, 0];
  for (let i = 0; i < units * 2; i++) {
    if (sample[i] < 9) low[i & 1]++;
    if (sample[i] === 0 && (sample[i ^ 1] === 10 || sample[i ^ 1] === 13)) endings[i & 1]++;
  }
  const shownBy = (side: number): boolean =>
    (low[side] > units * 0.6 && low[1 - side] <= low[side] / 4) ||
    (endings[side] > endings[1 - side] && !isUtf8(sample.subarray(0, completeUtf8(sample))));
  if (shownBy(1)) return "utf-16le";
  return shownBy(0) ? "utf-16be" : undefined;
}

/** How many of the bytes are left without a UTF-8 character that is cut off at the end. */
export function completeUtf8(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80 || byte > 0xf4) break;
    if (byte >= 0xc0) return byte >= 0xc2 && back < sequenceLength(byte) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** What a closer look finds in bytes that are not all UTF-8. */
export interface Utf8Survey {
  /** The offset of the first byte that is not UTF-8, or -1. */
  readonly firstInvalid: number;
  /** The offset of the first UTF-8 character, if there are too many to be Windows-1252 by chance, or -1. */
  readonly firstUtf8: number;
}

export function surveyUtf8(bytes: Buffer): Utf8Survey {
  let firstInvalid = -1;
  let firstValid = -1;
  let balance = 0;
  let telltale = false;
  for (let i = 0; i < bytes.length; i++) {
    const lead = bytes[i];
    if (lead < 0x80) continue;
    const length = sequenceLength(lead);
    if (lead >= 0xc2 && (bytes[i + 1] & 0xc0) === 0x80 && isUtf8(bytes.subarray(i, i + length))) {
      if (firstValid < 0) firstValid = i;
      // Nobody writes "Ã©" or "â€™" on purpose, whereas the German "ß“" is UTF-8 by accident.
      telltale ||= lead === 0xc2 || lead === 0xc3 || lead === 0xe2;
      balance++;
      i += length - 1;
    } else {
      if (firstInvalid < 0) firstInvalid = i;
      balance--;
    }
  }
  return { firstInvalid, firstUtf8: telltale || balance > 0 ? firstValid : -1 };
}

/**
 * Where bytes stop looking like a Western language in Windows-1252, or -1. The signs are a byte that it leaves
 * undefined, the repeated ƒ of Japanese, and four accents or symbols in a row, as every Russian or Chinese word has.
 */
export function findForeign(bytes: Buffer): number {
  const signs = /[\x81\x8d\x8f\x90\x9d]|\x83.\x83|(?!(.)\1\1)[\x82\x86-\x8c\x98-\x9f\xa1-\xaa\xac-\xba\xbc-\xff]{4}/;
  return bytes.toString("latin1").search(signs);
}

/** Node's own decoder takes this encoding for Latin-1 in some releases, which loses the euro sign and curly quotes. */
export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** Valid UTF-8 as text. Plain ASCII only has to be copied. */
export function decodeUtf8(bytes: Buffer): string {
  return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
}

function sequenceLength(lead: number): number {
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
}
