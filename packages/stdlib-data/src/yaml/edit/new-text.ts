// The text of what an edit adds or replaces, in the style of what was there.

import { listOf, type Value } from "@xs-lang/core";
import type { Scalar } from "yaml";
import type { WriteOptions } from "../../options.js";
import { collectText } from "../../text/output.js";
import { printYaml, quotedText } from "../print.js";

const BARE_FORMS = [/^\d+\.\d+\.\d[\w.+-]*$/, /^\d{4}-\d\d-\d\d$/];

/** Whole lines, of which all but the first are indented. */
export function blockText(value: Value, indent: string, options: WriteOptions, lead = ""): string {
  const text = collectText((output) => printYaml(output, value, options, lead, lead !== ""));
  return text.replace(/\n(?!$)/g, `\n${indent}`);
}

/** What follows a dash. */
export function itemText(value: Value, indent: string, options: WriteOptions): string {
  return blockText(listOf([value]), indent, options).slice(1);
}

/** A string in the quotes that the old scalar had, or without any if it is a version or a date as that was. */
export function restyled(text: string, { type: style, source }: Scalar.Parsed): string | undefined {
  if (style === "PLAIN" && BARE_FORMS.some((form) => form.test(text) && form.test(source))) return text;
  if (style === "QUOTE_SINGLE" && !hasUnprintable(text)) return `'${text.replaceAll("'", "''")}'`;
  return style === "QUOTE_SINGLE" || style === "QUOTE_DOUBLE" ? quotedText(text) : undefined;
}

/** A string as a `|` block, if it can be one without further indicators. */
export function literalBlock(text: string, indent: string): string | undefined {
  if (!/^\S/.test(text) || /\s\n$|[ \t]$/.test(text) || hasUnprintable(text.replace(/[\n\t]/g, ""))) return undefined;
  const lines = text.replace(/\n$/, "").split("\n");
  return `${text.endsWith("\n") ? "|" : "|-"}\n${lines.map((line) => `${line && indent}${line}\n`).join("")}`;
}

function hasUnprintable(text: string): boolean {
  return /[\p{C}\u2028\u2029]/u.test(text);
}
