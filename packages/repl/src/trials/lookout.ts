import type { List, Value } from "@xs-lang/core";
import { tokenize } from "@xs-lang/lexer";
import { columnVariables } from "@xs-lang/runtime/internal";
import type { PlotSize } from "@xs-lang/stdlib-plot/internal";
import { statementStart, type TableFunctionPlace } from "../completion/line-parts.js";
import type { Holdings } from "../session/holdings.js";
import { type StackView, viewOf } from "../session/stack-view.js";
import { type ColumnFacts, factsOf } from "../values/column-facts.js";
import { columnsIfTable } from "../values/table.js";
import { PREVIEW_BUDGET, type Trials, type Tried } from "./trials.js";

/** A preview of a line that is being typed. */
export interface Draft extends Omit<Tried, "holdings"> {
  readonly view?: StackView;
  /** The line fails, so `view` is of its statements up to this offset. */
  readonly reached?: number;
}

/** What a table function is called on. */
export type TableSource = Pick<TableFunctionPlace, "before" | "operand">;

/** Each may keep a preview's worth of values alive. */
const MOST_REMEMBERED = 4;
/** For a chart that is only to be got past. */
const NO_ROOM: PlotSize = { columns: 1, rows: 1 };

/** Looks ahead at a line that is being typed. What its finished parts leave is remembered from key to key. */
export class Lookout {
  private readonly known = new Map<string, Holdings | undefined>();
  private readonly tables = new WeakMap<object, ReadonlyMap<string, List>>();
  private readonly facts = new WeakMap<List, ColumnFacts>();

  constructor(private readonly trials: Trials) {}

  /** Call when the state, or a file, may have changed. */
  forget(): void {
    this.known.clear();
  }

  draft(text: string, chartRoom: PlotSize): Draft {
    const { holdings, ...rest } = this.reach(text, chartRoom);
    return { ...rest, view: holdings && viewOf(holdings, this.trials.standing) };
  }

  /** Tries a line. If a statement of it fails, the values are those that the statements before that one leave. */
  reach(text: string, chartRoom?: PlotSize): Tried & Pick<Draft, "reached"> {
    const tried = this.trials.line(text, chartRoom);
    const { holdings, failure } = tried;
    if (holdings || failure?.kind === "interrupt") return tried;
    const reached = statementStart(tokenize(text), failure?.place?.start ?? text.length);
    return { failure, reached, holdings: this.after(text.slice(0, reached)) };
  }

  /** What a program leaves, if it runs to its end. */
  after(program: string): Holdings | undefined {
    if (program.trim() === "") return this.trials.standing;
    const { known } = this;
    const { holdings, failure }: Tried = known.has(program)
      ? { holdings: known.get(program) }
      : this.trials.line(program, NO_ROOM);
    known.delete(program);
    if (failure?.kind !== "interrupt") known.set(program, failure ? undefined : holdings);
    if (known.size > MOST_REMEMBERED) known.delete([...known.keys()][0]);
    return known.get(program);
  }

  /** The columns that a table function would have. Until its table is typed, that is the top one, or the newest variable. */
  columnsFor({ before, operand }: TableSource): ReadonlyMap<string, List> {
    const given = operand === "" ? undefined : this.after(`${before}\n${operand}`)?.stack.at(-1);
    const columns = this.columnsOf(given);
    if (columns) return columns;
    const { stack, variables } = this.after(before) ?? { stack: [], variables: new Map() };
    for (const value of [stack.at(-1), ...[...variables.values()].reverse()]) {
      const found = this.columnsOf(value);
      if (found) return found;
    }
    return new Map();
  }

  factsOf(column: List): ColumnFacts | undefined {
    const { facts, trials } = this;
    const find = (): void => void facts.set(column, factsOf(column, trials.standing.digits));
    if (!facts.has(column)) trials.examine(find, PREVIEW_BUDGET);
    return facts.get(column);
  }

  private columnsOf(value: Value | undefined): ReadonlyMap<string, List> | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    if (!this.tables.has(value)) {
      this.trials.examine(() => {
        const columns = columnsIfTable(value);
        if (!columns) return;
        const named = Array.from(
          columnVariables(columns),
          ([name, at]) => [name, columns.values.at(at) as List] as const,
        );
        this.tables.set(value, new Map(named));
      }, PREVIEW_BUDGET);
    }
    return this.tables.get(value);
  }
}
