/**
 * A section is a module with these two exports.
 * @typedef {object} Section
 * @property {string} title
 * @property {(wanted: (rowName: string) => boolean) => Report | Promise<Report>} measure
 *   Measures the rows that are wanted. If none is, it does no work and gives no rows.
 *
 * @typedef {object} Report
 * @property {string[]} columns A heading for each cell of a row.
 * @property {Row[]} rows
 * @property {string[]} [notes] Printed below the table: versions, and what was skipped.
 *
 * @typedef {object} Row
 * @property {string} name One word, by which the command line can choose it.
 * @property {string[]} cells
 * @property {{ text: string, met: boolean }} [target]
 * @property {string} [failure] It could not run, or results disagreed. The benchmark then ends with status 1.
 */

/** Prints a report as a Markdown table, ready for the docs. */
export function printReport(heading, { columns, rows, notes = [] }) {
  const lines = [
    ["name", ...columns, "target"],
    ...rows.map((row) => [row.name, ...columns.map((_, i) => row.cells[i] ?? ""), verdict(row)]),
  ];
  const widths = lines[0].map((_, i) => Math.max(3, ...lines.map((line) => line[i].length)));
  const isFigure = (i) => i > 0 && i <= columns.length;
  const rule = widths.map((width, i) => (isFigure(i) ? `${"-".repeat(width - 1)}:` : "-".repeat(width)));
  console.log(`\n## ${heading}\n`);
  for (const line of lines.toSpliced(1, 0, rule)) {
    const cells = line.map((cell, i) => (isFigure(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i])));
    console.log(`| ${cells.join(" | ")} |`);
  }
  const remarks = [...rows.filter((row) => row.failure).map((row) => `${row.name}: ${row.failure}`), ...notes];
  if (remarks.length > 0) console.log(`\n${remarks.join("\n")}`);
}

/** A number to about three digits, or a dash if it was not measured. */
export function figure(number) {
  if (number === undefined || Number.isNaN(number)) return "-";
  return number.toFixed(number >= 100 ? 0 : number >= 10 ? 1 : 2);
}

/** The row that `measure` gives, or a failed row if it throws. A terminal shows the name meanwhile. */
export async function rowOrFailure(name, measure) {
  showProgress(`measuring ${name}`);
  try {
    return { name, ...(await measure()) };
  } catch (error) {
    return { name, cells: [], failure: error.message };
  } finally {
    showProgress("");
  }
}

function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function verdict({ target, failure }) {
  if (failure) return "FAILED";
  return target ? `${target.met ? "met" : "MISSED"}: ${target.text}` : "";
}
