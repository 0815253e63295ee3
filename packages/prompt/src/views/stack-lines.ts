import type { Slot, StackView } from "@xs-lang/repl";
import { type Detail, widthOf } from "@xs-lang/repl/internal";
import { counted, withCommas } from "@xs-lang/stdlib-plot/internal";
import { dimmed, faint, fit, gap, type Line, piece } from "../text/line.js";
import { outlineHeight, outlineLines } from "./outline-lines.js";
import { sampleHeight, sampleLines } from "./sample-lines.js";
import { describeSize, inPane, valueLine } from "./value-line.js";

const WIDEST_LABEL = 12;
const DETAIL_INDENT = 3;
/** Under this width, lengths are rounded and sparklines thinned. */
const ROOMY = 48;
const NARROWEST_VALUE = 8;
const FEWEST_DETAIL_ROWS = 3;
/** A dictionary or a matrix this short reads well enough on its one line. */
const SHORT = 16;

/** What the stack pane is to show. */
export interface StackScene {
  readonly stack: StackView;
  /** The names of the columns that matter most, in that order. */
  readonly featured?: readonly string[];
  /** Takes the place of the stack. */
  readonly chart?: readonly Line[];
  /** The values are not what the whole line would leave. */
  readonly isStale?: boolean;
}

/** The rows of the stack pane, in its parts. */
export interface StackContent {
  /** With the top of the stack last. */
  readonly values: readonly Line[];
  readonly variables: readonly Line[];
  readonly chart?: readonly Line[];
}

/** Whether the pane should be wide and tall. */
export function wantsRoom({ stack, chart }: StackScene): boolean {
  return chart !== undefined || (detailIn(stack)?.kind ?? "dictionary") !== "dictionary";
}

/** The rows that would show all of it, with one to spare. */
export function stackHeight({ stack, chart }: StackScene): number {
  return chart?.length ?? Math.max(1, stack.stack.length) + detailHeight(detailIn(stack)) + stack.variables.length + 1;
}

/** The top of the stack is the last thing to give way, and the inside of a table the one before. */
export function stackContent(
  { stack: view, featured, chart, isStale }: StackScene,
  width: number,
  height: number,
): StackContent {
  if (chart) return { values: [], variables: [], chart: chart.slice(0, height) };
  const detail = detailIn(view);
  // What a table has used up is the table as it was, and a row for that would push it down at every other key.
  const slots = detail?.kind === "table" ? view.stack.filter(isNotUsedTable) : view.stack;
  const hidden = view.depth - slots.filter(({ change }) => change !== "used").length;
  const wanted = Math.max(1, slots.length + Number(hidden > 0));
  const variableShare = Math.min(view.variableCount, height < 3 ? 0 : Math.ceil(height / (detail ? 6 : 3)));
  const stackShare = Math.max(4, detail ? Math.ceil(height / 4) : 0, height - variableShare - detailHeight(detail));
  const stackRows = Math.min(wanted, stackShare, height - variableShare);
  const stack = stackRows < wanted ? topOf(slots, stackRows > 1 ? stackRows - 1 : 1) : slots;
  const below = view.depth - stack.filter(({ change }) => change !== "used").length;

  const labels = [...stack.map(stackLabel), ...view.variables.slice(-height).map(({ label }) => label)];
  const margin = Math.min(WIDEST_LABEL, width >> 2, Math.max(2, ...labels.map(widthOf)));
  const spare = height - stackRows - variableShare;
  const opened = stack.find(({ label }) => label === view.opened?.label);
  const hasDetail = detail && opened && spare >= Math.min(FEWEST_DETAIL_ROWS, detailHeight(detail) - 1);
  const inside = hasDetail ? detailLines(detail, width - DETAIL_INDENT, spare, featured) : [];
  const variableRows = Math.min(view.variableCount, height - stackRows - inside.length);
  const isCrowded = variableRows < view.variableCount && variableRows > 2;
  const shownVariables = variableRows > 0 ? view.variables.slice(-(variableRows - Number(isCrowded))) : [];
  const draw = rowDrawer([...stack, ...shownVariables], width - margin - 1);
  const row = (label: Line, slot: Slot): Line =>
    (isStale ? dimmed : (line: Line) => line)([...label, gap(1), ...draw(slot)]);

  const values: Line[] = [];
  if (below > 0 && stackRows > stack.length) values.push([faint(`… ${withCommas(below)} more`)]);
  if (slots.length === 0) values.push([faint("empty")]);
  for (const slot of stack) {
    values.push(row(fit([faint(stackLabel(slot))], margin, "right"), slot));
    if (slot === opened) values.push(...inside.map((line) => [gap(DETAIL_INDENT), ...line]));
  }
  const variables = shownVariables.map((slot) => row(fit([piece(slot.label, "strong")], margin), slot));
  if (isCrowded) variables.push([faint(`… ${counted(view.variableCount - shownVariables.length, "more variable")}`)]);
  return { values, variables };
}

function isNotUsedTable({ change, table }: Slot): boolean {
  return change !== "used" || !table;
}

function detailIn({ opened, stack }: StackView): Detail | undefined {
  const slot = stack.find(({ label }) => label === opened?.label);
  return slot && (slot.table || slot.text.length >= SHORT) ? opened?.detail : undefined;
}

function detailHeight(detail: Detail | undefined): number {
  return !detail ? 0 : detail.kind === "tree" ? outlineHeight(detail.outline) : sampleHeight(detail);
}

function detailLines(detail: Detail, width: number, height: number, featured?: readonly string[]): Line[] {
  return detail.kind === "tree"
    ? outlineLines(detail.outline, width, height)
    : sampleLines(detail, width, height, { featured });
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
    const value = valueLine(inPane(slot), valueWidth).map((part) => ({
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
