import { expect, test } from "vitest";
import { type Outcome, outcomeOf, type TestOptions } from "./outcome.js";

interface Case {
  readonly line: number;
  program: string;
  readonly expected: string[];
}

/**
 * Declares a test for each case in a case file's text. Each runs on a new interpreter, with the compiler and without.
 *
 * ```
 * # a comment
 * xs> puts "printed"; 1;
 * ... 2
 * | printed
 * 1: 1
 * 0: 2
 * xs> 1+"a"
 * error: type
 * ```
 */
export function testCases(text: string, options: Omit<TestOptions, "compile"> = {}): void {
  const cases = readCases(text);
  if (cases.length === 0) throw new Error("there are no cases in this text: each starts with `xs> `");
  for (const { line, program, expected } of cases) {
    test(`${line}: ${program}`, () => {
      for (const compile of [false, true]) {
        const outcome = outcomeOf(program, { ...options, compile });
        expect(transcript(outcome), outcome.error?.message).toBe(expected.join("\n"));
      }
    });
  }
}

function readCases(text: string): Case[] {
  const cases: Case[] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const current = cases.at(-1);
    if (line.startsWith("xs> ")) cases.push({ line: index + 1, program: line.slice(4), expected: [] });
    else if (line === "" || line.startsWith("#")) continue;
    else if (!current) throw new Error(`line ${index + 1} comes before any program: ${line}`);
    else if (line.startsWith("... ")) current.program += `\n${line.slice(4)}`;
    else current.expected.push(line.replace(/^\| ?/, ""));
  }
  return cases;
}

function transcript({ printed, stack, error }: Outcome): string {
  const values = stack.map((value, i) => `${stack.length - 1 - i}: ${value}`);
  return [...printed, ...values, ...(error ? [`error: ${error.kind}`] : [])].join("\n");
}
