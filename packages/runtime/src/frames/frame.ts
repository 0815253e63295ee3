import type { Engine } from "../engine.js";

/** Unfinished work. The engine keeps these on a stack of its own, so xs calls do not use JavaScript's. */
export abstract class Frame {
  /** Goes on, until the frame has popped itself or pushed another. */
  abstract resume(engine: Engine): void;

  /** Releases what the frame holds, when it is popped for whatever reason. */
  leave(_engine: Engine): void {}

  /** Offered each error or signal that passes; true if the frame has dealt with it. */
  intercept(_engine: Engine, _thrown: unknown): boolean {
    return false;
  }

  /** Whether the frame copes with unevaluated lists on the stack. */
  get defers(): boolean {
    return false;
  }
}
