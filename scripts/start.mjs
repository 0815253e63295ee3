// Runs the built command for `npm start`. npm moves to the root first, but paths are meant from where it was typed.
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

const command = join(ROOT, "apps/xs/dist/xs.cjs");
if (process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
  process.env.PWD = process.env.INIT_CWD;
}
process.argv[1] = command;
createRequire(import.meta.url)(command);
