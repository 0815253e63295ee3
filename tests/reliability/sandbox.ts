import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  Dict,
  Exit,
  List,
  listOf,
  type Module,
  type Note,
  Stream,
  show,
  type Value,
  type Word,
  XsError,
} from "@xs-lang/core";
import { readSignature, weightOf } from "@xs-lang/core/internal";
import { createNodeHost } from "@xs-lang/host-node";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { afterAll } from "vitest";

/** Small, so that huge arguments and endless streams fail at once. */
const LIMITS = { steps: 3000, items: 20_000, textLength: 200_000, bits: 20_000, depth: 200 };
const STREAM_ITEMS_READ = 30;
/** Set XS_THOROUGH to a number to try that many times as many cases as usual. */
export const THOROUGHNESS = Number(process.env.XS_THOROUGH ?? 1);

export interface Outcome {
  /** What was printed, then the stack or the kind of error. */
  readonly text: string;
  /** What is wrong with xs itself, if anything. */
  readonly fault?: string;
}

export interface Sandbox {
  readonly words: readonly Word[];
  /** The value that a program leaves on top. */
  evaluate(program: string): Value;
  /** Calls a word on these arguments, from the same state each time. */
  call(word: Word, args: readonly Value[]): Outcome;
  /** Whether the word's signature lets this argument through. */
  accepts(word: Word, position: number, value: Value): boolean;
}

/** An interpreter with every module, whose files are in a new folder and whose standard streams lead nowhere. */
export function createSandbox(modules: readonly Module[] = []): Sandbox {
  const cwd = mkdtempSync(join(tmpdir(), "xs-reliability-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  let printed = "";
  const output = {
    write(text: string): void {
      printed += text;
    },
  };
  const stdin = { read: () => undefined, close() {} };
  // A place gives its note once, so only those of the word itself can be compared from call to call.
  const note = ({ message, span }: Note): void => output.write(span?.source.text === "." ? `note: ${message}\n` : "");
  const host = createNodeHost({
    note,
    cwd,
    env: { XS_HOME: join(cwd, "home") },
    stdin,
    stdout: output,
    stderr: output,
  });
  const { interpreter } = createXs({ host, modules, limits: LIMITS });
  const { stack, variables } = interpreter;
  interpreter.run("srand 1");
  const start = interpreter.snapshot();

  return {
    words: interpreter.modules.flatMap((module) => module.words),
    evaluate(program) {
      interpreter.restore(start);
      interpreter.run(program);
      return stack.pop();
    },
    call(word, args) {
      interpreter.restore(start);
      printed = "";
      try {
        for (const value of args.toReversed()) stack.push(value);
        stack.push(variables.get(word.name));
        interpreter.run(".");
        const results = interpreter.within(() => listOf(stack.take(stack.depth).map(glimpse)), {
          limits: { items: 1e6 },
        });
        return { text: printed + show(results, { digits: null }), fault: flawIn(results) };
      } catch (thrown) {
        if (thrown instanceof Exit) return { text: `exit ${thrown.status}` };
        return { text: `${printed}error: ${(thrown as XsError).kind}`, fault: flawInError(thrown) };
      }
    },
    accepts(word, position, value) {
      try {
        interpreter.within(() => readSignature(word).parameters[position]?.accept(value));
        return true;
      } catch (thrown) {
        return (thrown as XsError).kind !== "type";
      }
    },
  };
}

/** How many values to give a word: its parameters, and one more if it pops others itself. */
export function arityOf(word: Word): number {
  const [inputs] = word.signature.split("->");
  return readSignature(word).parameters.length + Number(inputs.includes("..."));
}

/** Every way to pick one of each, or a seeded sample if there are more than `most`. */
export function combinations<Choice>(choices: readonly (readonly Choice[])[], most: number): Choice[][] {
  if (choices.reduce((count, options) => count * options.length, 1) <= most) {
    return choices.reduce<Choice[][]>(
      (picks, options) => picks.flatMap((pick) => options.map((o) => [...pick, o])),
      [[]],
    );
  }
  const indices = fc.tuple(...choices.map((options) => fc.nat(options.length - 1)));
  const sample = fc.sample(indices, { seed: 6, numRuns: most, unbiased: true });
  return sample.map((picked) => picked.map((index, position) => choices[position][index]));
}

/** A stream does its work only when it is read, so its first items stand for it. */
function glimpse(value: Value): Value {
  if (!(value instanceof Stream)) return value;
  const items: Value[] = ["stream"];
  value.read((item) => items.push(item) <= STREAM_ITEMS_READ);
  return listOf(items);
}

function flawInError(thrown: unknown): string | undefined {
  if (!(thrown instanceof XsError)) return `threw ${thrown}`;
  if (thrown.cause !== undefined) return `let a JavaScript error escape: ${thrown.cause}`;
  const leak = /undefined|NaN|Infinity|\[object|JavaScript|^a word |^the result is too large$/;
  return leak.test(thrown.message) ? `has the message: ${thrown.message}` : undefined;
}

/** A breach of the rules for how values are represented, which other words would trip over later. */
function flawIn(value: Value | undefined): string | undefined {
  if (value === undefined) return "gave undefined";
  if (typeof value === "number" && (!Number.isSafeInteger(value) || Object.is(value, -0))) {
    return `gave ${Object.is(value, -0) ? "-0" : value} as an integer`;
  }
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return `gave ${value} as a bigint`;
  if (value instanceof Dict) {
    const misplaced = [...value].some(([key], position) => value.positionOf(key) !== position);
    return misplaced ? "gave a dictionary that cannot find a key" : (flawIn(value.keys()) ?? flawIn(value.values));
  }
  if (!(value instanceof List)) return undefined;
  let weight = 0;
  for (const item of value) {
    const flaw = flawIn(item);
    if (flaw) return flaw;
    weight += weightOf(item);
  }
  return weight === value.weight ? undefined : `gave a list of ${weight} items that counts as ${value.weight}`;
}
