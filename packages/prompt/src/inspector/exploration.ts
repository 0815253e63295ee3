import { type Dict, List, type Value } from "@xs-lang/core";
import { columnsIfTable, gridOf, type Holdings } from "@xs-lang/repl/internal";
import { Unwritable } from "../table-steps/literal.js";
import { valueAt } from "../table-steps/origin.js";
import { lineFor, type TableCommand, type Target } from "../table-steps/table-steps.js";
import type { Counted, Counts } from "./counts.js";
import { type Bookmark, Inspector } from "./inspector.js";

/** `rows` opens the rows that a row of counts stands for. */
export type GridCommand = TableCommand | "rows";

/** What has just changed the values: the line that was last written, or undo or redo. */
export type Change = "step" | "undo" | "redo";

/** An inspector whose keys write lines. It follows the values as those are entered and taken back. */
export class Exploration {
  readonly inspector: Inspector;
  private written: { readonly command: GridCommand; readonly target: Target; readonly counted?: Counted } | undefined;
  /** Where each step that stands was taken from, and what the stack was then. */
  private readonly taken: { readonly bookmark: Bookmark; readonly stack: readonly Value[] }[] = [];

  constructor(
    holdings: Holdings,
    private readonly counts: Counts,
  ) {
    this.inspector = new Inspector(holdings, counts);
  }

  /** The line that does it to the selected cell. Throws `Unwritable` if there is none. */
  lineFor(command: GridCommand): string {
    const { table, holdings } = this.inspector;
    const columns = columnsIfTable(table?.value);
    if (!table || !columns) throw new Unwritable("this key works on a table, in its grid");
    const isVariable = (name: string): boolean => holdings.variables.has(name);
    const { row, column, cell } = table.view.selection;
    const counted = this.counts.of(table.value);
    if (command !== "rows") {
      this.written = { command, counted, target: { origin: table.origin, columns, column, cell } };
      return lineFor(command, this.written.target, isVariable);
    }
    const isOnTop = table.origin.root === 0 && table.origin.path.length === 0;
    if (!counted || !isOnTop || valueAt(counted.origin, underTop(holdings)) !== counted.table) {
      throw new Unwritable("the table that was counted is no longer where it was");
    }
    const value = cell === undefined ? undefined : table.view.grid.cell(row, 0);
    const target = { ...counted, columns: columnsIfTable(counted.table) as Dict, cell: value };
    this.written = { command, target };
    return lineFor("keep", target, isVariable, "drop; ");
  }

  /** There must be a value or a variable. */
  follow(holdings: Holdings, change: Change): void {
    const { inspector, written } = this;
    const before = inspector.table?.view;
    const step = change === "step" ? written : undefined;
    if (change !== "undo") this.taken.push({ bookmark: inspector.bookmark, stack: inspector.holdings.stack });
    if (step) this.noteCounts(step, holdings);
    const back = change === "undo" ? this.taken.pop() : undefined;
    const bookmark = back && isSameStack(back.stack, holdings.stack) ? back.bookmark : undefined;
    inspector.moveTo(holdings, bookmark);
    const after = inspector.table?.view;
    if (before && !bookmark && step?.command !== "describe") after?.follow(before);
    if (step?.command === "rows") after?.select(step.target.column);
  }

  private noteCounts({ command, target, counted }: NonNullable<Exploration["written"]>, holdings: Holdings): void {
    const result = holdings.stack.at(-1);
    if (!(result instanceof List)) return;
    if (command === "count") {
      const table = valueAt(target.origin, underTop(holdings));
      const grid = gridOf(result);
      if (!(table instanceof List) || !grid?.rows) return;
      const { origin, column } = target;
      this.counts.add(result, { table, origin, column, total: table.length, most: grid.cell(0, 1) as number });
    } else if (counted && command !== "drop" && command !== "describe") {
      this.counts.add(result, counted);
    }
  }
}

function underTop(holdings: Holdings): Holdings {
  return { ...holdings, stack: holdings.stack.slice(0, -1) };
}

function isSameStack(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
