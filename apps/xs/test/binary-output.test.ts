import { expect, test } from "vitest";
import { launch } from "./interface-support.js";

test.each(["-t parquet"])("%s sends no bytes to a terminal", async (flags) => {
  const terminal = launch({ shell: `xs -e '[[1]]' ${flags}; echo "status $?"; sleep 60` });
  await terminal.until("status ");
  expect(terminal.all).toMatch(/^\w+ error: .*written to a\s+terminal.*status [12]/s);
});
