// Times a workload's hand-written JavaScript in a process of its own: `node time-js.mjs SECTION NAME`.

import { dataFor } from "../workloads/data.mjs";
import { timeRuns } from "./timing.mjs";

const [section, name] = process.argv.slice(2);
const { workloads } = await import(`../workloads/${section}.mjs`);
const workload = workloads.find((candidate) => candidate.name === name);
const data = {};
for (const [variable, { js }] of dataFor(workload)) data[variable] = js(data);
console.log(JSON.stringify(timeRuns(() => workload.js(data))));
