import type { Scheduled, Value } from "@xs-lang/core";
import { SCHEDULED } from "@xs-lang/core/internal";
import type { Engine } from "@xs-lang/runtime/internal";
import { canGenerate } from "../generate.js";
import type { Allowance } from "./allowance.js";
import { compile, type Entry, type TakenExit } from "./compile.js";
import { handBack } from "./hand-back.js";
import type { Root } from "./translate/roots.js";

/** Versions for different types or callees that are kept at once. */
const MAX_VERSIONS = 4;
const MAX_COMPILATIONS = 24;
/** Handing back costs about as much as interpreting this many calls or rounds saves. */
const STEPS_PER_EXIT = 4;
const EXITS_BETWEEN_REVIEWS = 64;

/** Counts the runs of compiled code that edits an outer variable in place. */
export interface Editors {
  runs: number;
}

/** The compiled versions of one function or loop, and the decisions to compile it again or to give it up. */
export class Tier {
  /** Set once compiled code has proved to be no gain here. */
  isGivenUp = false;
  /** Whether the last run ended by handing back. */
  hasHandedBack = false;
  private versions: Entry[] = [];
  private readonly taken: TakenExit[] = [];
  private compilations = 0;
  /** Declined entries and wrong guesses since the last compilation. */
  private setbacks = 0;
  private exits = 0;
  private steps = 0;
  /** How many places had given a note at the last compilation. */
  private notes = 0;

  constructor(
    private readonly engine: Engine,
    private readonly editors: Editors,
    private readonly allowance: Allowance,
  ) {}

  /** Whether the last `run` declined often enough for another version to be worth making. Patience doubles. */
  wantsVersion(): boolean {
    return (this.compilations === 0 || this.isOutOfPatience) && this.allowance.grants();
  }

  addVersion(root: Root): void {
    const entry = canGenerate() ? compile(this.engine, this.allowance, root, this.taken) : undefined;
    this.compilations++;
    this.notes = this.engine.notes.count;
    this.setbacks = 0;
    if (entry) this.versions = [entry, ...this.versions].slice(0, MAX_VERSIONS);
    else this.isGivenUp = true;
  }

  /** Runs the first version that accepts, and gives what it does. */
  run(at: unknown, second?: Value): Value | Scheduled | undefined {
    const { versions, taken } = this;
    const { budget } = this.engine;
    const stepsBefore = budget.stepsTaken;
    // A run that was stopped from outside may have left some.
    if (taken.length > 0) taken.length = 0;
    for (let i = 0; i < versions.length; i++) {
      const result = versions[i](at, second);
      if (result === undefined) continue;
      if (versions[i].isEditor) this.editors.runs++;
      this.steps += 1 + budget.stepsTaken - stepsBefore;
      this.hasHandedBack = taken.length > 0;
      if (!this.hasHandedBack) return result;
      this.afterExit(versions[i]);
      return SCHEDULED;
    }
    this.setbacks++;
    return undefined;
  }

  private get isOutOfPatience(): boolean {
    return this.compilations < MAX_COMPILATIONS && this.setbacks >= 2 ** Math.min(this.compilations, 12);
  }

  private afterExit(version: Entry): void {
    const exits = this.taken.splice(0).reverse();
    for (const exit of exits) handBack(this.engine, exit);
    const { site, error } = exits[exits.length - 1];
    // A place that has given its note since then can now be compiled to run on.
    if ((site.isSurprise || this.notes !== this.engine.notes.count) && this.compilations < MAX_COMPILATIONS) {
      this.setbacks++;
      if (this.isOutOfPatience) this.versions = this.versions.filter((other) => other !== version);
    } else if (++this.exits === EXITS_BETWEEN_REVIEWS) {
      this.isGivenUp = this.steps < this.exits * STEPS_PER_EXIT;
      this.exits = 0;
      this.steps = 0;
    }
    if (error !== undefined) throw error;
  }
}
