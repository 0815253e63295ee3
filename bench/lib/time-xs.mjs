// Times an xs program in a process of its own: `node time-xs.mjs SETUP PROGRAM`. $XS_BENCH_MODULE adds a module.

import { readFileSync } from "node:fs";
import { createNodeHost } from "../../packages/host-node/dist/index.js";
import { createXs, formatError, XsError } from "../../packages/xs/dist/index.js";
import { timeRuns } from "./timing.mjs";

const [setup, program] = process.argv.slice(2);
const { XS_BENCH_MODULE } = process.env;
// An outside module finds core beside itself, so the example is given the workspace's.
const core = JSON.stringify(new URL("../../packages/core/dist/index.js", import.meta.url).href);
const source = XS_BENCH_MODULE && readFileSync(XS_BENCH_MODULE, "utf8").replace('"@xs-lang/core"', core);
const modules = source ? [(await import(`data:text/javascript,${encodeURIComponent(source)}`)).default] : [];
const xs = createXs({ host: createNodeHost(), modules });
try {
  xs.run(`${setup}; work:(${program})`);
  console.log(JSON.stringify(timeRuns(() => xs.evaluate("work"))));
} catch (error) {
  if (!(error instanceof XsError)) throw error;
  console.error(formatError(error));
  process.exitCode = 1;
}
