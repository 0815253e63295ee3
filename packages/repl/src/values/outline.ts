import { Dict, List, type Value } from "@xs-lang/core";
import { cellText, firstOf, gridOf } from "./grid.js";
import { CELL_LENGTH } from "./sample.js";
import { type Summary, summarize } from "./summary.js";

/** The first levels of nested data. */
export interface Outline {
  /** A key, or else an index. */
  readonly label: string;
  readonly summary: Summary;
  /** Its first items. What reads well on one line has none. */
  readonly children: Outline[];
}

const SAMPLED = 20;
const MOST_NODES = 200;
const MOST_ENTRIES = 40;
const MOST_ITEMS = 8;

/** Whether a value reads better as a tree than as rows and columns. A table stays one if most of its columns are flat. */
export function isTree(value: Value): boolean {
  const grid = gridOf(value, SAMPLED);
  if (!grid) return false;
  const nested = firstOf(grid.columns, SAMPLED, (column) =>
    firstOf(grid.rows, grid.columns === 1 ? MOST_NODES : SAMPLED, (row) => grid.cell(row, column)).some(hasItems),
  );
  const count = nested.filter(Boolean).length;
  return grid.kind === "table" && grid.rows > 1 ? count * 2 > nested.length : count > 0;
}

/** Filled a level at a time, so that one deep branch cannot use up the nodes of the others. */
export function outlineOf(value: Value, digits: number | null): Outline {
  const nodeOf = (label: Value, item: Value): [Outline, Value] => [
    { label: cellText(label, digits, CELL_LENGTH), summary: summarize(item, digits), children: [] },
    item,
  ];
  const nodes = [nodeOf("", value)];
  for (const [{ children }, item] of nodes) {
    if (nodes.length >= MOST_NODES) break;
    const found =
      item instanceof Dict
        ? firstOf(item.size, MOST_ENTRIES, (i) => nodeOf(item.keyAt(i), item.values.at(i)))
        : item instanceof List && firstOf(item.length, MOST_NODES, (i) => item.at(i)).some(hasItems)
          ? firstOf(item.length, item === value ? MOST_ENTRIES : MOST_ITEMS, (i) => nodeOf(i, item.at(i)))
          : [];
    children.push(...found.map(([node]) => node));
    nodes.push(...found);
  }
  return nodes[0][0];
}

function hasItems(value: Value | undefined): boolean {
  return value instanceof List || value instanceof Dict;
}
