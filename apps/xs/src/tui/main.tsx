import { isatty } from "node:tty";
import { type CommandLine, readsStandardInput } from "../cli/command-line.js";
import type { Complaint } from "./engine/protocol.js";
import { WorkerEngine } from "./engine/worker-engine.js";

/** Runs the terminal interface until the user leaves it, and gives the exit status. */
export async function openInterface(commandLine: CommandLine): Promise<number> {
  // Having Node look at a pipe makes reading it wait in a way that Ctrl-C can stop.
  if (readsStandardInput(commandLine) && !isatty(0)) process.stdin.pause();
  const engine = new WorkerEngine(commandLine);
  // Ink loads while the worker does. The terminal is taken only after that: whatever feeds the input may be using it.
  const [complaint, { interact }] = await Promise.all([engine.launch(), import("./interact.js")]);
  if (complaint) return complain(complaint);

  let status = await new Promise<number>((resolve) => interact(engine, commandLine, resolve));
  if (status === 0 && !isatty(1)) {
    engine.listen({
      print: (text) => process.stderr.write(text, () => engine.shown()),
      ask: () => engine.answer(undefined),
      lost() {},
    });
    const failure = await engine.printTop();
    if (failure) status = complain(failure);
  }
  if (engine.hasStuckThread) process.kill(process.pid, "SIGKILL");
  return status;
}

function complain({ report, status }: Complaint): number {
  process.stderr.write(report);
  return status;
}
