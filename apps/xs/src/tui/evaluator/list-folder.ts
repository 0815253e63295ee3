import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The names in a folder, with `/` after those of folders. One that cannot be read has none. */
export function listFolder(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true }).map((entry) => entry.name + (isFolder(path, entry) ? "/" : ""));
  } catch {
    return [];
  }
}

function isFolder(parent: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(join(parent, entry.name)) : entry).isDirectory();
  } catch {
    return false;
  }
}
