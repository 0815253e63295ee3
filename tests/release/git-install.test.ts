import { rmSync } from "node:fs";
import { test } from "vitest";
import { cleanClone, expectWorkingCommand, newFolder, scratch, sh } from "./machine.js";

test("npm install -g from a git URL gives a working xs", async () => {
  const [clone, prefix] = [await cleanClone("clone"), newFolder("prefix")];
  await sh(`npm install -g --prefix "${prefix}" "git+file://${clone}"`, scratch);
  rmSync(clone, { recursive: true });
  await expectWorkingCommand(prefix);
});
