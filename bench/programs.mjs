import { readdirSync } from "node:fs";
import { join } from "node:path";
import { findPython, outputOf, XS_COMMAND } from "./lib/processes.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const RUNS = 3;
const FOLDER = join(import.meta.dirname, "programs");

export const title = "ordinary programs as whole processes, against their twins in Python";

export async function measure(wanted) {
  const names = readdirSync(FOLDER)
    .filter((file) => file.endsWith(".xs"))
    .map((file) => file.slice(0, -".xs".length))
    .filter((name) => wanted(name));
  const python = names.length > 0 ? findPython("sys") : undefined;
  const rows = [];
  for (const name of names) rows.push(await rowOrFailure(name, () => compareTwins(name, python)));
  const notes = [python ? `CPython ${python.version}` : "There is no Python, so no output was checked."];
  return { columns: ["xs ms", "CPython ms", "CPython/xs"], rows, notes };
}

/** They take turns, so that a busy moment costs both alike. */
function compareTwins(name, python) {
  let xs = Infinity;
  let peer = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const own = timed(process.execPath, [XS_COMMAND, join(FOLDER, `${name}.xs`)]);
    xs = Math.min(xs, own.time);
    if (!python) continue;
    const twin = timed(python.path, [join(FOLDER, `${name}.py`)]);
    if (own.output !== twin.output) throw new Error("its output differs from its twin's");
    peer = Math.min(peer, twin.time);
  }
  if (!python) return { cells: [xs, undefined, undefined].map(figure) };
  return { cells: [xs, peer, peer / xs].map(figure), target: { text: "CPython/xs ≥ 1", met: xs <= peer } };
}

function timed(program, args) {
  const start = performance.now();
  const output = outputOf(program, args, { maxBuffer: Infinity });
  return { output, time: performance.now() - start };
}
