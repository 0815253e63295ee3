import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { EvaluatorLost } from "@xs-lang/prompt";
import type { CommandLine } from "../../cli/options/command-line.js";
import { messageOf } from "../../cli/output/failure.js";
import { type Calls, Cell, costOf, Guarding, type Report, type Request, type WorkerData } from "./protocol.js";

/** What happens in the worker unasked. */
export interface ThreadListener {
  print(text: string): void;
  note(text: string): void;
  ask(): void;
  lost(reason: string): void;
}

interface Pending extends Request {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** How long a program has to stop by itself, which closes its files, before it is stopped by force. */
const FORCE_AFTER_MS = 50;
/** Iterators that nest use the JavaScript stack. */
const STACK_MB = 16;

/** One worker, from its start to its death. */
export class Thread {
  isAlive = true;
  private readonly worker: Worker;
  private readonly cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Cell).length));
  private readonly answers: MessagePort;
  /** The first has been sent. */
  private readonly pending: Pending[] = [];
  private forcing: NodeJS.Timeout | undefined;
  private unshown = 0;
  private isLost = false;

  constructor(
    commandLine: CommandLine,
    private readonly listener: ThreadListener,
    private readonly betweenCalls: () => void,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.answers = port1;
    const workerData: WorkerData = { commandLine, cells: this.cells, answers: port2 };
    this.worker = new Worker(new URL("tui-worker.cjs", import.meta.url), {
      workerData,
      transferList: [port2],
      resourceLimits: { stackSizeMb: STACK_MB },
      stdout: true,
      stderr: true,
    });
    // What a module writes with `console.log` belongs in the transcript too.
    for (const stream of [this.worker.stdout, this.worker.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => listener.print(text));
    }
    this.worker.on("message", (report: Report) => this.receive(report));
    this.worker.on("error", (error: NodeJS.ErrnoException) =>
      this.lose(error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? "it ran out of memory" : messageOf(error)),
    );
    this.worker.on("exit", (status) => {
      this.isAlive = false;
      this.lose(`it ended with status ${status}`);
    });
  }

  call<Name extends keyof Calls>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    if (this.isLost) return Promise.reject(new EvaluatorLost());
    return new Promise((resolve, reject) => {
      if (this.pending.push({ name, args, resolve: resolve as Pending["resolve"], reject }) === 1) this.sendNext();
    });
  }

  interrupt(): void {
    if (this.pending.length === 0) return;
    Atomics.store(this.cells, Cell.stop, 1);
    this.ring();
    // On Windows a process cannot send itself this signal without ending.
    if (process.platform === "win32") return;
    this.forcing ??= setInterval(() => {
      const was = Atomics.compareExchange(this.cells, Cell.guard, Guarding.on, Guarding.signalled);
      if (was === Guarding.on) process.kill(process.pid, "SIGINT");
    }, FORCE_AFTER_MS);
  }

  answer(line: string | undefined): void {
    this.answers.postMessage(line);
    this.ring();
  }

  /** All that was printed so far is on the screen, so the program may print more. */
  shown(): void {
    if (this.unshown === 0) return;
    Atomics.sub(this.cells, Cell.backlog, this.unshown);
    this.unshown = 0;
    this.ring();
  }

  lose(reason: string): void {
    if (this.isLost) return;
    this.isLost = true;
    clearInterval(this.forcing);
    void this.worker.terminate();
    for (const { reject } of this.pending.splice(0)) reject(new EvaluatorLost(reason));
    this.listener.lost(reason);
  }

  private receive(report: Report): void {
    if (this.isLost) return;
    if (report.kind === "print") {
      this.unshown += costOf(report.text);
      this.listener.print(report.text);
    } else if (report.kind === "note") {
      this.listener.note(report.text);
    } else if (report.kind === "ask") {
      this.listener.ask();
    } else {
      clearInterval(this.forcing);
      this.forcing = undefined;
      this.betweenCalls();
      const call = this.pending.shift();
      if (report.kind === "reply") call?.resolve(report.value);
      else call?.reject(new Error(report.message));
      this.sendNext();
    }
  }

  private sendNext(): void {
    if (this.pending.length === 0) return;
    const { name, args } = this.pending[0];
    Atomics.store(this.cells, Cell.stop, 0);
    this.worker.postMessage({ name, args } satisfies Request);
  }

  private ring(): void {
    Atomics.add(this.cells, Cell.bell, 1);
    Atomics.notify(this.cells, Cell.bell);
  }
}
