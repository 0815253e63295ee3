import { type Example, Fn, type Machine, type Value } from "@xs-lang/core";
import { Builtin, Checked, wordsInForce } from "@xs-lang/core/internal";
import { printable } from "../text/width.js";
import type { Holdings } from "./holdings.js";
import { cachedSummary } from "./stack-view.js";

/** What a name means: a word of some module, or a variable. */
export interface NameHelp {
  readonly name: string;
  readonly kind: "operator" | "function" | "value";
  readonly signature: string;
  readonly summary: string;
  /** A variable has none. */
  readonly module?: string;
  readonly examples: readonly Example[];
}

export function wordHelp({ modules }: Machine): NameHelp[] {
  return Array.from(wordsInForce(modules).values(), ({ word, module }) => ({
    name: word.name,
    kind: word.isOperator ? "operator" : "function",
    signature: printable(word.signature),
    summary: printable(word.summary.replace(/\s+/g, " ")),
    module: printable(module.name),
    examples: word.examples,
  }));
}

export function variableHelp({ variables, digits }: Holdings): NameHelp[] {
  return Array.from(variables, ([name, value]) => {
    const { text, type, length, table } = cachedSummary(value, digits);
    const kind = value instanceof Fn ? (value.isOperator ? "operator" : "function") : "value";
    const signature = signatureOf(name, value) ?? `${name}:${type}${length === undefined ? "" : ` ${length}`}`;
    const summary = table ? `A table of ${table.names}` : text;
    return { name, kind, signature: printable(signature), summary, examples: [] };
  });
}

function signatureOf(name: string, value: Value): string | undefined {
  if (value instanceof Builtin) return value.word.signature;
  if (!(value instanceof Checked)) return undefined;
  const parts = value.signature.split(" ");
  parts.splice(value.isOperator && value.inputs.length > 0 ? 1 : 0, 0, name);
  return parts.join(" ");
}
