import type { Scheduled, Value } from "@xs-lang/core";
import { type Code, type Engine, flagOf, type LoopFrame, type Shortcut } from "@xs-lang/runtime/internal";
import { canGenerate } from "../generate.js";
import type { Allowance } from "./allowance.js";
import { compile } from "./compile.js";
import { loopProfileOf, type Profile, profileOf } from "./profile.js";
import { reduceRounds } from "./reduced-map.js";
import { type Editors, Tier } from "./tier.js";
import { applyRoot, callRoot, loopRoot, programRoot } from "./translate/roots.js";

/** A loop's first rounds are often unlike the rest, as when a sum of reals starts from the integer 0. */
const UNTYPICAL_ROUNDS = 2;

/** Functions wait this much longer than loops, since a loop that is compiled takes in those that it calls. */
const CALL_DELAY = 1.5;

/**
 * The first compilation costs the most, so a short program should do without. Once a program has had one, or has taken
 * this many times the steps, it waits this many times less: V8 would meanwhile spend itself on optimising the interpreter.
 */
const HASTE = 4;

const MAX_DELAY = 200;
const MAX_SHORTCUTS = 4;

/** Notices functions and loops that run often, and runs their compiled code in their place. */
export class HotSpots {
  private readonly editors: Editors = { runs: 0 };
  private hotAfter: number;

  constructor(
    private readonly engine: Engine,
    private readonly firstHotAfter: number,
    /** The shortest map that is worth not building. */
    private readonly longMap: number,
    private readonly lightRound: number,
    private readonly allowance: Allowance,
  ) {
    this.hotAfter = firstHotAfter;
  }

  wants(code: Code): boolean {
    if (code.entries < this.hotAfter && !isProcedure(code)) return false;
    const profile = profileOf(code);
    return profile.called ? !profile.called.isGivenUp : isProcedure(code) || this.isCalledOften(code, profile);
  }

  call(code: Code, name: string | undefined): boolean {
    if (!this.wants(code)) return false;
    const profile = profileOf(code);
    profile.called ??= this.newTier();
    const tier = profile.called;
    this.engine.settle();
    if (tier.run(name) !== undefined) return true;
    if (tier.wantsVersion()) tier.addVersion(callRoot(code.fn, name));
    return false;
  }

  run(code: Code): boolean {
    const profile = profileOf(code);
    if (++profile.runs <= CALL_DELAY * this.hotAfter) return false;
    profile.program ??= this.newTier();
    const tier = profile.program;
    if (tier.isGivenUp) return false;
    if (tier.run(undefined) !== undefined) return true;
    if (tier.wantsVersion()) tier.addVersion(programRoot(code));
    return false;
  }

  apply(code: Code, first: Value, second: Value | undefined): Value | Scheduled | undefined {
    if (code.entries < this.hotAfter) return undefined;
    const profile = profileOf(code);
    profile.applied ??= this.newTier();
    const tier = profile.applied;
    if (tier.isGivenUp) return undefined;
    const result = tier.run(first, second);
    if (result === undefined && tier.wantsVersion()) {
      tier.addVersion(applyRoot(code.fn, second === undefined ? [first] : [first, second]));
    }
    return result;
  }

  shortcut(code: Code, args: readonly Value[]): Shortcut | undefined {
    const profile = profileOf(code);
    const last = profile.shortcut;
    if (last?.(args[0], args[1]) !== undefined) return last;
    if (!canGenerate() || ++profile.shortcuts > MAX_SHORTCUTS) return undefined;
    profile.shortcut = compile(this.engine, this.allowance, applyRoot(code.fn, args)) as Shortcut | undefined;
    return profile.shortcut;
  }

  loop(frame: LoopFrame): boolean {
    const { engine } = this;
    const { loop } = frame;
    const profile = loopProfileOf(engine, loop.body);
    // Until its test has given a boolean, a `while` may yet turn out to be a count.
    if (this.isWorthCompiling(profile) && (loop.kind !== "while" || frame.index > 0)) {
      if (this.reduce(frame, profile)) return true;
      const tier = profile.loops[loop.kind] ?? this.newTier();
      profile.loops[loop.kind] = tier;
      if (!tier.isGivenUp) {
        if (tier.run(frame) === undefined) {
          if (frame.index >= UNTYPICAL_ROUNDS && tier.wantsVersion()) tier.addVersion(loopRoot(frame));
        } else if (!tier.hasHandedBack || !this.isAboutToStartRound(frame)) {
          return true;
        }
      }
    }
    profile.countRound(frame.index, engine.budget.stepsTaken, this.editors.runs);
    if ("items" in loop) {
      profile.itemsSeen |= flagOf(loop.items.at(frame.index));
      if (loop.others) profile.othersSeen |= flagOf(loop.others.at(frame.index));
    }
    return false;
  }

  /**
   * A loop whose rounds are long spends its time in code that is compiled already. Taking that in gains little, and V8
   * would have to start on it again. But code that edits a variable in place is fastest if it is never left.
   */
  private isWorthCompiling(profile: Profile): boolean {
    if (profile.rounds >= this.hotAfter || this.engine.budget.stepsTaken >= HASTE * this.firstHotAfter) this.hasten();
    if (profile.rounds < this.hotAfter) return false;
    const delay = this.delayFor(profile.stepsInRounds / profile.rounds);
    profile.isHot ||= profile.hasEditor || profile.rounds >= this.hotAfter * delay;
    return profile.isHot;
  }

  /** Nor does a function gain much if most of the work between its calls is done by compiled code. */
  private isCalledOften({ entries }: Code, profile: Profile): boolean {
    const steps = this.engine.budget.stepsTaken;
    this.hasten();
    profile.whenWarm ??= { entries, steps };
    const { whenWarm } = profile;
    const stepsPerCall = Math.max(0, steps - whenWarm.steps) / Math.max(1, entries - whenWarm.entries);
    return entries >= CALL_DELAY * this.hotAfter * this.delayFor(stepsPerCall);
  }

  private newTier(): Tier {
    return new Tier(this.engine, this.editors, this.allowance);
  }

  private hasten(): void {
    this.hotAfter = Math.ceil(this.firstHotAfter / HASTE);
  }

  private delayFor(steps: number): number {
    return Math.max(1, Math.min((steps / this.lightRound) ** 2, MAX_DELAY));
  }

  /** Runs the rest of a long map straight into the reduction that follows it, if it can. */
  private reduce(frame: LoopFrame, { reduced }: Profile): boolean {
    const { engine } = this;
    const { kind } = frame.loop;
    const isLong = frame.rounds - frame.index >= this.longMap && frame.index >= UNTYPICAL_ROUNDS;
    const fold = isLong && reduced[kind] !== null && canGenerate() ? frame.nextReduction(engine) : undefined;
    if (!fold) return false;
    const entry = reduced[kind] ?? compile(engine, this.allowance, loopRoot(frame));
    const result = entry && reduceRounds(entry, frame, fold);
    reduced[kind] = result === undefined ? null : entry;
    if (result !== undefined) frame.finishReduced(engine, result);
    return result !== undefined;
  }

  /** After handing back between rounds, the interpreter must run the next one, or the same would happen again. */
  private isAboutToStartRound(frame: LoopFrame): boolean {
    return this.engine.frames.at(-1) === frame && frame.stage === "round" && frame.index < frame.rounds;
  }
}

/** Its own compiled code will take in all that is now entered at places within it, each of which V8 would optimise again. */
function isProcedure({ compiled }: Code): boolean {
  return (compiled as Profile | undefined)?.procedure?.isCallable === true;
}
