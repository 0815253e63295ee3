import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Removes what TypeScript made of a package's sources that have since gone. Neither it nor Turbo's cache ever does. */
export function removeStaleOutput(folder) {
  const dist = join(folder, "dist");
  for (const file of existsSync(dist) ? readdirSync(dist, { recursive: true }) : []) {
    const stem = /^(.*)\.(?:js|d\.ts)$/.exec(file)?.[1];
    const hasSource = (ending) => existsSync(join(folder, "src", stem + ending));
    if (stem && ![".ts", ".tsx"].some(hasSource)) rmSync(join(dist, file), { force: true });
  }
}
