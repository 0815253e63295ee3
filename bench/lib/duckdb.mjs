import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const PEERS = join(import.meta.dirname, "../peers");
const NAME = "@duckdb/node-api";

/** Installs DuckDB into bench/peers on first use, and tells whether it is there. */
export function hasDuckDb() {
  const isThere = () => existsSync(join(PEERS, "node_modules", NAME));
  if (!isThere()) spawnSync("npm install --no-package-lock --silent", { cwd: PEERS, shell: true, stdio: "ignore" });
  return isThere();
}

/** A connection to a new database in memory, which uses every core. */
export async function connect() {
  const { DuckDBInstance } = createRequire(join(PEERS, "package.json"))(NAME);
  return (await DuckDBInstance.create()).connect();
}
