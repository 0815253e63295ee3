import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { connect, hasDuckDb } from "./lib/duckdb.mjs";
import { inFolder, outputOf, XS_COMMAND } from "./lib/processes.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";
import { COMMANDS, SHAPES, writeFile } from "./workloads/files.mjs";

const RUNS = 3;
const MOST = 1.5;

export const title = "whole commands on 100 MB, beside the time of DuckDB's query on all cores";

export async function measure(wanted) {
  const columns = ["xs ms", "DuckDB ms", "xs/DuckDB"];
  const rows = [];
  let duckDb;
  for (const [shapeName, shape] of Object.entries(SHAPES)) {
    const nameOf = ({ name }) => (shapeName === "plain" ? name : `${name}-${shapeName}`);
    const commands = COMMANDS.filter(
      (command) => (shape.commands?.includes(command.name) ?? true) && wanted(nameOf(command)),
    );
    if (commands.length === 0) continue;
    duckDb ??= hasDuckDb() && (await connect());
    await inFolder(async (folder) => {
      for (const format of new Set(commands.map(({ reads }) => reads))) {
        writeFile(join(folder, `in.${format}`), format, shape);
      }
      for (const command of commands)
        rows.push(await rowOrFailure(nameOf(command), () => race(command, duckDb, folder)));
    });
  }
  return { columns, rows, notes: duckDb === false ? ["DuckDB could not be installed, so it was skipped."] : [] };
}

/** They take turns, so that a busy moment costs both alike. Only xs's time includes starting. */
async function race(command, duckDb, folder) {
  const [ours, theirs] = [join(folder, "xs.out"), join(folder, "duckdb.out")];
  const query = command.sql.replace("'in.", () => `'${folder.replaceAll("'", "''")}/in.`);
  const sql = command.writesRows ? `copy (${query}) to '${theirs.replaceAll("'", "''")}' (format json)` : query;
  const best = { xs: Infinity, duckDb: Infinity };
  let answer;
  for (let run = 0; run < RUNS; run++) {
    for (const path of [ours, theirs]) rmSync(path, { force: true });
    best.xs = Math.min(best.xs, timeXs(command, folder, ours));
    if (!duckDb) continue;
    const start = performance.now();
    answer = await duckDb.runAndReadAll(sql);
    best.duckDb = Math.min(best.duckDb, performance.now() - start);
  }
  if (!duckDb) return { cells: [best.xs, undefined, undefined].map(figure) };
  const [found, expected] = command.writesRows
    ? [await digestOf(ours), await digestOf(theirs)]
    : [Object.entries(JSON.parse(readFileSync(ours, "utf8"))), answer.getRows()].map((totals) => `${totals.sort()}`);
  if (found !== expected) throw new Error("xs and DuckDB gave different results");
  const ratio = best.xs / best.duckDb;
  return { cells: [best.xs, best.duckDb, ratio].map(figure), target: { text: `≤ ${MOST}`, met: ratio <= MOST } };
}

function timeXs({ reads, isPiped, xs }, cwd, outputPath) {
  const output = openSync(outputPath, "w");
  const options = { cwd, stdio: ["ignore", output, "pipe"] };
  try {
    const start = performance.now();
    if (isPiped)
      outputOf("sh", ["-c", `cat in.${reads} | "$@"`, "sh", process.execPath, XS_COMMAND, "-f", reads, ...xs], options);
    else outputOf(process.execPath, [XS_COMMAND, "-i", `in.${reads}`, ...xs], options);
    return performance.now() - start;
  } finally {
    closeSync(output);
  }
}

/** Of the values in some JSON Lines, however they are spelled. */
async function digestOf(path) {
  const hash = createHash("sha256");
  for await (const line of createInterface({ input: createReadStream(path) }))
    hash.update(JSON.stringify(JSON.parse(line)));
  return hash.digest("hex");
}
