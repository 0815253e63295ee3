// The system takes `link/..` to be the folder above the link's target. Node's `join`, `resolve` and `realpathSync` fold
// it away as text, and so reach another file.

import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, resolve, sep } from "node:path";

/** Names for what some process already has open. Renaming over the file behind one would not reach that process. */
export const DESCRIPTOR_PATH = /^\/(dev\/fd|proc)\//;

/** A path as seen from a folder, left for the system to resolve. */
export function within(folder: string, path: string): string {
  if (isAbsolute(path)) return path;
  return folder.endsWith(sep) ? folder + path : folder + sep + path;
}

/** The absolute path, with no links, of something that exists. */
export function realPath(path: string): string {
  // Windows itself folds `..` as text, and its own answer fails on some drives.
  return process.platform === "win32" ? realpathSync(path) : realpathSync.native(path);
}

/** The absolute path with no `..`, which is then safe to `join`. It need not exist. */
export function settled(path: string): string {
  const [, above, rest] = /^(.*\/\.\.)(\/.*)?$/s.exec(path) ?? [];
  return resolve(above !== undefined && existsSync(above) ? realPath(above) + (rest ?? "") : path);
}
