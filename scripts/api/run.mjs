// Records in api/ all that is frozen once released: each package's exports, the built-in words and the command's
// options. With --check it changes nothing, and fails if a record differs from the build.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.mjs";
import { exportRecords } from "./exports.mjs";
import { optionRecord, wordRecord } from "./language.mjs";

const FOLDER = join(ROOT, "api");

function recorded(name) {
  return existsSync(join(FOLDER, name)) ? readFileSync(join(FOLDER, name), "utf8") : undefined;
}

/** The lines of one text that the other has fewer of. */
function surplus(text = "", other = "") {
  const unmatched = other.split("\n");
  return text.split("\n").filter((line) => {
    const position = unmatched.indexOf(line);
    if (position >= 0) unmatched.splice(position, 1);
    return position < 0;
  });
}

function reportDifference(name, before, now) {
  console.error(`api/${name}`);
  for (const line of surplus(before, now)) console.error(`- ${line}`);
  for (const line of surplus(now, before)) console.error(`+ ${line}`);
}

const records = new Map([...exportRecords(), ["words.txt", wordRecord()], ["options.txt", await optionRecord()]]);
const names = new Set([...records.keys(), ...readdirSync(FOLDER)]);
const changed = [...names].filter((name) => records.get(name) !== recorded(name));

if (!process.argv.includes("--check")) {
  for (const name of changed) {
    if (records.has(name)) writeFileSync(join(FOLDER, name), records.get(name));
    else rmSync(join(FOLDER, name));
  }
} else if (changed.length > 0) {
  for (const name of changed) reportDifference(name, recorded(name), records.get(name));
  console.error(
    "\nThe API differs from its record. What was released must stay; record additions with `npm run records`.",
  );
  process.exitCode = 1;
}
