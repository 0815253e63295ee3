import { legacyLibrary } from "./legacy-library.js";

/** Where Node's tables are not the web's, or are missing: the library's name for the web's. */
const LIBRARY_NAMES: ReadonlyMap<string, string> = new Map([
  ["euc-kr", "cp949"],
  ["big5", "big5hkscs"],
  ["gbk", "gb18030"],
  ["gb18030", "gb18030"],
  ["shift_jis", "shiftjis"],
  ["euc-jp", "eucjp"],
  ["ibm866", "cp866"],
  ["iso-8859-16", "iso885916"],
]);

/** Decodes one input in pieces. Bytes that mean nothing become U+FFFD. */
export type LegacyDecoder = (bytes: Buffer, isLast: boolean) => string;

export function legacyDecoder(encoding: string): LegacyDecoder {
  const name = LIBRARY_NAMES.get(encoding);
  if (name === undefined) {
    const decoder = new TextDecoder(encoding);
    return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
  }
  const library = legacyLibrary();
  const decoder = library.getDecoder(name as Parameters<typeof library.getDecoder>[0]);
  return (bytes, isLast) => decoder.write(bytes) + ((isLast && decoder.end()) || "");
}

/** The bytes for a text, with a stand-in for any character that has none, or `undefined` if xs cannot write this encoding. */
export function encodeLegacy(text: string, encoding: string): Buffer | undefined {
  // The web reads GBK as its superset, but writes only what GBK itself has.
  const name = encoding === "gbk" ? encoding : (LIBRARY_NAMES.get(encoding) ?? encoding.replace(/^x-|-i$/, ""));
  const library = legacyLibrary();
  return library.encodingExists(name) ? library.encode(text, name) : undefined;
}
