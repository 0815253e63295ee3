import { refuse } from "../errors.js";
import { characterCount, replaceCharacter } from "../strings/text.js";
import { describeType, type Value } from "../values/value.js";
import { wrapIndex } from "./position.js";

/** The text with `replacement` in place of the character at an index, which wraps. */
export function putCharacter(text: string, index: Value, replacement: Value): string {
  const piece = asPieceOfText(replacement);
  return replaceCharacter(text, wrapIndex(index, characterCount(text)), piece);
}

/** A value that is to go into a string; a `type` error unless it is one itself. */
export function asPieceOfText(value: Value): string {
  if (typeof value === "string") return value;
  return refuse("type", `can only put text into a string, not ${describeType(value)}`);
}
