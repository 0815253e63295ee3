import type { Fn } from "@xs-lang/core";
import type { Code, Engine, Shortcut } from "@xs-lang/runtime/internal";
import { kinOf } from "./closures.js";
import type { Entry } from "./compile.js";
import type { ProcedurePlan } from "./model/plan.js";
import type { Tier } from "./tier.js";

/** What the compiler keeps about one function. */
export class Profile {
  /** Its compiled forms for when it is called. */
  called: Tier | undefined = undefined;
  /** Its calls and the run's steps when it was first noticed. */
  whenWarm: { readonly entries: number; readonly steps: number } | undefined = undefined;
  /** Those for when a `Caller` calls it. */
  applied: Tier | undefined = undefined;
  /** Those for when it is run as a whole program, and how often it has been. */
  program: Tier | undefined = undefined;
  runs = 0;
  shortcut: Shortcut | undefined = undefined;
  /** How many shortcuts have been compiled. */
  shortcuts = 0;
  /** Those for loops that have it as their body, by the kind of loop. */
  readonly loops: Record<string, Tier | undefined> = {};
  /** Those for maps whose results are only reduced. Null once that has not worked. */
  readonly reduced: Record<string, Entry | null | undefined> = {};
  /** Interpreted rounds of such loops, and the types of their items. */
  rounds = 0;
  itemsSeen = 0;
  othersSeen = 0;
  /** The steps that those rounds took, and whether the last ran compiled code that edits an outer variable in place. */
  stepsInRounds = 0;
  hasEditor = false;
  /** Set once such loops are to be compiled. */
  isHot = false;
  /** What was last found about it as a recursive function, which spares finding that out again. */
  procedure: ProcedurePlan | undefined = undefined;
  /** What is kept about the loops over all the closures that end by calling it. */
  ofClosures: Profile | undefined = undefined;
  private stepsAtRound = 0;
  private editorsAtRound = 0;

  /** Notes the start of an interpreted round, with two running totals. */
  countRound(index: number, steps: number, editorRuns: number): void {
    this.rounds++;
    if (index > 0) {
      this.stepsInRounds += Math.max(0, steps - this.stepsAtRound);
      this.hasEditor = editorRuns > this.editorsAtRound;
    }
    this.stepsAtRound = steps;
    this.editorsAtRound = editorRuns;
  }
}

/** The one that keeps the loops with this body. */
export function loopProfileOf({ linker }: Engine, body: Fn): Profile {
  const kin = kinOf(body);
  const profile = profileOf(linker.codeOf(kin ?? body));
  if (!kin) return profile;
  profile.ofClosures ??= new Profile();
  return profile.ofClosures;
}

export function profileOf(code: Code): Profile {
  code.compiled ??= new Profile();
  return code.compiled as Profile;
}
