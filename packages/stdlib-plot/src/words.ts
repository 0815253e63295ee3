import { type Machine, type Setting, word } from "@xs-lang/core";
import { type Chart, textOfLine } from "./chart.js";
import { chartOf, histogramOf } from "./chart-of.js";

const WIDEST = 72;

/** The width of the window, for a prompt to set. */
export const COLUMNS: Setting<number> = { initial: () => WIDEST };

/** Takes each chart in place of standard output. Drawing then has no effect, so a prompt can preview it. */
export const CANVAS: Setting<((chart: Chart) => void) | undefined> = { initial: () => undefined };

export const plotWord = word({
  name: "plot",
  signature: "plot x:L|D ->",
  summary:
    "Draws a table's columns of numbers against its first column, as lines, a scatter or bars. A list of numbers is a line, and a dictionary of numbers is bars. Nulls leave gaps.",
  examples: [
    ["plot [4 4]", `4 ┤${"⠤".repeat(69)}\n  └${"─".repeat(69)}\n   0${"1".padStart(68)}`],
    ['plot dict ["tea" 4 "milk" 1]', `4 ${"█".repeat(48)} tea\n1 ${"█".repeat(12)} milk`],
    [
      'plot flip dict ["drink" ["tea" "milk"] "cups" [2 1]]',
      `drink │ cups\ntea   │ 2 ${"█".repeat(62)}\nmilk  │ 1 ${"█".repeat(31)}`,
    ],
  ],
  effects: "machine",
  run: (x, machine) => present(chartOf(x), machine),
});

export const histWord = word({
  name: "hist",
  aliases: ["histogram"],
  signature: "hist xs:L ->",
  summary: "Draws how many numbers fall in each of some round ranges. A range includes its start and not its end.",
  examples: [
    ["hist [1 2 2]", `1 │ 1 ${"█".repeat(33)}\n2 │ 2 ${"█".repeat(66)}`],
    ['hist ["a"]', "error: type"],
  ],
  effects: "machine",
  run: (xs, machine) => present(histogramOf(xs), machine),
});

function present(chart: Chart, machine: Machine): void {
  const canvas = machine.read(CANVAS);
  if (canvas) canvas(chart);
  else {
    const lines = chart.draw({ columns: Math.min(WIDEST, machine.read(COLUMNS)) });
    machine.print(`${lines.map(textOfLine).join("\n")}\n`);
  }
}
