// Synchronous reads and writes that wait, whether or not the descriptor does. Waiting in short sleeps is in fact the
// better way, since nothing can stop a thread that is blocked in a system call.

import { fstatSync, readSync, writeSync } from "node:fs";
import { poll } from "@xs-lang/core";
import { errorCode, ioError } from "./errors.js";

const SHORTEST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 25;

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
      const count = readSync(descriptor, buffer, 0, buffer.length, position);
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
      done += writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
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

/**
 * Makes a standard stream non-blocking if it is a pipe, or for input a terminal. Node does that as it creates its own
 * stream for it, and undoes it at exit. It takes a few milliseconds.
 */
export function stopBlocking(descriptor: number): void {
  const stream = (["stdin", "stdout", "stderr"] as const)[descriptor];
  if (stream && process.platform !== "win32" && !fstatSync(descriptor).isFile()) void process[stream];
}

function longer(wait: number): number {
  return Math.min(wait * 1.25, LONGEST_PAUSE_MS);
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  poll();
}
