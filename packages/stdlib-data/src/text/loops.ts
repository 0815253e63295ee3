import { remembered, reserveNumbers, type Setting, XsError } from "@xs-lang/core";
import { type Instance, LazyModule, TEXT_LOOPS, type TextLoops } from "@xs-lang/simd/internal";

/** In bytes. JavaScript reads or writes less text than this in the time that the loops take to start. */
const BREAK_EVEN = 192 * 1024;

const MODULE: Setting<LazyModule<TextLoops>> = { initial: () => new LazyModule(TEXT_LOOPS, BREAK_EVEN) };

/** The vector loops with a memory of their own, if they repay this many bytes and can be started. */
export function startLoops(bytes: number): Instance<TextLoops> | undefined {
  const module = remembered(MODULE);
  return module.repays(bytes, BREAK_EVEN) ? module.start() : undefined;
}

/** The address of a block of zeros, within the limits. */
export function allocateIn(instance: Instance<TextLoops>, size: number): number {
  reserveNumbers(1, size);
  const address = instance.allocate(size);
  if (address === undefined) throw new XsError("limit", "there is not enough memory for this much text");
  return address;
}
