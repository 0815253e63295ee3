import type { NameHelp, Outcome } from "@xs-lang/repl";
import type { Service } from "../service.js";
import type { Line } from "../text/line.js";

/** @internal What a new interpreter has to tell. */
export interface Started {
  readonly words: readonly NameHelp[];
  /** Of `init.xs` and of loading the inputs. One with an exit status ends the prompt. */
  readonly outcomes: readonly Outcome[];
}

/** @internal The interpreter, somewhere that cannot hold up the keys. It answers calls in order. */
export interface Evaluator {
  /** Starts an interpreter, in place of any other. */
  start(): Promise<Started>;
  /** Rejects with {@link EvaluatorLost} if the interpreter dies. */
  call<Name extends keyof Service>(name: Name, ...args: Parameters<Service[Name]>): Promise<ReturnType<Service[Name]>>;
  /** Stops the call that is running. */
  interrupt(): void;
  /** Gives up on an interpreter that will not stop. */
  abandon(): void;
  /** Gives a line to a program that asked for one, or `undefined` for the end of its input. */
  answer(line: string | undefined): void;
}

/** @internal */
export class EvaluatorLost extends Error {}

/** @internal What is on the stack: `table` is one table and nothing else. */
export type Leavings = "nothing" | "table" | "values";

/** @internal What the prompt needs of the world around it. */
export interface Surroundings {
  /** Adds finished lines to the transcript. */
  write(lines: readonly Line[]): void;
  /** The frame has changed. */
  redraw(): void;
  /** Scrolls the transcript out of the window. */
  clear(): void;
  /** Adds an entry to the lasting history. */
  remember(entry: string): void;
  leave(status: number): void;
  /** The comment that a saved script starts with. */
  scriptHeading(path: string, leavings: Leavings): string;
}
