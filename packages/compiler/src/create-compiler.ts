import type { Accelerator, PluggableCompiler } from "@xs-lang/runtime/internal";
import { Fuser } from "./fusion/fuser.js";
import { LoopCopies } from "./loop-copies.js";
import { Allowance } from "./scalar/allowance.js";
import { HotSpots } from "./scalar/hot-spots.js";

export interface Thresholds {
  /** Calls of a function, or rounds of a loop, that are interpreted before it is compiled. */
  readonly hotAfter: number;
  /** The shortest list whose operations are fused. */
  readonly fuseFrom: number;
  /** A loop waits longer if its rounds take more steps than this. */
  readonly lightRound?: number;
  /** How many tokens may be translated before compiling has to keep pace with interpreting. */
  readonly freeTokens?: number;
}

export function createCompiler({
  hotAfter,
  fuseFrom,
  lightRound = Infinity,
  freeTokens = Infinity,
}: Thresholds): PluggableCompiler {
  return {
    name: "compiler",
    attach(engine): Accelerator {
      const spots = new HotSpots(engine, hotAfter, fuseFrom, lightRound, new Allowance(freeTokens));
      const copies = new LoopCopies();
      const fuser = new Fuser(engine, fuseFrom);
      return {
        hotAfter,
        wants: (code) => spots.wants(code),
        call: (code, name) => spots.call(code, name),
        run: (code) => spots.run(code),
        apply: (code, first, second) => spots.apply(code, first, second),
        shortcut: (code, args) => spots.shortcut(code, args),
        loop: (frame) => fuser.loop(frame) || spots.loop(frame),
        fuse: (word, feedback) => fuser.fuse(word, feedback),
        settle: () => fuser.settle(),
        abandon: () => fuser.abandon(),
        applyKernel: (kernel, a, b) => fuser.applyKernel(kernel, a, b),
        specialise: (loop, args) => copies.copyFor(loop, args),
      };
    },
  };
}
