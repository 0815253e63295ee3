// Procedures recurse on JavaScript's stack. How deep they can go depends on whether V8 has optimised them, so it is tried
// out. When there is no more room they hand back, and compiled code starts again on an empty stack.

/** Slots that are taken to be free, unless JavaScript is waiting on many frames and so may be deep in other calls. */
const SURE_SLOTS = 48_000;
const FEW_FRAMES = 64;
/** The most slots that one trial grants, and that it keeps free for the words that are called. */
const GRANTED_SLOTS = 20_000;
const SPARE_SLOTS = 16_000;
/** What a call takes besides its variables. */
const SLOTS_PER_CALL = 20;
/** V8 must have seen the question asked before it optimises, or it will discard every waiting call when it is. */
const MOST_LEVELS_PER_QUESTION = 16;

const PADDING: readonly number[] = /* @__PURE__ */ new Array(1000).fill(0);
let divesLeft = 0;

/** Says how deep procedures with so many variables may go. */
export class StackRoom {
  /** To be asked at each depth that has none of these bits. */
  readonly mask: number;
  private readonly trialMask: number;
  private readonly sureDepth: number;
  private readonly trialSlots: number;
  private grantedAt = 0;

  constructor(names: number) {
    const slots = names + SLOTS_PER_CALL;
    this.trialMask = 2 ** Math.floor(Math.log2(Math.max(1, GRANTED_SLOTS / slots))) - 1;
    this.mask = this.trialMask & (MOST_LEVELS_PER_QUESTION - 1);
    // A grant is kept while calls come and go just above it, so it must leave room for those to grow.
    this.trialSlots = slots * (1.5 * (this.trialMask + 1) + this.mask) + SPARE_SLOTS;
    this.sureDepth = SURE_SLOTS / slots - this.trialMask;
  }

  allows(depth: number, awaitedHeight: number): boolean {
    const { trialMask } = this;
    if (depth < this.grantedAt - trialMask / 2) this.grantedAt = 0;
    if (depth < this.sureDepth && awaitedHeight < FEW_FRAMES) return true;
    if (depth === this.mask + 1) return hasSlots(this.trialSlots);
    if ((depth & trialMask) !== 0 || depth === this.grantedAt) return true;
    this.grantedAt = hasSlots(this.trialSlots) ? depth : 0;
    return this.grantedAt > 0;
  }
}

function hasSlots(count: number): boolean {
  divesLeft = count / PADDING.length;
  try {
    return dive();
  } catch {
    return false;
  }
}

/** Its arguments only take up room. The comparison keeps it from being a tail call, which would take none. */
function dive(): boolean {
  return divesLeft-- <= 0 || (Reflect.apply(dive, undefined, PADDING) as boolean) === true;
}
