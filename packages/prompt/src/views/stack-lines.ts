import type { Slot, StackView } from "@xs-lang/repl";
import { widthOf } from "@xs-lang/repl/internal";
import { counted, faint, fit, gap, type Line, piece, withCommas } from "../text/line.js";
import { describeSize, sampleLines, valueLine } from "./value-line.js";

const WIDEST_LABEL = 12;
/** Under this width, lengths are rounded and sparklines thinned. */
const ROOMY = 48;
const NARROWEST_VALUE = 8;
const SAMPLE_ROWS = 6;
const FEWEST_SAMPLE_ROWS = 3;

/** The rows that would show all of a view. */
export function stackHeight(view: StackView): number {
  return Math.max(1, view.stack.length) + sampleHeight(view) + view.variables.length;
}

/** The stack with its top last, then the variables. The top of the stack is the last thing to give way. */
export function stackLines(view: StackView, width: number, height: number): Line[] {
  const hidden = view.depth - view.stack.filter(({ change }) => change !== "used").length;
  const wanted = Math.max(1, view.stack.length + Number(hidden > 0));
  const variableShare = Math.min(view.variableCount, height < 3 ? 0 : Math.ceil(height / 3));
  const stackRows = Math.min(wanted, height - variableShare);
  const spare = Math.min(sampleHeight(view), height - stackRows - variableShare);
  const sampleRows = spare >= Math.min(FEWEST_SAMPLE_ROWS, sampleHeight(view)) ? spare : 0;
  const variableRows = Math.min(view.variableCount, height - stackRows - sampleRows);

  const stack = stackRows < wanted ? topOf(view.stack, stackRows > 1 ? stackRows - 1 : 1) : view.stack;
  const below = view.depth - stack.filter(({ change }) => change !== "used").length;
  const isCrowded = variableRows < view.variableCount && variableRows > 2;
  const variables = variableRows > 0 ? view.variables.slice(-(variableRows - Number(isCrowded))) : [];
  const labels = [...stack.map(stackLabel), ...variables.map(({ label }) => label)];
  const margin = Math.min(WIDEST_LABEL, width >> 2, Math.max(2, ...labels.map(widthOf)));
  const draw = rowDrawer([...stack, ...variables], width - margin - 1);

  const lines: Line[] = [];
  if (below > 0 && stackRows > stack.length) lines.push([faint(`… ${withCommas(below)} more`)]);
  if (view.stack.length === 0) lines.push([faint("empty")]);
  for (const slot of stack) {
    lines.push([...fit([faint(stackLabel(slot))], margin, "right"), gap(1), ...draw(slot)]);
    if (slot.label !== "0" || !view.sample || sampleRows === 0) continue;
    lines.push(...sampleLines(view.sample, width - margin - 1, sampleRows).map((line) => [gap(margin + 1), ...line]));
  }
  if (variables.length > 0 && lines.length + variableRows < height) lines.push([faint("╌".repeat(width))]);
  for (const slot of variables) lines.push([...fit([piece(slot.label, "strong")], margin), gap(1), ...draw(slot)]);
  if (isCrowded) lines.push([faint(`… ${counted(view.variableCount - variables.length, "more variable")}`)]);
  return lines;
}

/** A dictionary or a matrix that is short reads well enough on its one line. */
function sampleHeight({ sample, stack }: StackView): number {
  const top = stack.findLast(({ change }) => change !== "used");
  if (!sample || !top || (sample.kind !== "table" && top.text.length < 16)) return 0;
  return Math.min(SAMPLE_ROWS, sample.totalRows + Number(sample.kind === "table"));
}

/** The last slots, keeping the top of the stack in view even under values that are used up. */
function topOf(slots: readonly Slot[], count: number): readonly Slot[] {
  const top = slots.findLastIndex(({ change }) => change !== "used");
  const start = Math.max(0, Math.min(slots.length - count, top < 0 ? Infinity : top));
  return slots.slice(start, start + count);
}

function stackLabel({ label, change }: Slot): string {
  return change === "used" ? "" : `${label}:`;
}

/** Draws a slot's value, size, sparkline and change, in columns that suit all of `slots`. */
function rowDrawer(slots: readonly Slot[], width: number): (slot: Slot) => Line {
  const isBrief = width < ROOMY;
  const widest = (text: (slot: Slot) => string): number => Math.max(0, ...slots.map((slot) => text(slot).length));
  const sizeWidth = widest((slot) => describeSize(slot, isBrief));
  const fullSparkline = ({ sparkline = "", change }: Slot): string =>
    change === "used" ? "" : isBrief ? thinned(sparkline, 5) : sparkline;
  const trailer = (sparkline: string, { change }: Slot): string => [sparkline, change].filter(Boolean).join(" ");
  const hasRoom = width - sizeWidth - 2 - widest((slot) => trailer(fullSparkline(slot), slot)) >= NARROWEST_VALUE;
  const sparklineOf = hasRoom ? fullSparkline : (): string => "";
  const trailerWidth = widest((slot) => trailer(sparklineOf(slot), slot));
  const spacing = isBrief ? 1 : 2;
  const valueWidth = Math.max(1, width - spacing - sizeWidth - (trailerWidth > 0 ? spacing + trailerWidth : 0));

  return (slot) => {
    const { change = "" } = slot;
    const sparkline = sparklineOf(slot);
    const tone = change === "used" ? "removed" : change ? "strong" : undefined;
    const value = valueLine(slot, valueWidth).map((part) => ({
      ...part,
      tone: tone === "removed" ? tone : (part.tone ?? tone),
    }));
    return [
      ...fit(value, valueWidth),
      gap(spacing),
      faint(describeSize(slot, isBrief).padEnd(sizeWidth)),
      gap(trailerWidth > 0 ? spacing : 0),
      piece(sparkline, "chart"),
      piece(change.padStart(trailerWidth - sparkline.length), change === "used" ? "faint" : "added"),
    ];
  };
}

function thinned(sparkline: string, cells: number): string {
  if (sparkline.length <= cells) return sparkline;
  const stride = (sparkline.length - 1) / (cells - 1);
  return Array.from({ length: cells }, (_, i) => sparkline[Math.round(i * stride)]).join("");
}
