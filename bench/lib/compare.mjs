import { join } from "node:path";
import { dataFor } from "../workloads/data.mjs";
import { findPython, inFolder, outputOf } from "./processes.mjs";
import { figure, rowOrFailure } from "./report.mjs";

/**
 * One computation, written three times. Each gives a single number.
 * @typedef {object} Workload
 * @property {string} name
 * @property {string[]} uses Names from workloads/data.mjs, made before the clock starts.
 * @property {string} xs
 * @property {string} [numpy] The body of a function that sees the data as arrays, or else
 * @property {string} [python] one that sees it as plain lists.
 * @property {(data: object) => number} js
 * @property {number} [speedup] The target, as the peer's time over that of xs. It is 1 unless it is given.
 */

const RATIOS = { "peer/xs": "speedup", "peer/xs, first": "firstSpeedup", "xs/JS": "overJs" };
const TIMES = ["xs ms", "first run", "peak MB", "peer", "peer ms", "peer's first", "JS ms"];
const COLUMNS = [...TIMES, ...Object.keys(RATIOS)];
/** The target for first runs against the peers' first runs, as a geometric mean. */
const FIRST_SPEEDUP = 2;
/** NumPy adds reals in another order. */
const TOLERANCE = 1e-9;

/** Times the wanted workloads of workloads/`section`.mjs. `meanSpeedup` is the target for them all together. */
export async function compareWorkloads(section, wanted, meanSpeedup) {
  const { workloads } = await import(`../workloads/${section}.mjs`);
  const chosen = workloads.filter(({ name }) => wanted(name));
  if (chosen.length === 0) return { columns: COLUMNS, rows: [] };
  const numpy = findPython("numpy");
  const python = numpy ?? findPython("sys");
  const rows = [];
  for (const workload of chosen) {
    const peer = workload.numpy ? numpy : python;
    rows.push(await rowOrFailure(workload.name, () => inFolder((cwd) => compare(section, workload, peer, cwd))));
  }
  if (rows.length > 1) rows.push(meanRow(rows, rows.length === workloads.length ? meanSpeedup : undefined));
  const notes = [
    python ? `CPython ${python.version}.` : "Python is missing, so it was skipped.",
    numpy ? `NumPy ${numpy.moduleVersion}.` : "NumPy is missing (Debian: python3-numpy), so it was skipped.",
  ];
  return { columns: COLUMNS, rows, notes: [notes.join(" ")] };
}

/** Times an xs program in a new process, so that no workload warms up or spoils the engine for another. */
export function timeXs(setup, program, cwd, env) {
  return run(process.execPath, "time-xs.mjs", [setup, program], cwd, env);
}

function compare(section, workload, python, cwd) {
  const data = dataFor(workload);
  const setup = data.map(([name, { xs }]) => `${name}:${xs}`).join("; ");
  // First, since this also writes any files.
  const js = run(process.execPath, "time-js.mjs", [section, workload.name], cwd);
  const xs = timeXs(setup, workload.xs, cwd);
  const peer = python && run(python.path, "time-python.py", pythonProgram(workload, data), cwd);
  if (!agree(xs.result, js.result) || (peer && !agree(xs.result, peer.result))) {
    throw new Error(`the results differ: xs ${xs.result}, JavaScript ${js.result}, Python ${peer?.result}`);
  }
  const ratios = {
    speedup: peer && peer.best / xs.best,
    firstSpeedup: peer && peer.first / xs.first,
    overJs: xs.best / js.best,
  };
  const cells = [
    ...[xs.best, xs.first, xs.peak].map(figure),
    workload.numpy ? "NumPy" : "CPython",
    ...[peer?.best, peer?.first, js.best, ...Object.values(RATIOS).map((key) => ratios[key])].map(figure),
  ];
  return { cells, ...ratios, target: targetOf(ratios.speedup, workload.speedup ?? 1) };
}

function pythonProgram({ numpy, python }, data) {
  const lines = data.map(([name, source]) => `${name} = ${numpy ? source.numpy : source.python}`);
  return [[numpy ? "import numpy as np" : "", ...lines].join("\n"), numpy ?? python];
}

function run(program, script, args, cwd, env) {
  return JSON.parse(outputOf(program, [join(import.meta.dirname, script), ...args], { cwd, env }));
}

function agree(a, b) {
  if (typeof a !== "number" || typeof b !== "number") return false;
  return Number.isInteger(a) && Number.isInteger(b) ? a === b : Math.abs(a - b) <= TOLERANCE * Math.abs(a);
}

function meanRow(rows, wantedSpeedup) {
  const mean = (key) => Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length);
  const cells = [...TIMES.map(() => ""), ...Object.values(RATIOS).map((key) => figure(mean(key)))];
  const warm = targetOf(mean("speedup"), wantedSpeedup);
  const target = warm && {
    text: `${warm.text}, first ≥ ${figure(FIRST_SPEEDUP)}`,
    met: warm.met && mean("firstSpeedup") >= FIRST_SPEEDUP,
  };
  return { name: "geometric mean", cells, target };
}

function targetOf(speedup, least) {
  return speedup && least ? { text: `peer/xs ≥ ${figure(least)}`, met: speedup >= least } : undefined;
}
