// Synchronous reads and writes that wait, whether or not the descriptor does. Waiting in short sleeps is in fact the
// better way, since nothing can stop a thread that is blocked in a system call.

import { constants, fstatSync, readFileSync, readSync, writeSync } from "node:fs";
import { poll } from "@xs-lang/core";
import { builtin } from "../builtins.js";
import { errorCode, ioError } from "../errors.js";
import { callOn } from "./non-blocking.js";

const SHORTEST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 25;
const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4));

/**
 * Reads at least one byte into `buffer`, or none at the end. Without a position it reads from where it is.
 * `awaitsWriter` is for a named pipe opened without blocking, which seems to have ended until a writer comes.
 */
export function readSome(
  descriptor: number,
  buffer: Uint8Array,
  position: number | null,
  awaitsWriter = false,
): number {
  let mayEnd = !awaitsWriter;
  for (let wait = SHORTEST_PAUSE_MS; ; wait = longer(wait)) {
    try {
      const count = callOn(descriptor, (from) => readSync(from, buffer, 0, buffer.length, position));
      if (count > 0 || mayEnd) return count;
      pause(wait);
    } catch (error) {
      const code = errorCode(error);
      mayEnd = true;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      // A signal that broke the read needs a moment to stop the program, before the next read blocks again.
      pause(code === "EINTR" ? LONGEST_PAUSE_MS : wait);
    }
  }
}

/** Writes all of `bytes`, however slowly they are taken. */
export function writeAll(descriptor: number, bytes: Uint8Array, position: number | null): void {
  let wait = SHORTEST_PAUSE_MS;
  for (let done = 0; done < bytes.length; ) {
    try {
      const at = position === null ? null : position + done;
      done += callOn(descriptor, (to) => writeSync(to, bytes, done, bytes.length - done, at));
      wait = SHORTEST_PAUSE_MS;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(wait);
      wait = longer(wait);
    }
  }
}

/** Fails unless the descriptor has positions to move to. */
export function checkSeekable(descriptor: number, name: string): void {
  const stats = fstatSync(descriptor);
  if (!stats.isFile() && !stats.isBlockDevice()) throw ioError(`seek in ${name}`, "ESPIPE");
}

export function isTerminal(descriptor: number): boolean {
  // Node's module for terminals takes milliseconds to load.
  return fstatSync(descriptor).isCharacterDevice() && builtin("tty").isatty(descriptor);
}

/** Whether all that is written to a descriptor goes to the end of its file, as after `>>`. Only Linux tells. */
export function appendsOnly(descriptor: number): boolean {
  try {
    const flags = /^flags:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1"))?.[1] ?? "0";
    return (Number.parseInt(flags, 8) & constants.O_APPEND) !== 0;
  } catch {
    return false;
  }
}

function longer(wait: number): number {
  return Math.min(wait * 1.25, LONGEST_PAUSE_MS);
}

function pause(milliseconds: number): void {
  Atomics.wait(NEVER_SIGNALLED, 0, 0, milliseconds);
  poll();
}
