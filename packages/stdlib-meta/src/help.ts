import {
  Dict,
  describeType,
  type Example,
  escapeControls,
  Fn,
  listOf,
  type Machine,
  show,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { Builtin, Checked, Enclosed, wordsInForce } from "@xs-lang/core/internal";

const GLIMPSE = { maxLength: 400 };

interface Documentation {
  readonly module: string | null;
  readonly signature: string;
  readonly summary: string;
  readonly examples: readonly Example[];
}

function document(name: string, value: Value, machine: Machine): Documentation {
  if (value instanceof Enclosed) return document(name, value.inner, machine);
  if (value instanceof Builtin) {
    const { signature, summary, examples } = value.word;
    const inForce = wordsInForce(machine.modules).get(value.word.name);
    const module = inForce?.word === value.word ? inForce.module.name : null;
    return { module, signature, summary, examples };
  }
  const kind = value instanceof Fn && value.isOperator ? "an operator" : describeType(value);
  const summary = `Bound to ${kind}: ${show(value, GLIMPSE)}`;
  if (!(value instanceof Checked)) return { module: null, signature: name, summary, examples: [] };
  const parts = value.signature.split(" ");
  const signature = parts.toSpliced(value.isOperator && value.inputs.length > 0 ? 1 : 0, 0, name).join(" ");
  return { module: null, signature, summary, examples: [] };
}

function helpText({ module, signature, summary, examples }: Documentation): string {
  const lines = [module ? `${signature}    (${module})` : signature, `  ${summary}`];
  for (const [program, result] of examples)
    lines.push(...`xs> ${program}\n${result}`.split("\n").map((line) => `  ${line}`));
  return `${lines.map(escapeControls).join("\n")}\n`;
}

export const helpWords: readonly Word[] = [
  word({
    name: "help",
    signature: "help name:name ->",
    summary: "Prints what a word does, or what a variable holds.",
    examples: [['twice def "n:Z -> r:Z" (r:2*n); help `twice', "twice n:Z -> r:Z\n  Bound to a function: (r:2*n)"]],
    hint: ({ kind }) =>
      kind === "stack" || kind === "type"
        ? "name the word with a backtick, as in help `sum; words lists them all"
        : undefined,
    effects: "machine",
    run: (name, machine) => machine.print(helpText(document(name, machine.variables.get(name), machine))),
  }),
  word({
    name: "doc",
    signature: "doc name:name -> D|N",
    summary: "A word's `name`, `module`, `signature`, `summary` and `examples`, or null if the name is not a word.",
    examples: [['"signature"@doc `swap', '"swap x:any y:any -> y x"']],
    effects: "machine",
    run(name, machine) {
      const value = machine.variables.lookup(name);
      if (!(value instanceof Fn)) return null;
      const { module, signature, summary, examples } = document(name, value, machine);
      const pairs = listOf(examples.map((example) => listOf([...example])));
      return Dict.from(Object.entries({ name, module, signature, summary, examples: pairs }));
    },
  }),
];
