import { ARRAY_LOOPS, BLOCK, LazyModule, mayRepay, type Program, Vectors } from "@xs-lang/simd/internal";
import type { Setting } from "../machine.js";
import { poll, remembered, running } from "../supervisor.js";

/** On a shorter list, setting a program up takes longer than a loop in JavaScript. */
const MIN_LENGTH = 4096;
/** Starting the module costs about as much as JavaScript takes to warm up on this many items. */
const BREAK_EVEN = 50_000;
const ITEMS_PER_POLL = 64 * BLOCK;

interface Starter {
  readonly module: LazyModule<Vectors["loops"]>;
  vectors?: Vectors;
}

const STARTER: Setting<Starter> = { initial: () => ({ module: new LazyModule(ARRAY_LOOPS, BREAK_EVEN) }) };

/** This interpreter's vector loops, if the host has them and they would repay their cost on this many items. */
export function vectorsFor(length: number): Vectors | undefined {
  if (!mayRepay(length, MIN_LENGTH)) return undefined;
  const starter = remembered(STARTER);
  if (!starter.module.repays(length, MIN_LENGTH)) return undefined;
  if (!starter.vectors) {
    const instance = starter.module.start();
    starter.vectors = instance && Vectors.on(instance);
  }
  return starter.vectors;
}

/** Runs a program so that Ctrl-C can stop it. Gives false if a step fails, or if `afterBlock` gives false. */
export function runProgram(vectors: Vectors, program: Program, length: number, afterBlock?: () => boolean): boolean {
  return vectors.run(program, length, (done) => {
    if (done % ITEMS_PER_POLL === 0) poll();
    return afterBlock === undefined || afterBlock();
  });
}

/** The address of the module's table with room for `size` bytes, if the module and the limits allow it. */
export function tableOf(vectors: Vectors, size: number): number | undefined {
  running.supervisor.claimMemory(vectors.growthFor(size) ?? 0, "buffers");
  return vectors.reserveTable(size);
}
