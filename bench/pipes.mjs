import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findPython, inFolder, outputOf, XS_COMMAND } from "./lib/processes.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const ROWS = 1_000_000;
const RUNS = 3;
const PEERS = ["pandas", "mlr", "jq"];
const CITIES = ["Oslo", "Zürich", "São Paulo", "Nairobi", "Washington, DC", "Lima", "Hanoi", "Perth"];
const PANDAS_SUM =
  'import pandas; print(pandas.read_csv("rows.csv").groupby("city", sort=False)["amount"].sum().to_json())';

/** Each command is its arguments and a function that puts its output in a form that all of them share. */
const COMMANDS = {
  "csv-sum": {
    xs: [["-i", "rows.csv", "-t", "json", "-e", '(sum "amount"@) map "city" groupby'], totalsOfObject],
    pandas: [["-c", PANDAS_SUM], totalsOfObject],
    mlr: [["--icsv", "--ojson", "stats1", "-a", "sum", "-f", "amount", "-g", "city", "rows.csv"], totalsOfRows],
  },
  "jsonl-filter": {
    xs: [["-i", "rows.jsonl", "-t", "jsonl", "-e", '(500<"amount"@) filter'], String],
    jq: [["-c", "select(.amount > 500)", "rows.jsonl"], String],
  },
  "jsonl-each": {
    xs: [["-l", "-i", "rows.jsonl", "-e", '"city"@'], String],
    jq: [["-r", ".city", "rows.jsonl"], String],
  },
  "csv-to-jsonl": {
    xs: [["-i", "rows.csv", "-t", "jsonl"], compacted],
    mlr: [["--icsv", "--ojsonl", "cat", "rows.csv"], compacted],
  },
};

export const title = "whole commands on a million rows";

export async function measure(wanted) {
  const columns = ["xs ms", "pandas ms", "Miller ms", "jq ms", "best peer/xs", "xs peak MB"];
  const names = Object.keys(COMMANDS).filter(wanted);
  if (names.length === 0) return { columns, rows: [] };
  const peers = findPeers();
  const rows = await inFolder(async (folder) => {
    writeRows(folder);
    const measured = [];
    for (const name of names) measured.push(await rowOrFailure(name, () => race(COMMANDS[name], peers, folder)));
    return measured;
  });
  const versions = PEERS.map((name) => peers[name]?.version ?? `${name} is not installed and was skipped`);
  return { columns, rows, notes: [versions.join(", ")] };
}

function findPeers() {
  const python = findPython("pandas");
  const tool = (path) => {
    const { status, stdout } = spawnSync(path, ["--version"], { encoding: "utf8" });
    return status === 0 ? { path, version: stdout.trim() } : undefined;
  };
  return {
    pandas: python && { path: python.path, version: `pandas ${python.moduleVersion}` },
    mlr: tool("mlr"),
    jq: tool("jq"),
  };
}

function writeRows(folder) {
  // Eighths add up exactly in any order, and odd ones are never whole, so every tool prints the same digits.
  const rows = Array.from({ length: ROWS }, (_, id) => ({
    id,
    city: CITIES[((id * 7919) % 1009) % CITIES.length],
    amount: (2 * ((id * 104_729) % 4001) + 1) / 8,
  }));
  const csvLine = ({ id, city, amount }) => `${id},${city.includes(",") ? `"${city}"` : city},${amount}\n`;
  writeFileSync(join(folder, "rows.csv"), `id,city,amount\n${rows.map(csvLine).join("")}`);
  writeFileSync(join(folder, "rows.jsonl"), rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
}

/** They take turns, so that a busy moment costs all alike. */
function race(commands, peers, folder) {
  const options = { cwd: folder, maxBuffer: Infinity };
  const rivals = PEERS.filter((name) => commands[name] && peers[name]);
  const best = {};
  let expected;
  for (let run = 0; run < RUNS; run++) {
    for (const name of ["xs", ...rivals]) {
      const [args, normalise] = commands[name];
      const start = performance.now();
      const output =
        name === "xs"
          ? outputOf(process.execPath, [XS_COMMAND, ...args], options)
          : outputOf(peers[name].path, args, options);
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
      if (run > 0) continue;
      const result = normalise(output);
      expected ??= result;
      if (result === "" || result !== expected) throw new Error(`xs and ${name} printed different results`);
    }
  }
  const ratio = rivals.length > 0 ? Math.min(...rivals.map((name) => best[name])) / best.xs : undefined;
  return {
    cells: [best.xs, ...PEERS.map((name) => best[name]), ratio, peakOf(commands.xs[0], folder)].map(figure),
    target: ratio && { text: "faster than each peer", met: ratio > 1 },
  };
}

function peakOf(args, folder) {
  const reporter = join(import.meta.dirname, "lib/report-peak.cjs");
  const options = { cwd: folder, stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" };
  return Number(spawnSync(process.execPath, ["-r", reporter, XS_COMMAND, ...args], options).stderr);
}

function totalsOfObject(output) {
  return JSON.stringify(Object.entries(JSON.parse(output)));
}

function totalsOfRows(output) {
  return JSON.stringify(JSON.parse(output).map((row) => [row.city, row.amount_sum]));
}

function compacted(output) {
  return output.replace(/^.+$/gm, (line) => JSON.stringify(JSON.parse(line)));
}
