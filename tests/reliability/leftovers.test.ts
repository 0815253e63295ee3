import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";

/** Each leaves about 30 MB or more with whatever remembers it. */
const PROGRAMS = [
  "sum (v:; v+0.5)'til 4e6",
  'len 1e7 rep "é😀"',
  's:""; 3e6 do (s::s,"0123456789"); len s',
  '"b+" match 2e7 rep "ab"',
  '(sum "v"@) map "k" groupby flip dict ["k" (4e6#["a" "b"]). "v" 0.5*til 4e6]',
];

const SCRIPT = `
  import { setTimeout } from "node:timers/promises";
  import { createXs } from "./packages/xs/dist/index.js";
  async function bytesInUse() {
    // Typed arrays are freed a moment after the collection that finds them dead.
    for (let i = 0; i < 4; i++) await setTimeout(20, gc());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }
  const before = await bytesInUse();
  const holder = { xs: createXs() };
  holder.xs.run(process.argv[1] + "; kept:0.5*til 2e6");
  const during = await bytesInUse();
  holder.xs = undefined;
  console.log(JSON.stringify([during - before, (await bytesInUse()) - before].map((bytes) => bytes / 1e6)));`;

test.each(PROGRAMS)("nothing outlives the interpreter that ran %s", (program) => {
  const args = ["--expose-gc", "--input-type=module", "-e", SCRIPT, program];
  const [during, after] = JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }));
  expect(during).toBeGreaterThan(15);
  expect(after).toBeLessThan(5);
});

test("a cell that nothing can reach is freed, once no snapshot needs it", () => {
  const script = `
    import { setTimeout } from "node:timers/promises";
    import { createXs } from "./packages/xs/dist/index.js";
    const { interpreter } = createXs();
    const watch = (name) => new WeakRef(interpreter.variables.get(name));
    const isAlive = async (cell) => (await setTimeout(0), gc(), cell.deref() !== undefined);
    interpreter.run("old:ref 0");
    const held = { snapshot: interpreter.snapshot() };
    interpreter.run("old store 1; young:ref 0; young store 1");
    const [old, young] = [watch("old"), watch("young")];
    interpreter.run("old:0; young:0");
    interpreter.snapshot();
    const alive = [await isAlive(old), await isAlive(young)];
    held.snapshot = undefined;
    console.log(JSON.stringify([...alive, await isAlive(old), interpreter.stack.depth]));`;
  const args = ["--expose-gc", "--input-type=module", "-e", script];
  const output = execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([true, false, false, 0]);
});
