import {
  columnsOf,
  Dict,
  type Fn,
  type Groups,
  type GroupValues,
  type List,
  ListBuilder,
  listOf,
  type TableFunction,
  tableOf,
  type Value,
  XsError,
} from "@xs-lang/core";
import { Chain, Literal, partition, wordsInForce } from "@xs-lang/core/internal";
import { LoadedWord } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { withColumnNotes } from "../errors/column-notes.js";
import type { Cell } from "../state/cell.js";
import { callAllGroups } from "./all-groups.js";
import { adviseOnColumns } from "./column-errors.js";
import { columnVariables, statementsIn, withColumnNames } from "./column-names.js";

/** The name that the table, or the group, goes by. */
const ROWS = "rows";

const tableWordsOf = new WeakMap<Engine, [Cell, LoadedWord][]>();

/** Binds a table's columns in one scope and runs a function in the next, which is all that a table function is. */
export class ColumnCaller implements TableFunction {
  private readonly fn: Fn;
  private readonly columns: Dict;
  private readonly variables: ReadonlyMap<string, number>;

  constructor(
    private readonly engine: Engine,
    fn: Fn,
    private readonly table: List,
  ) {
    this.fn = fn instanceof Literal || fn instanceof Chain ? withColumnNames(fn) : new Chain([{ call: fn }]);
    this.columns = columnsOf(table);
    this.variables = columnVariables(this.columns);
  }

  call<Result>(use: (bound: Dict, left: Value[]) => Result): Result {
    const { bound, left } = this.inTables(() => this.callOn(this.table, this.columns));
    try {
      return use(Dict.from(bound.map(([name, value]) => [this.keyFor(name), value])), left);
    } catch (thrown) {
      throw thrown instanceof XsError ? this.advised(thrown) : thrown;
    }
  }

  bindings(): Dict {
    return this.call((bound, left) => {
      if (left.length > 0) throw leftOver(left.length);
      return bound;
    });
  }

  callByGroup(groups: Groups): [Value, GroupValues][] {
    const { engine, fn, columns, variables } = this;
    const table = columns.size > 0 ? tableOf(columns) : this.table;
    const named = new Map(Array.from(variables, ([name, position]) => [name, columns.values.at(position) as List]));
    if (!named.has(ROWS)) named.set(ROWS, table);
    const bound = this.inTables(() => callAllGroups(engine, fn, named, groups) ?? this.callEach(table, groups));
    return Array.from(bound, ([name, values]) => [this.keyFor(name), values]);
  }

  private callEach(table: List, groups: Groups): Map<string, GroupValues> {
    const parts = partition(table, groups);
    const found = new Map<string, ListBuilder>();
    for (let id = 0; id < groups.count; id++) {
      const rows = parts.at(id) as List;
      const { bound, left } = this.callOn(rows, columnsOf(rows), groups.count > 1 ? groups.firsts[id] : undefined);
      if (left.length > 0) throw this.advised(leftOver(left.length));
      for (const [name, value] of bound) {
        const values = found.get(name) ?? new ListBuilder(groups.count);
        found.set(name, values);
        while (values.length < id) values.push(null);
        values.push(value);
      }
    }
    for (const values of found.values()) while (values.length < groups.count) values.push(null);
    return new Map(Array.from(found, ([name, values]) => [name, { by: "group", values: values.finish() }]));
  }

  private callOn(rows: List, columns: Dict, firstRow?: number): { bound: [string, Value][]; left: Value[] } {
    const { engine, fn } = this;
    const { variables, stack } = engine;
    const outerBase = stack.isolate();
    const outerScope = variables.open();
    try {
      const given = this.bindColumns(rows, columns);
      const ownScope = variables.open();
      engine.runInCurrentScope(fn);
      const { trail, starts } = variables.locals;
      const start = starts[ownScope];
      // A column that was changed with `::` counts as bound too.
      const assigned = given.filter(([cell, value]) => cell.depth < variables.depth && cell.value !== value);
      const cells = [...trail.slice(start).map(({ cell }) => cell), ...assigned.map(([cell]) => cell)];
      return { bound: cells.map(({ name, value }) => [name, value ?? null]), left: stack.take(stack.depth) };
    } catch (thrown) {
      variables.closeTo(outerScope);
      throw thrown instanceof XsError ? this.advised(thrown, firstRow) : thrown;
    } finally {
      variables.closeTo(outerScope);
      stack.reveal(outerBase);
    }
  }

  private bindColumns(rows: List, columns: Dict): [Cell, Value][] {
    const { variables } = this.engine;
    const given = Array.from(this.variables, ([name, position]): [Cell, Value] => [
      variables.cell(name),
      columns.values.at(position),
    ]);
    if (!this.variables.has(ROWS)) variables.bind(ROWS, rows);
    for (const [cell, value] of given) variables.bindCell(cell, value);
    // A bare `[]` has every column.
    if (rows.length === 0 && columns.size === 0) {
      for (const node of [...statementsIn(this.fn)].flat()) {
        if (node.kind === "name" && variables.lookup(node.name) === undefined) variables.bind(node.name, listOf([]));
      }
    }
    return given;
  }

  /** Runs `work` with the words that have an `inTables` bound to that, unless the program has its own. */
  private inTables<Result>(work: () => Result): Result {
    const { variables } = this.engine;
    const outerScope = variables.open();
    try {
      for (const [cell, word] of tableWords(this.engine)) {
        if (cell.value === cell.builtin && !cell.sealed) variables.bindCell(cell, word);
      }
      return withColumnNotes(this.fn, this.engine, work);
    } finally {
      variables.closeTo(outerScope);
    }
  }

  private keyFor(name: string): Value {
    const position = this.variables.get(name);
    return position === undefined ? name : this.columns.keyAt(position);
  }

  private advised(error: XsError, firstRow?: number): XsError {
    return adviseOnColumns(error, { fn: this.fn, names: [...this.variables.keys()], firstRow }, this.engine.variables);
  }
}

function leftOver(count: number): XsError {
  const message = `the function must bind its results, but left ${count === 1 ? "a value" : `${count} values`}`;
  return new XsError("stack", message, { hint: "give each result a name, as in (total:sum amount)" });
}

function tableWords(engine: Engine): [Cell, LoadedWord][] {
  let known = tableWordsOf.get(engine);
  if (known === undefined) {
    known = [];
    for (const { word } of wordsInForce(engine.modules).values()) {
      const run = word.inTables as typeof word.run | undefined;
      if (run) known.push([engine.variables.cell(word.name), new LoadedWord({ ...word, run, role: undefined })]);
    }
    tableWordsOf.set(engine, known);
  }
  return known;
}
