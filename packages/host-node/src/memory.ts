// Running out of memory ends a process or a worker without a chance to catch it, so claims are refused well before.

import { readFileSync } from "node:fs";
import type { MemoryArea } from "@xs-lang/core";
import { builtin } from "./builtins.js";

/** The rest of the heap is for the collector's work, and for reporting the error. */
const HEAP_SHARE = 0.7;
/**
 * Garbage may fill the heap further. Without the gap, a nearly full heap would be collected at every question. From 80%
 * V8 gives up after a few collections that free little, and with a large young generation they come in quick succession.
 */
const COLLECT_AT_SHARE = 0.79;
const MEGABYTE = 2 ** 20;
/** Node 24's, which is four times Node 20's. */
const LARGEST_YOUNG = 192 * MEGABYTE;
/** Of a smaller machine's memory. */
const YOUNG_SHARE = 0.05;
/** Of the memory that the machine or the container has. */
const PROCESS_SHARE = 0.6;
/** Of what `ulimit -v` or `ulimit -d` leaves. */
const MAPPING_SHARE = 0.7;

let measured: { v8: typeof import("node:v8"); allowance: number; heapLimit: number } | undefined;
let collect: (() => void) | undefined;

/** Makes a host's `hasRoom`. What the process holds already does not count against an interpreter's own ceiling. */
export function memoryCheck(): (bytes: number, area: MemoryArea, ceiling: number) => boolean {
  const { heapUsed, external } = process.memoryUsage();
  let baseline = heapUsed + external;
  // After a no, the same question must not get a yes just because the garbage has gone.
  let wasRefused = false;

  return (bytes, area, ceiling) => {
    measured ??= { v8: builtin("v8"), allowance: processAllowance(), heapLimit: oldGenerationLimit() };
    const { v8, allowance, heapLimit } = measured;
    const fits = (heapShare: number): boolean => {
      const { used_heap_size: heap, external_memory: buffers } = v8.getHeapStatistics();
      baseline = Math.min(baseline, heap + buffers);
      const heapRoom = heapLimit * heapShare - heap;
      const room = Math.min(baseline + ceiling, allowance) - heap - buffers;
      return bytes <= room && (area === "heap" ? bytes : 0) <= heapRoom;
    };
    if (bytes > Math.min(ceiling, allowance)) return false;
    const fitsOnceCollected = (): boolean => {
      collect ??= exposeCollector(v8);
      collect();
      return fits(HEAP_SHARE);
    };
    // Twice, since buffers are freed in the background after a collection and the next one waits for that.
    wasRefused = !(fits(wasRefused ? HEAP_SHARE : COLLECT_AT_SHARE) || fitsOnceCollected() || fitsOnceCollected());
    return !wasRefused;
  };
}

function exposeCollector(v8: typeof import("node:v8")): () => void {
  v8.setFlagsFromString("--expose-gc");
  return builtin("vm").runInNewContext("gc");
}

/** Lasting values must fit in the old generation. V8 tells only its sum with the young, which may be the larger part. */
function oldGenerationLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ").replaceAll("_", "-");
  const bytesOf = (flag: string): number =>
    Number([...flags.matchAll(new RegExp(`-${flag}=(\\d+)`, "g"))].at(-1)?.[1] ?? 0) * MEGABYTE;
  const sum = builtin("v8").getHeapStatistics().heap_size_limit;
  const ofWorker = (builtin("worker_threads").resourceLimits.maxOldGenerationSizeMb ?? 0) * MEGABYTE;
  // The young generation is three semi-spaces, each a power of two. Unless they are set, V8 sizes them by the machine.
  const semiSpace = bytesOf("max-semi-space-size");
  const scale = bytesOf("max-heap-size") * 2 || physicalMemory();
  const young = semiSpace ? 3 * 2 ** Math.ceil(Math.log2(semiSpace)) : Math.min(LARGEST_YOUNG, scale * YOUNG_SHARE);
  const least = Math.max(sum - young, sum / 5);
  // A percentage overrides the size.
  const chosen = flags.includes("size-percentage") ? 0 : bytesOf("max-old-space-size");
  return Math.min(chosen > 0 && chosen < sum ? chosen : least, ofWorker || Infinity);
}

function physicalMemory(): number {
  return Math.min(builtin("os").totalmem(), process.constrainedMemory() || Infinity);
}

function processAllowance(): number {
  return Math.min(physicalMemory() * PROCESS_SHARE, mappingRoom() * MAPPING_SHARE);
}

/** What the limits on address space and on data leave. Only Linux tells. */
function mappingRoom(): number {
  try {
    const report = readFileSync("/proc/self/limits", "latin1") + readFileSync("/proc/self/status", "latin1");
    const figure = (label: string): number => Number(new RegExp(`^${label}\\s+(\\d+)`, "m").exec(report)?.[1]);
    const room = (limit: string, usedKilobytes: string): number =>
      figure(limit) - figure(usedKilobytes) * 1024 + process.memoryUsage.rss() || Infinity;
    return Math.min(room("Max address space", "VmSize:"), room("Max data size", "VmData:"));
  } catch {
    return Infinity;
  }
}
