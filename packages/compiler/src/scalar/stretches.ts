// A compiled loop is entered afresh for each stretch of its rounds: V8 makes better code for a function that it has seen
// return than for one that it has to replace in mid-loop, and a new entry takes up optimised code as soon as there is some.

const MAX_ROUNDS = 1024;
/** While V8 may still be optimising, a stretch is about this many tokens' work. If it were longer, V8 would do both. */
const EARLY_WORK = 2048;
const EARLY_STRETCHES = 8192;

/** Chooses how many rounds each entry runs. */
export class Stretches {
  /** The tokens in a round, which is only known once it has been translated. */
  size = 1;
  private rounds = 4;
  private count = 0;
  private stepsAtStart = 0;

  next(stepsTaken: number): number {
    const steps = Math.max(1, stepsTaken - this.stepsAtStart);
    this.stepsAtStart = stepsTaken;
    const work = EARLY_WORK * (1 + ++this.count / EARLY_STRETCHES) ** 2;
    const fitting = (this.rounds * work) / (steps * this.size);
    this.rounds = Math.max(1, Math.min(fitting, 2 * this.rounds, MAX_ROUNDS)) | 0;
    return this.rounds;
  }
}
