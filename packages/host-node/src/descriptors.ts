// Synchronous reads and writes that wait, whether or not the descriptor does. Any process that shares a pipe or a
// terminal can make it non-blocking.

import { fstatSync, readSync, writeSync } from "node:fs";
import { poll } from "@xs-lang/core";
import { errorCode, ioError } from "./errors.js";

const SHORTEST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 10;

/** Reads at least one byte into `buffer`, or none at the end. Without a position it reads from where it is. */
export function readSome(descriptor: number, buffer: Uint8Array, position: number | null): number {
  for (let wait = SHORTEST_PAUSE_MS; ; wait *= 2) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, position);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      // A signal that broke the read needs a moment to stop the program, before the next read blocks again.
      pause(code === "EINTR" ? 500 : Math.min(wait, LONGEST_PAUSE_MS));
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
      wait = Math.min(wait * 2, LONGEST_PAUSE_MS);
    }
  }
}

/** Fails unless the descriptor has positions to move to. */
export function checkSeekable(descriptor: number, name: string): void {
  const stats = fstatSync(descriptor);
  if (!stats.isFile() && !stats.isBlockDevice()) throw ioError(`seek in ${name}`, "ESPIPE");
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  poll();
}
