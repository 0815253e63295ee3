import { closeSync, constants, fstatSync, openSync, readSync, unlinkSync } from "node:fs";
import { writeAll } from "../descriptors/calls.js";
import { within } from "../paths.js";

/** Node has no name for this flag of Linux's. */
const O_TMPFILE = 0o20000000 | constants.O_DIRECTORY;
const COPY_BYTES = 1024 * 1024;

/** How to undo each thing that is half done, for a caller that may be stopped without unwinding. */
export type Temporaries = Set<() => void>;

/** Does `work` and then `tidy`, which is among the `temporaries` meanwhile. */
export function tidying<Result>(temporaries: Temporaries, tidy: () => void, work: () => Result): Result {
  temporaries.add(tidy);
  try {
    return work();
  } finally {
    if (temporaries.delete(tidy)) tidy();
  }
}

export function temporaryIn(folder: string, ending = "tmp"): string {
  return within(folder, `.xs-${process.pid}-${Math.random().toString(36).slice(2)}.${ending}`);
}

/**
 * Opens a file that has no name, so nothing is left of it however the process ends. Node runs a signal's listeners only
 * between programs, which is too late to remove a file that has one.
 */
export function openDraft(folder: string, mode: number): number {
  if (process.platform === "linux") {
    try {
      return openSync(folder, O_TMPFILE | constants.O_RDWR, mode);
    } catch {
      // Not every file system has them. Any other trouble comes up again below.
    }
  }
  const path = temporaryIn(folder);
  const descriptor = openSync(path, "wx+", mode);
  unlinkSync(path);
  return descriptor;
}

/** Fills what `open` opens from a draft. `finish` is given the descriptor before it is closed. */
export function copyDraft(draft: number, open: () => number, finish?: (descriptor: number) => void): void {
  const buffer = Buffer.allocUnsafe(Math.min(COPY_BYTES, fstatSync(draft).size + 1));
  const descriptor = open();
  try {
    for (let position = 0, count = 1; count > 0; position += count) {
      count = readSync(draft, buffer, 0, buffer.length, position);
      writeAll(descriptor, buffer.subarray(0, count), null);
    }
    finish?.(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
