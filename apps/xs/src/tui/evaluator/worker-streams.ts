import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { type TextReader, type TextWriter, XsError } from "@xs-lang/core";
import { Cell, costOf, type Report, type WorkerData } from "./protocol.js";

/** A program that prints is held back once this much is waiting, so Ctrl-C never queues behind its output. */
const MOST_BACKLOG = 16 * 1024;
const PIECE = 4096;

/** Standard streams that lead to the prompt. */
export function promptStreams(
  port: MessagePort,
  { cells, answers }: WorkerData,
): { input: TextReader; output: TextWriter } {
  const send = (report: Report): void => port.postMessage(report);

  function waitFor<Result>(look: () => Result | undefined | false): Result {
    for (;;) {
      const bell = Atomics.load(cells, Cell.bell);
      const found = look();
      if (found) return found;
      if (Atomics.load(cells, Cell.stop) !== 0) throw new XsError("interrupt", "the program was stopped");
      Atomics.wait(cells, Cell.bell, bell);
    }
  }

  function write(text: string): void {
    for (let start = 0; start < text.length; start += PIECE) {
      const piece = text.slice(start, start + PIECE);
      waitFor(() => Atomics.load(cells, Cell.backlog) < MOST_BACKLOG);
      // Counted only once it is sent, or being stopped in between would leave a backlog that never clears.
      send({ kind: "print", text: piece });
      Atomics.add(cells, Cell.backlog, costOf(piece));
    }
  }

  function read(): string | undefined {
    while (receiveMessageOnPort(answers)) {
      // An answer to a program that was stopped is not for this one.
    }
    send({ kind: "ask" });
    const line: string | undefined = waitFor(() => receiveMessageOnPort(answers)).message;
    return line === undefined ? undefined : `${line}\n`;
  }

  return { input: { read, close() {} }, output: { write } };
}
