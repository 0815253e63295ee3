import { refuse } from "../errors.js";
import { wrapIndex } from "../lists/position.js";
import { characterCount, joinText, sliceText } from "./text.js";
import { describeType, type Value } from "./value.js";

/** The text with `replacement` in place of the character at an index, which wraps. */
export function putCharacter(text: string, index: Value, replacement: Value): string {
  const piece = asPieceOfText(replacement);
  const length = characterCount(text);
  const position = wrapIndex(index, length);
  return joinText(joinText(sliceText(text, 0, position), piece), sliceText(text, position + 1, length));
}

/** A value that is to go into a string; a `type` error unless it is one itself. */
export function asPieceOfText(value: Value): string {
  if (typeof value === "string") return value;
  return refuse("type", `can only put text into a string, not ${describeType(value)}`);
}
