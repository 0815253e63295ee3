import { expect, test } from "vitest";
import { COMMAND, Workspace } from "../../apps/xs/test/command.js";

const ROWS = 100_000;
const TABLE = `k,v\n${Array.from({ length: ROWS }, (_, i) => `key${i % 7},${i}\n`).join("")}`;
const PROGRAM = 't:; v:"v"@t; [sum v sum v>9 len "k" by (s:sum v) t first idsc v]';

test.each([
  ["with WebAssembly", "node"],
  ["under --jitless", "node --jitless"],
  ...(process.platform === "linux" ? [["under ulimit -v", "ulimit -v 4000000; node"]] : []),
])("the command reads, masks, groups and sorts a large file %s", async (_, node) => {
  const workspace = new Workspace({ "t.csv": TABLE });
  const { stdout, status } = await workspace.sh(`${node} '${COMMAND}' -i t.csv -e '${PROGRAM}'`);
  expect([stdout, status]).toEqual([`[${(ROWS * (ROWS - 1)) / 2} ${ROWS - 10} 7 ${ROWS - 1}]\n`, 0]);
});
