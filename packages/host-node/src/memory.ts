// Running out of memory ends a process or a worker without a chance to catch it, so claims are refused well before.

import { readFileSync } from "node:fs";
import type { MemoryArea } from "@xs-lang/core";
import { builtin } from "./builtins.js";

/** The rest of the heap is for the collector's work, and for reporting the error. */
const HEAP_SHARE = 0.7;
/** Garbage may fill the heap further. Without the gap, a nearly full heap would be collected at every question. */
const COLLECT_AT_SHARE = 0.85;
const MEGABYTE = 2 ** 20;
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

/** Lasting values must fit in the old generation. V8 tells only its sum with the young, which varies by release. */
function oldGenerationLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const fromFlag = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const chosen = Number(fromFlag) || builtin("worker_threads").resourceLimits.maxOldGenerationSizeMb || Infinity;
  const sum = builtin("v8").getHeapStatistics().heap_size_limit;
  return Math.min(chosen * MEGABYTE, sum - Math.min(192 * MEGABYTE, sum / 5));
}

function processAllowance(): number {
  const physical = Math.min(builtin("os").totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(physical * PROCESS_SHARE, mappingRoom() * MAPPING_SHARE);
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
