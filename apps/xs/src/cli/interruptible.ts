import { runInThisContext } from "node:vm";
import { XsError } from "@xs-lang/core";

const WORK = Symbol.for("xs.interruptible");

/**
 * Runs synchronous work, and throws an `interrupt` error if Ctrl-C comes first. A signal handler would have to wait
 * for the event loop. This stops the work wherever it is, so its `finally` blocks do not run.
 */
export function interruptible<Result>(work: () => Result): Result {
  Reflect.set(globalThis, WORK, work);
  try {
    const call = `globalThis[Symbol.for("${WORK.description}")]()`;
    return runInThisContext(call, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    throw new XsError("interrupt", "stopped by Ctrl-C");
  }
}

/**
 * Lets Ctrl-C kill the process, as it does by default, for the rest of the `interruptible` work. That is the only way
 * out of a wait that Node restarts after a signal, and a shell shows it as 130 all the same.
 */
export function letCtrlCKill(): void {
  const listener = (): void => {};
  process.on("SIGINT", listener).off("SIGINT", listener);
}
