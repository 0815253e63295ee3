import {
  Dict,
  describeType,
  escapeControls,
  type Fn,
  type Handle,
  isNumeric,
  type List,
  refuse,
  type Setting,
  type Stream,
  type Sym,
  show,
  textOf,
  toDouble,
  type Value,
  word,
} from "@xs-lang/core";
import { drawBars } from "./bars.js";
import { drawLinePlot } from "./line-plot.js";
import { alignPoints, seriesOf, shortNumber } from "./series.js";

const WIDEST = 72;
const ROWS = 12;
const MOST_BARS = 100;

/** The width of the window, for a prompt to set. */
export const COLUMNS: Setting<number> = { initial: () => WIDEST };

export const plotWord = word({
  name: "plot",
  signature: "plot x:L|D ->",
  summary: "Prints a list of numbers as a line, or a dictionary of numbers as bars. Nulls leave gaps.",
  examples: [
    ["plot [4 4]", `4 ┤${"⠤".repeat(69)}\n  └${"─".repeat(69)}\n   0${"1".padStart(68)}`],
    ['plot dict ["tea" 4 "milk" 1]', `4 ${"█".repeat(48)} tea\n1 ${"█".repeat(12)} milk`],
  ],
  effects: "world",
  run(x, machine) {
    const columns = Math.min(WIDEST, machine.read(COLUMNS));
    const lines = x instanceof Dict ? barChart(x, columns) : lineChart(x, columns);
    machine.print(`${lines.join("\n")}\n`);
  },
});

function lineChart(list: List, columns: number): string[] {
  const series = seriesOf(list);
  if (series) return drawLinePlot(series, { columns, rows: ROWS });
  for (const item of list) numberOf(item);
  return refuse("domain", "needs at least one finite number");
}

function barChart(dict: Dict, columns: number): string[] {
  if (dict.size === 0) refuse("domain", "needs at least one number");
  const values = Array.from({ length: Math.min(dict.size, MOST_BARS) }, (_, i) => dict.values.at(i));
  const numbers = values.map(numberOf);
  const amounts = alignPoints(
    numbers.map((number, i) => (Number.isFinite(number) ? shortNumber(number) : show(values[i], { maxLength: 16 }))),
  );
  const margin = Math.max(...amounts.map((amount) => amount.length));
  const labelRoom = Math.max(2, Math.floor(columns * 0.3));
  const lines = drawBars(numbers, Math.max(1, columns - labelRoom - margin - 2)).map((bar, i) => {
    const label = [...escapeControls(textOf(dict.keyAt(i)).slice(0, columns * 2))];
    const shown = label.length > labelRoom ? [...label.slice(0, labelRoom - 1), "…"] : label;
    return `${amounts[i].padStart(margin)} ${bar} ${shown.join("")}`;
  });
  return dict.size > MOST_BARS ? [...lines, `… and ${dict.size - MOST_BARS} more`] : lines;
}

function numberOf(value: Value): number {
  if (value === null) return Number.NaN;
  if (isNumeric(value)) return toDouble(value);
  value satisfies string | Sym | List | Dict | Fn | Stream | Handle;
  const hint = value instanceof Dict ? 'choose a column of the table, as in plot "amount"@' : undefined;
  return refuse("type", `needs numbers to draw, not ${describeType(value)}`, hint);
}
