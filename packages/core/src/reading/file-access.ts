import { refuse } from "../errors.js";
import type { Files } from "../host.js";
import type { Machine } from "../machine.js";

/** The host's files, or an `io` error if it gives none. */
export function filesOf(machine: Machine): Files {
  return machine.host.files ?? refuse("io", "needs files, and this interpreter has been given none");
}

/** The host's files, about to read `path`. A preview stops here unless that is an ordinary file. */
export function filesToRead(machine: Machine, path: string, files = filesOf(machine)): Files {
  if (files.isSpecial?.(path)) machine.announceEffect("reads a pipe or a device");
  return files;
}
