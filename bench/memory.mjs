import { spawn } from "node:child_process";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { outputOf, XS_COMMAND } from "./lib/processes.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const MAX_BYTES = 9;
/** Compiled code and the like add a little to what a list of ten million is seen to take. */
const SLACK_BYTES = 0.05;
const MAX_PEAK_GROWTH = 1.25;

const LISTS = {
  "bytes-integers": "3*til 1e7",
  "bytes-wide": "900000000*til 1e7",
  "bytes-reals": "0.5*til 1e7",
  "bytes-mapped": "(v:; v+1)'til 1e7",
  "bytes-mixed": "1e7#[1 2.5 0n]",
  "bytes-booleans": "5<til 1e7",
};

/** A short string and three small integers, as a CSV reader stores them. */
const ROW = `n:4000000; t:flip dict ["city" (n#["Oslo" "Lima" "Pune"]). "age" (rand n#100). "year" (1990+rand n#35). "n" rand n#1000];
  v:fromcsv tocsv t; t:0n`;
const MAX_ROW_BYTES = 6.5;

const LINE = `{"id":1234567,"city":"Trondheim","note":"${"x".repeat(56)}"}\n`;
const LINES_PER_MEGABYTE = 1e6 / LINE.length;
const STREAMS = {
  "flat-lines": ["-f", "lines", "-e", 'sum "Trond" match'],
  "flat-jsonl": ["-f", "jsonl", "-e", 'sum 0<"id"@'],
};

export const title = "what a list takes, and the peak while streaming";

export async function measure(wanted) {
  const rows = [];
  // The median needs every item, so none is left to be computed later.
  for (const [name, program] of Object.entries(LISTS)) {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => weigh(`v:${program}; drop med v`)));
  }
  if (wanted("bytes-row")) rows.push(await rowOrFailure("bytes-row", () => weigh(ROW, MAX_ROW_BYTES)));
  for (const [name, args] of Object.entries(STREAMS)) {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => comparePeaks(args)));
  }
  return { columns: ["bytes per item", "peak MB, 100 MB in", "peak MB, 1 GB in"], rows };
}

function weigh(program, most = MAX_BYTES) {
  const script = join(import.meta.dirname, "lib/weigh-list.mjs");
  const bytes = Number(outputOf(process.execPath, ["--expose-gc", script, program]));
  return { cells: [figure(bytes)], target: { text: `≤ ${most}`, met: bytes <= most + SLACK_BYTES } };
}

async function comparePeaks(args) {
  const small = await peakWhileReading(100, args);
  const large = await peakWhileReading(1000, args);
  const target = { text: `grows ≤ ${MAX_PEAK_GROWTH} times`, met: large <= small * MAX_PEAK_GROWTH };
  return { cells: ["", figure(small), figure(large)], target };
}

async function peakWhileReading(megabytes, args) {
  const child = spawn(process.execPath, ["-r", join(import.meta.dirname, "lib/report-peak.cjs"), XS_COMMAND, ...args]);
  const input = new Array(megabytes).fill(Buffer.from(LINE.repeat(LINES_PER_MEGABYTE)));
  // If the command stops reading, its own message says more than the broken pipe does.
  const feeding = pipeline(input, child.stdin).catch(() => {});
  const [count, peak] = await Promise.all([text(child.stdout), text(child.stderr), feeding]);
  if (Number(count) !== megabytes * LINES_PER_MEGABYTE)
    throw new Error(`counted ${count.trim() || "nothing"}: ${peak}`);
  return Number(peak);
}
