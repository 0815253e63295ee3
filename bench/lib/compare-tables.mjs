import { join } from "node:path";
import { GROUPBY, QUESTIONS, writeTables } from "../workloads/tables.mjs";
import { hasDuckDb } from "./duckdb.mjs";
import { inFolder, outputOf } from "./processes.mjs";
import { figure } from "./report.mjs";

const COLUMNS = ["xs ms", "first run", "DuckDB ms", "first run", "xs/DuckDB"];
/** DuckDB adds reals in another order. */
const TOLERANCE = 1e-9;
const TIME_LIMIT = 900_000;

/**
 * Asks the wanted questions of xs and of DuckDB, on data of one shape. A row is called by its question and `suffix`.
 * `most` and `mostOnAverage` are the targets for xs's time over DuckDB's.
 */
export async function compareTables(wanted, shape, { suffix = "", most, mostOnAverage }) {
  const names = [...QUESTIONS, GROUPBY].map(({ name }) => name).filter((name) => wanted(name + suffix));
  if (names.length === 0) return { columns: COLUMNS, rows: [] };
  const [xs, duck] = await inFolder((cwd) => {
    writeTables(cwd, shape);
    return [ask("xs", names, cwd), hasDuckDb() ? ask("duckdb", names, cwd) : undefined];
  });
  const rowFor = (name) => ({ name: name + suffix, ...compare(xs.answers[name], duck?.answers[name], most) });
  const rows = names.filter((name) => name !== GROUPBY.name).map(rowFor);
  if (duck && rows.length === QUESTIONS.length) {
    const mean = (key) => Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length);
    const cells = ["", "", "", "", `${figure(mean("ratio"))} (first runs: ${figure(mean("firstRatio"))})`];
    rows.push({ name: `geometric mean${suffix}`, cells, target: targetOf(mean("ratio"), mostOnAverage) });
  }
  if (names.includes(GROUPBY.name)) rows.push(rowFor(GROUPBY.name));
  const { bytes, file } = xs.size;
  rows.push({
    name: `read${suffix}`,
    cells: ["", figure(xs.read), "", figure(duck?.read), figure(xs.read / duck?.read)],
    target: { text: `${figure(bytes / 1e6)} MB in memory < ${figure(file / 1e6)} MB file`, met: bytes < file },
  });
  const peaks = `Peak memory: xs ${figure(xs.peak)} MB, DuckDB ${figure(duck?.peak)} MB.`;
  return {
    columns: COLUMNS,
    rows,
    notes: [duck ? peaks : `${peaks} DuckDB could not be installed, so it was skipped.`],
  };
}

function ask(peer, names, cwd) {
  const args = ["--expose-gc", join(import.meta.dirname, "ask-tables.mjs"), peer, ...names];
  return JSON.parse(outputOf(process.execPath, args, { cwd, timeout: TIME_LIMIT }));
}

function compare(xs, duck, most) {
  const ratio = xs.best / duck?.best;
  const cells = [xs.best, xs.first, duck?.best, duck?.first, ratio].map(figure);
  const agrees = (sum, i) => Math.abs(sum - duck.digest[i]) <= TOLERANCE * Math.abs(sum);
  const isSame = !duck || (xs.digest.length === duck.digest.length && xs.digest.every(agrees));
  const failure = isSame ? undefined : `the results differ: xs ${xs.digest}, DuckDB ${duck.digest}`;
  return { cells, ratio, firstRatio: xs.first / duck?.first, failure, target: duck && targetOf(ratio, most) };
}

function targetOf(ratio, most) {
  return most ? { text: `≤ ${most}`, met: ratio <= most } : undefined;
}
