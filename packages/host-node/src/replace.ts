import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TextWriter } from "@xs-lang/core";
import { attempt, ioError, unless } from "./errors.js";
import { createEncoder } from "./text/encoder.js";
import type { Encoding } from "./text/encodings.js";
import { DescriptorWriter } from "./writer.js";

const MAX_LINKS = 40;
/** Names for what some process already has open. Renaming over the file behind one would not reach that process. */
export const DESCRIPTOR_PATH = /^\/(dev\/fd|proc)\//;

/** Options of {@link replaceFile}. */
export interface ReplaceOptions {
  /** The file as messages call it. */
  readonly name: string;
  /** Holds the temporary file's path while it exists, for a caller that may be stopped without unwinding. */
  readonly temporaries: Set<string>;
  /** For a file that is new. */
  readonly mode?: number;
  readonly encoding?: Encoding;
}

/**
 * Writes beside the file and renames over it, so that a reader or a crash finds the old content or the new.
 * Links are followed, and the mode and owner kept. A pipe or a device cannot be replaced and is written directly.
 */
export function replaceFile(path: string, produce: (writer: TextWriter) => void, options: ReplaceOptions): void {
  const { name, temporaries, mode = 0o666, encoding } = options;
  const system = <Result>(work: () => Result): Result => attempt(`write ${name}`, work);
  const fill = (descriptor: number, finish?: () => void): void => {
    try {
      const writer = new DescriptorWriter(descriptor, name, encoding && createEncoder(encoding, name));
      produce(writer);
      writer.flush();
      if (finish) system(finish);
    } finally {
      system(() => fs.closeSync(descriptor));
    }
  };

  const old = system(() => fs.statSync(path, { throwIfNoEntry: false }));
  const target = old && !old.isFile() ? undefined : system(() => followLinks(path, name));
  if (target === undefined) {
    fill(system(() => fs.openSync(path, "w")));
    return;
  }

  if (old) system(() => fs.accessSync(target, fs.constants.W_OK));
  const temporary = join(dirname(target), `.xs-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  temporaries.add(temporary);
  try {
    const descriptor = system(() => fs.openSync(temporary, "wx", old ? 0o600 : mode));
    fill(descriptor, () => old && takeOver(descriptor, old));
    system(() => fs.renameSync(temporary, target));
  } catch (error) {
    removeQuietly(temporary);
    throw error;
  } finally {
    temporaries.delete(temporary);
  }
}

/** Removes a file while another failure is being reported, which matters more than one here would. */
export function removeQuietly(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch {}
}

/** The file that a path leads to, which need not exist yet, or `undefined` if it leads to an open descriptor. */
function followLinks(path: string, name: string): string | undefined {
  let current = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (DESCRIPTOR_PATH.test(current)) return undefined;
    if (!fs.lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
    current = resolve(fs.realpathSync(dirname(current)), fs.readlinkSync(current));
  }
  throw ioError(`write ${name}`, "ELOOP", "its links go round in a circle");
}

/** Gives the new file the old one's owner and mode, and gets it onto the disk before the old one goes. */
function takeOver(descriptor: number, old: fs.Stats): void {
  const unsupported = ["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"];
  unless(unsupported, () => fs.fchownSync(descriptor, -1, old.gid));
  unless(unsupported, () => fs.fchownSync(descriptor, old.uid, -1));
  unless(unsupported, () => fs.fchmodSync(descriptor, old.mode & 0o7777));
  unless(unsupported, () => fs.fsyncSync(descriptor));
}
