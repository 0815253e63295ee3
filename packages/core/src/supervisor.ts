// Lists, strings and integers are made deep inside helpers that know no interpreter, yet each must respect the
// limits of the one that is running. Programs run synchronously, so that interpreter installs itself here for the
// length of a run and is removed afterwards. Nothing passes from one interpreter to another.

import type { Span } from "@xs-lang/parser";
import { XsError } from "./errors.js";
import type { MemoryArea } from "./host.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { Setting } from "./machine.js";
import type { NoteOptions } from "./notes.js";
import type { List } from "./storage/list.js";
import type { Value } from "./values/value.js";
import type { Kernel } from "./words/kernel.js";

/** What the running interpreter decides for the values being made. */
export interface Supervisor {
  readonly limits: Limits;
  /** Throws unless there is room. */
  claimMemory(bytes: number, area: MemoryArea): void;
  /** Counts one step of the program. */
  step(): void;
  /** Throws if the program should stop. */
  poll(): void;
  /** Called before a stream is read, which may run any xs code. */
  beforeReading(): void;
  /** Gives a function that makes a later failure the running word's, for the work that a word leaves to a stream. */
  blameForLater(): (thrown: unknown) => unknown;
  /** These four are described in `notes.ts`. */
  note(message: string, options: NoteOptions): void;
  wantsNote(): boolean;
  placeForNote(): Span | undefined;
  notingAt(span: Span | undefined, work: (item: Value) => Value, item: Value): Value;
  /** A kernel applied by a loop generated for it, if there is a compiler and the operands suit it. */
  applyKernel(kernel: Kernel, a: Value, b: Value | undefined): List | undefined;
  /** A copy of a loop that is kept for arguments like these, if there is a compiler. Otherwise the loop itself. */
  specialise<Loop extends object>(loop: Loop, args: readonly unknown[]): Loop;
  /** This interpreter's own copy of something that is remembered only to save time. */
  memo<Content>(memo: Setting<Content>): Content;
}

const UNSUPERVISED: Supervisor = {
  limits: DEFAULT_LIMITS,
  claimMemory() {},
  step() {},
  poll() {},
  beforeReading() {},
  blameForLater: () => (thrown) => thrown,
  note() {},
  wantsNote: () => false,
  placeForNote: () => undefined,
  notingAt: (_, work, item) => work(item),
  applyKernel: () => undefined,
  specialise: (loop) => loop,
  memo: ({ initial }) => initial(),
};

/** V8 aborts the process, uncatchably, when a plain array outgrows about 112 million items. */
const MAX_BOXED_ITEMS = 100_000_000;
const POLL_MASK = 0x3ff;
/** Work goes in runs of this many items: few enough to stay in the cache, with a poll after each. */
export const RUN = 2048;
/** A shorter loop ends sooner than its copy is found. */
const WORTH_SPECIALISING = 64;

export const running: { supervisor: Supervisor } = { supervisor: UNSUPERVISED };

/** Installs a supervisor, or none, and returns the one to put back. */
export function supervise(supervisor: Supervisor = UNSUPERVISED): Supervisor {
  const previous = running.supervisor;
  running.supervisor = supervisor;
  return previous;
}

/** Gives a `limit` error if one value may not hold this many items. */
export function checkItems(count: number): void {
  const { items } = running.supervisor.limits;
  if (count > items) throw tooLarge(count, "items", items);
}

/** Call before making a typed array of `count` items: gives a `limit` error instead of running out of memory. */
export function reserveNumbers(count: number, bytesEach = 8): void {
  checkItems(count);
  running.supervisor.claimMemory(count * bytesEach, "buffers");
}

/** Call before making `count` values in a plain array, each taking about `bytesEach` with what it points to. */
export function reserveValues(count: number, bytesEach = 8): void {
  checkItems(count);
  if (count > MAX_BOXED_ITEMS) throw tooLarge(count, "items that are not all numbers", MAX_BOXED_ITEMS);
  running.supervisor.claimMemory(count * bytesEach, "heap");
}

/** Call for each list that may be one of very many small ones, as in a tree. Together they are measured, and can be stopped. */
export function reserveSmallList(length: number): void {
  running.supervisor.claimMemory(64 + 16 * Math.min(length, RUN), "heap");
}

/** Gives a `limit` error if a string may not be this long. */
export function checkTextLength(length: number): void {
  const { textLength } = running.supervisor.limits;
  if (length > textLength) throw tooLarge(length, "characters", textLength);
}

/** Call before making a string of `length` UTF-16 units. */
export function reserveText(length: number): void {
  checkTextLength(length);
  running.supervisor.claimMemory(length * 2, "heap");
}

/** Call before computing an integer of about `count` bits. */
export function reserveBits(count: number): void {
  const { bits } = running.supervisor.limits;
  if (count > bits) throw tooLarge(Math.ceil(count), "bits", bits);
  running.supervisor.claimMemory(count / 8, "heap");
}

/** Call every few thousand rounds of a long loop, so that Ctrl-C and a preview's time budget can stop it. */
export function poll(): void {
  running.supervisor.poll();
}

/** Call in every round of a long loop. It polls in one of each thousand or so. */
export function pollAt(round: number): void {
  if ((round & POLL_MASK) === POLL_MASK) poll();
}

/** Calls `work` on successive stretches of `length` items, polling between them. */
export function inRuns(length: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < length; start += RUN) {
    if (start > 0) poll();
    work(start, Math.min(start + RUN, length));
  }
}

/**
 * Calls `loop`, which will take about `rounds` rounds. V8 runs a loop up to ten times as fast if it has only ever met
 * one kind of array and one function, so the compiler keeps a copy for each. The copy is made from the loop's source:
 * it may refer to nothing but its arguments and JavaScript's globals.
 */
export function specialised<Args extends unknown[], Result>(
  loop: (...args: Args) => Result,
  rounds: number,
  ...args: Args
): Result {
  return (rounds < WORTH_SPECIALISING ? loop : running.supervisor.specialise(loop, args))(...args);
}

/** The running interpreter's own copy of a cache, so that none of it outlives the interpreter. Undo leaves it alone. */
export function remembered<Content>(memo: Setting<Content>): Content {
  return running.supervisor.memo(memo);
}

/** Call for each item that an endless source makes, so that it counts against the limit on steps. */
export function countStep(): void {
  running.supervisor.step();
}

function tooLarge(count: number, unit: string, limit: number): XsError {
  const amount = Number.isSafeInteger(count) ? count.toLocaleString("en-US") : "far too many";
  return new XsError("limit", `the result would have ${amount} ${unit}; the limit is ${limit.toLocaleString("en-US")}`);
}
