// The library reads YAML but does not write it here: it drops the `.0` of a real, needs a whole tree before the first
// line, and overflows the stack short of the nesting limit. Block style with quoted strings takes little code.

import {
  Dict,
  type Fn,
  type Handle,
  type List,
  Real,
  type Stream,
  Sym,
  type TextWriter,
  type Value,
} from "@xs-lang/core";
import { quoted } from "../json/write.js";
import type { ValueWriter, WriteOptions } from "../options.js";
import { exactReal } from "../text/numbers.js";
import { cannotWrite, checkNesting, forEachItem, isSequence } from "../text/output.js";

/** Only a string that starts as a word or a path does, and has nothing that YAML gives a meaning, goes unquoted. */
const PLAIN_START = /^[\p{L}_/]/u;
const MEANINGFUL = /: | #|[: ]$|[\p{C}\u2028\u2029]/u;
/** With those of YAML 1.1, which many readers still follow. */
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
/** JSON takes these as they are, and YAML only as escapes. */
const UNPRINTABLE = /[\u2028\u2029\ufeff\ufffe\uffff]/g;
const LONGEST_IMPLICIT_KEY = 1000;

/** Writes each result as a document. */
export function yamlWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  /** `lead` is what the value's first line already has: indentation and dashes, or a key and its colon. */
  function writeValue(value: Value, lead: string, depth: number, isAfterKey = false): void {
    const inline = isAfterKey ? `${lead} ` : lead;
    if (!isCollection(value)) {
      output.write(`${inline}${scalarText(value)}\n`);
      return;
    }
    checkNesting(depth, options);
    const indent = "  ".repeat(depth);
    let isEmpty = true;
    const startLine = (): string => {
      if (!isEmpty) return indent;
      isEmpty = false;
      return isAfterKey ? `${lead}\n${indent}` : lead;
    };
    if (isSequence(value)) {
      forEachItem(value, (item) => writeValue(item, `${startLine()}- `, depth + 1));
    } else {
      for (const [key, item] of value) {
        const text = isCollection(key) ? undefined : scalarText(key);
        const isImplicit = text !== undefined && text.length <= LONGEST_IMPLICIT_KEY;
        if (!isImplicit) writeValue(key, `${startLine()}? `, depth + 1);
        writeValue(item, `${startLine()}${isImplicit ? text : ""}:`, depth + 1, true);
      }
    }
    if (isEmpty) output.write(`${inline}${value instanceof Dict ? "{}" : "[]"}\n`);
  }
  let documents = 0;
  return { write: (value) => writeValue(value, documents++ > 0 ? "---\n" : "", 0) };
}

function isCollection(value: Value): value is List | Stream | Dict {
  return isSequence(value) || value instanceof Dict;
}

function scalarText(value: Exclude<Value, List | Stream | Dict>): string {
  if (typeof value === "string") return stringText(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Real) return realText(value.value);
  return value instanceof Sym ? stringText(value.name) : cannotWrite(value satisfies Fn | Handle, "YAML");
}

function stringText(text: string): string {
  if (PLAIN_START.test(text) && !MEANINGFUL.test(text) && !KEYWORD.test(text)) return text;
  return quoted(text).replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function realText(double: number): string {
  // YAML 1.1 needs a point even before an exponent.
  if (Number.isFinite(double)) return exactReal(double).replace(/^(-?\d)e/, "$1.0e");
  return Number.isNaN(double) ? ".nan" : double > 0 ? ".inf" : "-.inf";
}
