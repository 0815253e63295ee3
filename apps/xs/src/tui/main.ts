import { isatty } from "node:tty";
import { type CommandLine, readsStandardInput } from "../cli/options/command-line.js";
import type { Complaint } from "./evaluator/protocol.js";
import { WorkerEvaluator } from "./evaluator/worker-evaluator.js";

/** Runs the terminal interface until the user leaves it, and gives the exit status, or nothing if it cannot run here. */
export async function openInterface(commandLine: CommandLine): Promise<number | undefined> {
  if (!hasWebAssembly()) {
    process.stderr.write("WebAssembly cannot run here, so this is the plain prompt.\n");
    return undefined;
  }
  // Having Node look at a pipe makes reading it wait in a way that Ctrl-C can stop. On Linux the host sees to that.
  if (process.platform !== "linux" && readsStandardInput(commandLine) && !isatty(0)) process.stdin.pause();
  const evaluator = new WorkerEvaluator(commandLine);
  // Ink loads while the worker does. The terminal is taken only after that: whatever feeds the input may be using it.
  const [complaint, { interact }] = await Promise.all([evaluator.launch(), import("./interact.js")]);
  if (complaint) return complain(complaint);

  let status = await new Promise<number>((resolve) => interact(evaluator, commandLine, resolve));
  if (status === 0 && !isatty(1)) {
    evaluator.listen({
      print: (text) => process.stderr.write(text, () => evaluator.shown()),
      note: (text) => process.stderr.write(`${text}\n`),
      ask: () => evaluator.answer(undefined),
      lost() {},
    });
    const failure = await evaluator.printTop();
    if (failure) status = complain(failure);
  }
  if (evaluator.hasStuckThread) process.kill(process.pid, "SIGKILL");
  return status;
}

/** Ink's layout runs on it. `--jitless` takes it away, and `ulimit -v` the address space that its memory reserves. */
function hasWebAssembly(): boolean {
  try {
    const { Memory } = Reflect.get(globalThis, "WebAssembly");
    return new Memory({ initial: 1 }) !== undefined;
  } catch {
    return false;
  }
}

function complain({ report, status }: Complaint): number {
  process.stderr.write(report);
  return status;
}
