// Prints CI's closing line, and fails if anything did. Usage: totals.mjs VITEST_REPORT [FAILED_STEP…]
import { existsSync, readFileSync } from "node:fs";

const [reportPath, ...failedSteps] = process.argv.slice(2);
const report = existsSync(reportPath) ? JSON.parse(readFileSync(reportPath, "utf8")) : {};
const { numPassedTests: passed = 0, numFailedTests = 0, numPendingTests: skipped = 0 } = report;

// A step counts as one failure, unless it is the tests and they have counted their own.
const otherFailures = failedSteps.filter((step) => step !== "tests" || numFailedTests === 0);
const failed = numFailedTests + otherFailures.length;

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(", ")}`);
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
