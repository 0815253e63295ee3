import type { MessagePort } from "node:worker_threads";
import type { Service, Started } from "@xs-lang/prompt";
import type { CommandLine } from "../../cli/options/command-line.js";

/** Something to tell on standard error, and the status to end with. */
export interface Complaint {
  readonly report: string;
  readonly status: number;
}

/** What the worker does besides answering the prompt. */
export interface Lifecycle {
  /** Loads the modules and reads the inputs. */
  launch(): Promise<Complaint | undefined>;
  start(): Started;
  /** Writes the top of the stack to the process's standard output. */
  printTop(): Complaint | undefined;
}

export type Calls = Lifecycle & Pick<Service, keyof Service>;

export interface Request {
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

export type Report =
  | { readonly kind: "reply"; readonly value: unknown }
  | { readonly kind: "fault"; readonly message: string }
  | { readonly kind: "print"; readonly text: string }
  | { readonly kind: "note"; readonly text: string }
  | { readonly kind: "ask" };

export interface WorkerData {
  readonly commandLine: CommandLine;
  /** A busy worker reads no messages, so what cannot wait goes through these shared cells. */
  readonly cells: Int32Array;
  /** Carries the lines that the user types for a program. */
  readonly answers: MessagePort;
}

/** The places in `cells`. */
export const Cell = {
  /** Not 0 when the running call should stop. */
  stop: 0,
  /** A `Guarding`. */
  guard: 1,
  /** The cost of the printed text that is not on the screen yet. */
  backlog: 2,
  /** Changes whenever there is news for a worker that waits. */
  bell: 3,
} as const;

/** SIGINT stops guarded work and would end the process at any other time, so the two threads agree before it is sent. */
export const Guarding = { off: 0, on: 1, signalled: 2 } as const;

/** What a message adds to the backlog. Even an empty one takes time to handle. */
export function costOf(text: string): number {
  return text.length + 16;
}
