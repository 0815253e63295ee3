// Prints CI's closing line, and fails if anything did. Usage: totals.mjs REPORT_FOLDER STEP=STATUS…
// Each test counts once for each step that ran it. A step that fails without a failed test counts as one failure.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, ...steps] = process.argv.slice(2);
let passed = 0;
let failed = 0;

for (const [name, status] of steps.map((step) => step.split("="))) {
  const path = join(folder, `${name}.json`);
  const files = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).testResults : [];
  const tests = files.flatMap((file) => file.assertionResults);
  const notPassed = tests.filter((test) => test.status !== "passed");
  for (const test of notPassed) console.log(`${name}: ${test.status}: ${test.fullName}`);
  if (status !== "0") console.log(`${name}: exit status ${status}`);
  passed += tests.length - notPassed.length;
  failed += notPassed.length || Number(status !== "0");
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
