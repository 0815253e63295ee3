import { readdirSync, readFileSync } from "node:fs";
import { formatError, formatNote, type Limits, type Note, show, word, XsError } from "@xs-lang/core";
import { type Compiler, createInterpreter, type Interpreter } from "@xs-lang/runtime";
import { standardModules } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createCompiler } from "./create-compiler.js";
import { editingPrograms } from "./edits.test-support.js";
import { programs, rowPrograms } from "./programs.test-support.js";

const SMALL = { depth: 150, bits: 5000, items: 5000 };

/** A word from another module, which declares nothing and does much. */
const outside = word({
  name: "outside",
  signature: "outside x:num -> any",
  summary: "",
  examples: [],
  run(x, machine) {
    machine.print(`${show(machine.variables.get("x"))} ${machine.stack.depth} ${machine.place?.start}`);
    machine.variables.assign("b", x);
    return machine.variables.get("a");
  },
});
const modules = [...standardModules, { name: "outside", words: [outside] }];

/** A program that is run whole for each of some rows, as `-l` does. */
interface Rounds {
  readonly setUp: string;
  readonly round: string;
}

function runRounds(xs: Interpreter, round: string, printed: string[]) {
  const parsed = xs.parse(round);
  for (let row = 0; row < 14; row++) {
    xs.stack.push(row);
    try {
      xs.run(parsed);
    } catch (thrown) {
      if (!(thrown instanceof XsError) || thrown.cause) throw thrown;
      printed.push(formatError(thrown));
    }
  }
}

/** All that a run shows: what it prints and notes, its error with place and calls, its stack and its variables. */
function observe(program: string | Rounds, limits: Partial<Limits>, compiler?: Compiler) {
  const printed: string[] = [];
  const stdout = { write: (text: string) => printed.push(text) };
  const note = (given: Note) => printed.push(formatNote(given));
  const xs = createInterpreter({ modules, host: { stdout, note }, limits, compiler });
  let error = "";
  try {
    xs.run(typeof program === "string" ? program : program.setUp);
    if (typeof program !== "string") runRounds(xs, program.round, printed);
  } catch (thrown) {
    if (!(thrown instanceof XsError) || thrown.cause) throw thrown;
    error = formatError(thrown);
  }
  const values = [...xs.stack.take(xs.stack.depth), ...xs.variables.scopes()];
  return { printed, error, values: values.map((value) => show(value, { digits: null })) };
}

test.each<[string, fc.Arbitrary<string | Rounds>]>([
  ["generated programs", programs],
  ["programs that edit in place", editingPrograms],
  ["programs that are run for each row", rowPrograms],
])(
  "%s mean the same compiled as interpreted",
  (_, generated) => {
    const runs = Number(process.env.XS_PROPERTY_RUNS ?? 300);
    const seed = Number(process.env.XS_PROPERTY_SEED ?? 20261221);
    const steps = fc.oneof(fc.constant(20_000), fc.integer({ min: 30, max: 600 }));
    const property = fc.property(generated, fc.integer({ min: 1, max: 4 }), steps, (program, hotAfter, steps) => {
      const compiler = createCompiler({ hotAfter, fuseFrom: 9 });
      const interpreted = observe(program, { ...SMALL, steps });
      expect(observe(program, { ...SMALL, steps }, compiler)).toEqual(interpreted);
      // Without a limit on steps, the compiler writes other code.
      if (!JSON.stringify(interpreted).includes("steps"))
        expect(observe(program, SMALL, compiler)).toEqual(interpreted);
    });
    fc.assert(property, { seed, numRuns: runs });
  },
  600_000,
);

test("the cases and every word's examples mean the same when run until they are compiled", () => {
  const folder = new URL("../../../tests/cases/", import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith(".txt"));
  const cases = files.flatMap((name) => readFileSync(new URL(name, folder), "utf8").match(/(?<=^xs> ).*/gm) ?? []);
  const examples = standardModules.flatMap(({ words }) => words.flatMap((word) => word.examples.map(([text]) => text)));
  const compiler = createCompiler({ hotAfter: 1, fuseFrom: 1 });
  for (const text of [...cases, ...examples].filter((text) => !/measure|exit/.test(text))) {
    const program = `srand 1; 5 do (try (${text}\n) (0n:); 0n:stack; clear)`;
    expect(observe(program, SMALL, compiler), text).toEqual(observe(program, SMALL));
  }
});

test.each(["nope", "len", "drop"])("%s does not hide a chain's passing the limit on bits", (next) => {
  const compiler = createCompiler({ hotAfter: 100, fuseFrom: 9 });
  for (const chain of ["(((20#2)**64)**64)**64", "prods prods prods 20#99", "(v:; v*v). (20#3**32)**64"]) {
    const interpreted = observe(`${next} ${chain}`, SMALL);
    expect(interpreted.error).toContain("limit error");
    expect(observe(`${next} ${chain}`, SMALL, compiler)).toEqual(interpreted);
  }
});

test.each([
  'r:dict ["a" i "b" x]; x::i; [r "c" put i r (fmt "k{i}") put 1 r keys r]',
  "[(2#i_text). (i#3_emoji). (3#(i-7)_long). len i_long]",
  "t:i_emoji; [t t,t len t 2#t]",
  "p:i@[[1 2] [9007199254740990 0] [0.5 1] [1 2 3] [0n 1]]; [p+[i 1] [i -1]*p p-p [7 i]%p]",
  'c:i@["+" "x" 1 1.0 0n]; [c in ["+" "-"] c in [1 2] c=="+"]',
])("%s means the same once its types have changed under compiled code", (round) => {
  const program = `x:0; text:"abcdefgh"; emoji:"a😀bc😀defghijk"; long:2100#"wxyz";
    (i:; try (${round}) ("message"@))'(8#0),til 12`;
  const interpreted = observe(program, { ...SMALL, items: 50_000 });
  expect(interpreted.error).toBe("");
  expect(observe(program, { ...SMALL, items: 50_000 }, createCompiler({ hotAfter: 2, fuseFrom: 9 }))).toEqual(
    interpreted,
  );
});
