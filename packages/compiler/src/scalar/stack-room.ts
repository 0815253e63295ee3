// Procedures recurse on JavaScript's stack. How deep they can go depends on whether V8 has optimised them, so it is tried
// out. When there is no more room they hand back, and compiled code starts again on an empty stack.

/** Slots that are taken to be free when compiled code is entered. */
const SURE_SLOTS = 48_000;
/** Slots that one trial grants, and that it keeps free beyond those for the words that are called. */
const GRANTED_SLOTS = 12_000;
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

  constructor(names: number) {
    const slots = names + SLOTS_PER_CALL;
    this.trialMask = 2 ** Math.floor(Math.log2(Math.max(1, GRANTED_SLOTS / slots))) - 1;
    this.mask = this.trialMask & (MOST_LEVELS_PER_QUESTION - 1);
    this.sureDepth = SURE_SLOTS / slots - this.trialMask;
  }

  allows(depth: number): boolean {
    return depth < this.sureDepth || (depth & this.trialMask) !== 0 || hasSlots(GRANTED_SLOTS + SPARE_SLOTS);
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

/** Its arguments only take up room. */
function dive(): boolean {
  return divesLeft-- <= 0 || (Reflect.apply(dive, undefined, PADDING) as boolean) === true;
}
