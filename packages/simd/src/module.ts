import { fromBase64 } from "./base64.js";
import { Instance } from "./instance.js";
import { webAssembly } from "./web-assembly.js";

/** What the build makes of a folder of `assembly/`. */
export interface Binary<Exports> {
  base64(): string;
  /** Never set: it carries the type. */
  readonly exports?: Exports;
}

/** Which loops run: whichever are quicker, or one kind whatever the size. */
export type Path = "quickest" | "simd" | "javascript";

let path: Path = "quickest";

/** For tests: runs `work` on one path, and then goes back to the one before. */
export function onPath<Result>(chosen: Path, work: () => Result): Result {
  const previous = path;
  path = chosen;
  try {
    return work();
  } finally {
    path = previous;
  }
}

/** A binary that is compiled once enough work has come by to repay that. Each interpreter keeps its own. */
export class LazyModule<Exports> {
  private compiled: object | undefined;
  private hasFailed = false;
  private offered = 0;

  /** `breakEven` is the amount of work, in any unit, on which the module saves what it costs to start. */
  constructor(
    private readonly binary: Binary<Exports>,
    private readonly breakEven: number,
  ) {}

  /** Whether to use the module for this much work. Less than `least` never is worth it; the rest adds up. */
  repays(work: number, least = 0): boolean {
    if (this.hasFailed || path === "javascript") return false;
    if (path === "simd") return true;
    if (work < least) return false;
    this.offered += work;
    return this.offered >= this.breakEven;
  }

  /** A new instance, or `undefined` where WebAssembly is missing, is forbidden, lacks SIMD or has no room. */
  start(): Instance<Exports> | undefined {
    if (this.hasFailed) return undefined;
    try {
      const host = webAssembly();
      this.compiled ??= new host.Module(fromBase64(this.binary.base64()));
      return new Instance(new host.Instance(this.compiled).exports as Exports);
    } catch {
      // Failing for want of room costs several collections, so it is not tried again.
      this.hasFailed = true;
      return undefined;
    }
  }
}

/** False where `repays` is sure to say no, for a caller to whom finding the module is a cost. */
export function mayRepay(work: number, least: number): boolean {
  return work >= least || path === "simd";
}
