import {
  DEFAULT_LIMITS,
  describeType,
  type List,
  pollAt,
  reserveText,
  Stream,
  type TextWriter,
  type Value,
  XsError,
} from "@xs-lang/core";
import { checkTextLength } from "@xs-lang/core/internal";
import type { WriteOptions } from "../options.js";

const CHUNK_LENGTH = 1 << 16;

/** What `produce` writes, as one string, within the limits. */
export function collectText(produce: (output: TextWriter) => void): string {
  const chunks: string[] = [];
  let pieces: string[] = [];
  let length = 0;
  let joinedLength = 0;
  produce({
    write(text) {
      length += text.length;
      checkTextLength(length);
      pieces.push(text);
      if (length - joinedLength < CHUNK_LENGTH) return;
      reserveText(length - joinedLength);
      chunks.push(pieces.join(""));
      pieces = [];
      joinedLength = length;
    },
  });
  reserveText(length);
  return chunks.concat(pieces).join("");
}

/** Visits the items of a list, or of a stream as they are read. */
export function forEachItem(items: List | Stream, visit: (item: Value) => void): void {
  if (items instanceof Stream) {
    items.read((item) => void visit(item));
    return;
  }
  for (let i = 0; i < items.length; i++) {
    pollAt(i);
    visit(items.at(i));
  }
}

/** Refuses to open a list or dictionary inside `depth` others if it could not be read back. */
export function checkNesting(depth: number, { nesting = DEFAULT_LIMITS.nesting }: WriteOptions): void {
  if (depth >= nesting) throw new XsError("limit", `the value is nested more than ${nesting} deep`);
}

export function cannotWrite(value: Value, format: string, hint?: string): never {
  throw new XsError("type", `${describeType(value)} cannot be written as ${format}`, { hint });
}
