import { Script } from "node:vm";
import { XsError } from "@xs-lang/core";
import type { Guard } from "@xs-lang/repl";
import { interruptible } from "../../cli/interruptible.js";
import { Cell, Guarding } from "./protocol.js";

/** A signal that was promised has long since come. */
const SIGNAL_WAIT_MS = 2000;
const TIMED_WORK = Symbol.for("xs.timed");
const timedWork = new Script(`globalThis[Symbol.for("${TIMED_WORK.description}")]()`);

/** Stops work wherever it is, on SIGINT or when its time is up, and keeps the thread and all its values. */
export function createGuard(cells: Int32Array, cleanUp: () => void): Guard {
  return (work, milliseconds) => {
    try {
      interruptible(() => {
        Atomics.store(cells, Cell.guard, Guarding.on);
        try {
          if (milliseconds === undefined) work();
          else runTimed(work, milliseconds);
        } finally {
          Atomics.compareExchange(cells, Cell.guard, Guarding.on, Guarding.off);
          Atomics.wait(cells, Cell.guard, Guarding.signalled, SIGNAL_WAIT_MS);
        }
      });
    } finally {
      Atomics.store(cells, Cell.guard, Guarding.off);
      cleanUp();
    }
  };
}

function runTimed(work: () => void, timeout: number): void {
  Reflect.set(globalThis, TIMED_WORK, work);
  try {
    timedWork.runInThisContext({ timeout, displayErrors: false });
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new XsError("interrupt", "the time was up");
  }
}
