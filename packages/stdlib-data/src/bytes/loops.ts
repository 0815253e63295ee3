import { type NumberArray, remembered, reserveNumbers, type Setting, XsError } from "@xs-lang/core";
import { type Instance, LazyModule, TEXT_LOOPS, type TextLoops } from "@xs-lang/simd/internal";

/** In bytes. JavaScript reads or writes less text than this in the time that the loops take to start. */
const BREAK_EVEN = 192 * 1024;

const SPARE_MEMORY = 2 ** 30;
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

/** The same for what can be done without. It leaves half the memory for the rest. */
export function allocateSpare(instance: Instance<TextLoops>, size: number): number | undefined {
  return instance.bytes.length + size > SPARE_MEMORY ? undefined : allocateIn(instance, size);
}

/** A view of some 32-bit integers in the narrowest array that holds them, good until the memory is next used. */
export function narrowed(instance: Instance<TextLoops>, address: number, count: number): NumberArray {
  const buffer = instance.bytes.buffer as ArrayBuffer;
  const width = instance.exports.narrow(address, count);
  return new (width === 1 ? Uint8Array : width === 2 ? Int16Array : Int32Array)(buffer, address, count);
}
