// The common cases of the words that read strings.

import { LONG_TEXT } from "@xs-lang/core/internal";
import type { Body } from "../model/body.js";
import type { Operand } from "../model/operand.js";
import { asTextReader } from "../typed-source.js";
import type { FastPath } from "./fast-path.js";
import { TextReader } from "./text-reader.js";

/** The condition for JavaScript's own length and indices to be those of a string. */
export function isDirect({ unit }: Body, text: Operand): string {
  const origin = text.origin ?? text;
  const reader = unit.textReaders.get(origin) ?? new TextReader();
  unit.textReaders.set(origin, reader);
  return asTextReader(unit.constants.nameOf(reader)).isDirect(text.js);
}

export function character(body: Body, index: Operand, text: Operand): FastPath | undefined {
  const { js, type } = text;
  if (type !== "text" || index.type !== "int") return undefined;
  const conditions = [`${index.js} >= 0`, `${index.js} < ${js}.length`, isDirect(body, text)];
  return { conditions, result: `${js}[${index.js}]`, type: "text" };
}

/** A part of a long string is left to the word, which follows it. */
export function partOfText(body: Body, how: "take" | "drop", count: Operand, text: Operand): FastPath | undefined {
  if (count.type !== "int") return undefined;
  if (text.rest) return middleOfText(body, count, ...text.rest);
  const [n, { js }] = [count.js, text];
  const conditions = [`${js}.length < ${LONG_TEXT}`, `Math.abs(${n}) <= ${js}.length`, isDirect(body, text)];
  const [front, back] = [`${js}.slice(0, ${n})`, `${js}.slice(${n})`];
  return {
    conditions,
    result: how === "take" ? `${n} < 0 ? ${back} : ${front}` : `${n} < 0 ? ${front} : ${back}`,
    type: "text",
  };
}

/** `n#i_s` is how a piece of a string is read, and the rest of a long one costs far more than the piece. */
export function deferRestOfText(body: Body, count: Operand, text: Operand, general: string): Operand | undefined {
  const path = partOfText(body, "drop", count, text);
  const js = path && `(${path.conditions.join(" && ")} ? (${path.result}) : ${general})`;
  return js === undefined ? undefined : { js, type: "text", isDeferred: true, rest: [text, count] };
}

function middleOfText(body: Body, count: Operand, text: Operand, start: Operand): FastPath {
  const end = `${start.js} + ${count.js}`;
  const conditions = [`${start.js} >= 0`, `${count.js} >= 0`, `${end} <= ${text.js}.length`, isDirect(body, text)];
  return { conditions, result: `${text.js}.slice(${start.js}, ${end})`, type: "text" };
}
