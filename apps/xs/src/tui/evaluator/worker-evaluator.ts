import type { Evaluator, Started } from "@xs-lang/prompt";
import type { CommandLine } from "../../cli/options/command-line.js";
import type { Complaint } from "./protocol.js";
import { Thread, type ThreadListener } from "./thread.js";

/** The interpreter in a worker, and in a new one whenever that dies. */
export class WorkerEvaluator implements Evaluator {
  private thread: Thread;
  private readonly earlier: Thread[] = [];
  private hasStarted = false;
  /** What came before there was an interface to tell. */
  private readonly early: ((listener: ThreadListener) => void)[] = [];
  private listener: ThreadListener = {
    print: (text) => this.early.push((listener) => listener.print(text)),
    note: (text) => this.early.push((listener) => listener.note(text)),
    ask: () => this.answer(undefined),
    lost() {},
  };

  constructor(private readonly commandLine: CommandLine) {
    this.thread = this.newThread(commandLine);
  }

  /** Whether a worker that was given up is still inside a system call, which Node would wait for at exit. */
  get hasStuckThread(): boolean {
    return this.earlier.some(({ isAlive }) => isAlive);
  }

  /** Loads the modules and reads the inputs, before there is an interface to tell. */
  launch(): Promise<Complaint | undefined> {
    return this.thread.call("launch");
  }

  listen(listener: ThreadListener): void {
    this.listener = listener;
    for (const tell of this.early.splice(0)) tell(listener);
  }

  async start(): Promise<Started> {
    if (this.hasStarted) {
      this.earlier.push(this.thread);
      this.thread = this.newThread({ ...this.commandLine, inputs: [] });
      if (await this.launch()) this.thread.lose("its modules no longer load");
    }
    this.hasStarted = true;
    return this.thread.call("start");
  }

  readonly call = ((name, ...args) => this.thread.call(name, ...(args as never))) as Evaluator["call"];

  interrupt(): void {
    this.thread.interrupt();
  }

  abandon(): void {
    this.thread.lose("it would not stop");
  }

  answer(line: string | undefined): void {
    this.thread.answer(line);
  }

  shown(): void {
    this.thread.shown();
  }

  printTop(): Promise<Complaint | undefined> {
    return this.thread.call("printTop");
  }

  private newThread(commandLine: CommandLine): Thread {
    const listener: ThreadListener = {
      print: (text) => this.listener.print(text),
      note: (text) => this.listener.note(text),
      ask: () => this.listener.ask(),
      lost: (reason) => this.listener.lost(reason),
    };
    // A stuck thread still has the signal, and taking it back would keep it from the new one.
    return new Thread(commandLine, listener, () => this.hasStuckThread || reclaimSigint());
  }
}

/** Guarded work leaves SIGINT to end the process without a word to its listeners. Adding them anew undoes that. */
function reclaimSigint(): void {
  const listeners = process.listeners("SIGINT");
  process.removeAllListeners("SIGINT");
  for (const listener of listeners) process.on("SIGINT", listener);
}
