// The library reads YAML but does not write it here: it drops the `.0` of a real, needs a whole tree before the first
// line, and overflows the stack short of the nesting limit. Block style with quoted strings takes little code.

import {
  Dict,
  type Fn,
  type Handle,
  isSequence,
  type List,
  Real,
  type Stream,
  Sym,
  type TextWriter,
  type Value,
} from "@xs-lang/core";
import { quoted } from "../json/texts.js";
import type { WriteOptions } from "../options.js";
import { exactReal } from "../text/numbers.js";
import { cannotWrite, checkNesting, collectText, forEachItem } from "../text/output.js";
import { untagged } from "./tags.js";

/** With those of YAML 1.1, which many readers still follow. Some of them take `E1` for a number. */
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.]*)$/i;
/** JSON takes these as they are, and YAML only as escapes. */
const UNPRINTABLE = /[\u2028\u2029\ufeff\ufffe\uffff]/g;
const FLOW_SIGNS = /[,[\]{}:?]/;
const LONGEST_IMPLICIT_KEY = 1000;

/**
 * Writes a value in block style. `lead` is what its first line already has: nothing, a dash, or with `isAfterKey` a key
 * and its colon.
 */
export function printYaml(output: TextWriter, root: Value, options: WriteOptions, lead = "", isAfterKey = false): void {
  function print(value: Value, lead: string, depth: number, isAfterKey = false): void {
    const { tag, content } = untagged(value);
    const inline = isAfterKey ? `${lead} ` : lead;
    if (tag === undefined) printContent(content, lead, depth, isAfterKey);
    else printContent(content, inline + tag, depth, true);
  }

  function printContent(value: Value, lead: string, depth: number, isAfterKey: boolean): void {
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
      forEachItem(value, (item) => print(item, `${startLine()}- `, depth + 1));
    } else {
      for (const [key, item] of value) {
        const text = isCollection(key) ? undefined : scalarText(key);
        const isImplicit = text !== undefined && text.length <= LONGEST_IMPLICIT_KEY;
        if (!isImplicit) print(key, `${startLine()}? `, depth + 1);
        print(item, `${startLine()}${isImplicit ? text : ""}:`, depth + 1, true);
      }
    }
    if (isEmpty) output.write(`${inline}${value instanceof Dict ? "{}" : "[]"}\n`);
  }
  print(root, lead, lead === "" ? 0 : 1, isAfterKey);
}

/** A value on one line, as it is written between brackets. */
export function flowText(root: Value, options: WriteOptions): string {
  function print(output: TextWriter, value: Value, depth: number): void {
    const { tag, content } = untagged(value);
    if (tag !== undefined) output.write(`${tag} `);
    if (!isCollection(content)) {
      const text = scalarText(content);
      output.write(FLOW_SIGNS.test(text) && !text.startsWith('"') ? quotedText(text) : text);
      return;
    }
    checkNesting(depth, options);
    let count = 0;
    const printItem = (item: Value, before = count++ > 0 ? ", " : ""): void => {
      output.write(before);
      print(output, item, depth + 1);
    };
    output.write(content instanceof Dict ? "{" : "[");
    if (isSequence(content)) {
      forEachItem(content, printItem);
    } else {
      for (const [key, item] of content) {
        printItem(key);
        printItem(item, ": ");
      }
    }
    output.write(content instanceof Dict ? "}" : "]");
  }
  return collectText((output) => print(output, root, 0));
}

export function isCollection(value: Value): value is List | Stream | Dict {
  return isSequence(value) || value instanceof Dict;
}

function scalarText(value: Exclude<Value, List | Stream | Dict>): string {
  if (typeof value === "string") return stringText(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Real) return realText(value.value);
  return value instanceof Sym ? stringText(value.name) : cannotWrite(value satisfies Fn | Handle, "YAML");
}

/** Only a string that starts as a word or a path does, and has nothing that YAML gives a meaning, goes unquoted. */
function stringText(text: string): string {
  const isPlain = /^[\p{L}_/]/u.test(text) && !/: | #|[: ]$|[\p{C}\u2028\u2029]/u.test(text);
  return isPlain && !KEYWORD.test(text) ? text : quotedText(text);
}

export function quotedText(text: string): string {
  return quoted(text).replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function realText(double: number): string {
  // YAML 1.1 needs a point even before an exponent.
  if (Number.isFinite(double)) return exactReal(double).replace(/^(-?\d)e/, "$1.0e");
  return Number.isNaN(double) ? ".nan" : double > 0 ? ".inf" : "-.inf";
}
