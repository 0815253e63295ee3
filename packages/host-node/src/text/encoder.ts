import { XsError } from "@xs-lang/core";
import { Decoder } from "./decoder.js";
import type { Encoding } from "./encodings.js";
import { encodeLegacy } from "./legacy.js";

/** Turns one output's text into bytes, a piece at a time. */
export type Encoder = (text: string) => Buffer;

/** `file` is for messages. A character that the encoding lacks is an error, never a question mark. */
export function createEncoder({ name, hasMark }: Encoding, file: string): Encoder {
  let mark = hasMark ? "\ufeff" : "";
  return (piece) => {
    const text = mark + piece;
    mark = "";
    if (name === "utf-8") return Buffer.from(text);
    if (name === "utf-16le") return Buffer.from(text, "utf16le");
    if (name === "utf-16be") return Buffer.from(text, "utf16le").swap16();
    return exactly(text, name) ?? refuse(text, name, file);
  };
}

function exactly(text: string, name: string): Buffer | undefined {
  const bytes = encodeLegacy(text, name);
  try {
    return bytes && new Decoder("", name).decode(bytes, true) === text ? bytes : undefined;
  } catch (error) {
    if (error instanceof XsError) return undefined;
    throw error;
  }
}

function refuse(text: string, name: string, file: string): never {
  const lacking = exactly("a", name) && [...new Set(text)].find((character) => !exactly(character, name));
  const problem = lacking ? `which has no "${lacking}"` : "which xs can only read";
  throw new XsError("data", `cannot write ${file} in ${name}, ${problem}`, { hint: "write a new file, in UTF-8" });
}
