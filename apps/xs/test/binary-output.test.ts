import { expect, test } from "vitest";
import { launch } from "./interface-support.js";

test("a binary format sends no bytes to a terminal", async () => {
  const terminal = launch({ shell: `xs -e '[[1]]' -t parquet; echo "status $?"; sleep 60` });
  await terminal.until("status ");
  expect(terminal.all).toMatch(/^\w+ error: .*written to a\s+terminal.*status [12]/s);
});

test("long JSON is not taken for binary", async () => {
  const program = 'flip dict ["a" (50000#0).]';
  const terminal = launch({ shell: `xs -e '${program}' -t json -o /dev/tty; echo "status $?"; sleep 60` });
  await terminal.until("status ");
  expect(terminal.all).toContain("status 0");
});
