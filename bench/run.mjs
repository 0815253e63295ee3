// Runs the benchmark against the built packages: `node bench/run.mjs [section or row name…]`.
// Every other .mjs file in this folder is a section, as lib/report.mjs describes.

import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { printReport } from "./lib/report.mjs";

/** These come first, in this order. */
const LEADING = ["classic", "varied", "collections"];

const names = process.argv.slice(2);
const found = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".mjs") && file !== "run.mjs")
  .map((file) => file.slice(0, -".mjs".length));

console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model ?? "a processor"}`);
const rows = [];
for (const name of new Set([...LEADING, ...found])) {
  const section = await import(`./${name}.mjs`);
  const wanted = (row) => names.length === 0 || names.includes(name) || names.includes(row);
  const report = await section.measure(wanted);
  if (report.rows.length > 0) printReport(`${name}: ${section.title}`, report);
  rows.push(...report.rows);
}

if (rows.length === 0) {
  console.error(`Nothing is called ${names.join(" or ")}. Name a row, or a section: ${found.join(" ")}`);
  process.exit(2);
}
const judged = rows.filter((row) => row.target);
const missed = judged.filter((row) => !row.target.met).map((row) => row.name);
const failed = rows.filter((row) => row.failure).map((row) => row.name);
console.log(`\n${judged.length - missed.length} of ${judged.length} targets met`);
if (missed.length > 0) console.log(`missed: ${missed.join(", ")}`);
if (failed.length > 0) console.log(`failed: ${failed.join(", ")}`);
process.exitCode = failed.length > 0 ? 1 : 0;
