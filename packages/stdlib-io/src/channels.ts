// What a word reads from or writes to: a handle, or a standard stream by its number.

import { type FileWriter, Handle, type Machine, refuse, type TextReader, type TextWriter } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";

export type Channel = Handle | number | bigint;

/** A file opened by `open`, either to read or to write. */
export class FileHandle extends Handle {
  isOpen = true;

  constructor(
    id: number,
    readonly path: string,
    readonly file: TextReader | FileWriter,
  ) {
    super(id);
  }
}

/** Standard input, about to be read. */
export function standardInput(machine: Machine): LineReader {
  const source = machine.host.stdin ?? lacks("standard input");
  machine.announceEffect("reads standard input");
  return LineReader.of(source);
}

/** Standard input or a handle, about to be read. That moves it on for everyone, so it is an effect. */
export function sharedReader(channel: Channel, machine: Machine): LineReader {
  if (!(channel instanceof Handle)) return standardInput(machine);
  machine.announceEffect("reads from a handle");
  return LineReader.of(fileToRead(channel));
}

/** Fails unless the channel is standard input or a handle that is open for reading. */
export function checkIsReadable(channel: Channel): void {
  if (channel instanceof Handle) fileToRead(channel);
  else if (channel !== 0) refuse("domain", `reads from a file or from 0 (standard input), not from ${channel}`);
}

export function readerOf(channel: Channel, machine: Machine): TextReader {
  if (channel instanceof Handle) return fileToRead(channel);
  checkIsReadable(channel);
  return machine.host.stdin ?? lacks("standard input");
}

function fileToRead(handle: Handle): TextReader {
  const { file, path } = openHandle(handle);
  return "read" in file ? file : refuse("io", `cannot read "${path}", which was opened for writing`);
}

export function writerOf(channel: Channel, machine: Machine): TextWriter {
  if (channel === 1) return machine.host.stdout ?? lacks("standard output");
  if (channel === 2) return machine.host.stderr ?? lacks("standard error");
  if (!(channel instanceof Handle)) {
    refuse("domain", `writes to a file, to 1 (standard output) or to 2 (standard error), not to ${channel}`);
  }
  const { file, path } = openHandle(channel);
  return "write" in file ? file : refuse("io", `cannot write "${path}", which was opened for reading`);
}

export function fileHandle(handle: Handle): FileHandle {
  return handle instanceof FileHandle ? handle : refuse("type", "needs a handle that open gave");
}

export function openHandle(handle: Handle): FileHandle {
  const own = fileHandle(handle);
  return own.isOpen ? own : refuse("io", `cannot use "${own.path}", which has been closed`);
}

export function lacks(what: string): never {
  return refuse("io", `needs ${what}, which this interpreter has not been given`);
}
