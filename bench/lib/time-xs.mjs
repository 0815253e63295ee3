// Times an xs program in a process of its own: `node time-xs.mjs SETUP PROGRAM`.

import { createNodeHost } from "../../packages/host-node/dist/index.js";
import { createXs, formatError, XsError } from "../../packages/xs/dist/index.js";
import { timeRuns } from "./timing.mjs";

const [setup, program] = process.argv.slice(2);
const xs = createXs({ host: createNodeHost() });
try {
  xs.run(`${setup}; work:(${program})`);
  console.log(JSON.stringify(timeRuns(() => xs.evaluate("work"))));
} catch (error) {
  if (!(error instanceof XsError)) throw error;
  console.error(formatError(error));
  process.exitCode = 1;
}
