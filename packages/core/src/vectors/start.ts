import { ARRAY_LOOPS, CHUNK, LazyModule, mayRepay, type Program, Vectors } from "@xs-lang/simd/internal";
import type { Setting } from "../machine.js";
import { poll, remembered, running } from "../supervisor.js";

/** On a shorter list, setting a program up takes longer than a loop in JavaScript. */
const MIN_LENGTH = 4096;
/** Starting the module costs about as much as JavaScript takes to warm up on this many items. */
const BREAK_EVEN = 50_000;
const ITEMS_PER_POLL = 8 * CHUNK;
/** The largest table that an interpreter keeps, and the largest that it makes for a single use. */
const MAX_KEPT_TABLE = 2 ** 25 + 2 ** 16;
const MAX_TABLE = 2 ** 28;

interface Starter {
  readonly module: LazyModule<Vectors["loops"]>;
  vectors?: Vectors;
}

const STARTER: Setting<Starter> = { initial: () => ({ module: new LazyModule(ARRAY_LOOPS, BREAK_EVEN) }) };

/** This interpreter's vector loops, if the host has them and they would repay their cost on this many items. */
export function vectorsFor(length: number, minLength = MIN_LENGTH): Vectors | undefined {
  if (!mayRepay(length, minLength)) return undefined;
  const starter = remembered(STARTER);
  if (!starter.module.repays(length, minLength)) return undefined;
  if (!starter.vectors) {
    const instance = starter.module.start();
    starter.vectors = instance && Vectors.on(instance, MAX_KEPT_TABLE);
  }
  return starter.vectors;
}

/** The same for work that needs a table of a little over `size` bytes. A large one gets an instance of its own. */
export function vectorsWithTable(length: number, size: number, minLength?: number): Vectors | undefined {
  const vectors = size <= MAX_TABLE / 2 ? vectorsFor(length, minLength) : undefined;
  if (!vectors || size <= 0.9 * MAX_KEPT_TABLE) return vectors;
  const instance = remembered(STARTER).module.start();
  return instance && Vectors.on(instance, MAX_TABLE);
}

/** Runs a program so that Ctrl-C can stop it. Gives false if a step fails, or if `afterChunk` gives false. */
export function runProgram(vectors: Vectors, program: Program, length: number, afterChunk?: () => boolean): boolean {
  return vectors.run(program, length, (done) => {
    if (done % ITEMS_PER_POLL === 0) poll();
    return afterChunk === undefined || afterChunk();
  });
}

/** The address of the module's table with room for `size` bytes, if the module and the limits allow it. */
export function tableOf(vectors: Vectors, size: number): number | undefined {
  running.supervisor.claimMemory(vectors.growthFor(size) ?? 0, "buffers");
  return vectors.reserveTable(size);
}
