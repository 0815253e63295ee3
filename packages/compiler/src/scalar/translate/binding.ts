import { Fn, List, listOf, Sym, type Value } from "@xs-lang/core";
import { SHORT_LIST } from "@xs-lang/core/internal";
import type { Cell } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { boxed, converted, covers, type Operand } from "../model/operand.js";
import { Replan } from "../model/plan.js";
import type { State } from "../model/state.js";
import type { OuterVariable } from "../model/unit.js";
import { globals } from "../paths.js";

/** `:`, `~` and `::`. Binding generates no code: the scope just notes which operand the name stands for. */
export function bind(body: Body, how: "bind" | "bindAndKeep" | "assign", { constant }: Operand, before: State): void {
  const { unit, state } = body;
  const names = constant instanceof List && constant.length <= 2 * SHORT_LIST ? [...constant] : [constant];
  const cells = names.map((name) =>
    name instanceof Sym ? unit.engine.variables.cell(name.name) : body.giveUp(before),
  );
  body.need(cells.length, before);
  const scope = state.scopes.at(-1);
  const isPossible = (cell: Cell): boolean => !cell.sealed && (how === "assign" ? isAssignable(body, cell) : !!scope);
  if (!cells.every(isPossible)) body.giveUp(before);
  const values = how === "bindAndKeep" ? state.top(cells.length) : state.take(cells.length);
  for (const [i, cell] of cells.entries()) {
    unit.written.add(cell);
    const holder = how === "assign" ? state.scopeBinding(cell) : scope;
    if (holder) holder.set(cell, values[i]);
    else assignOuter(body, cell, values[i]);
  }
}

/** `[`. A list of functions or symbols stays a constant, which is how `cond` and `[`a `b]:` are seen through. */
export function collect(body: Body, before: State): void {
  const { unit, state } = body;
  const mark = state.marks.pop() ?? body.giveUp(before);
  const items = state.take(Math.max(0, Math.min(state.depth, state.stack.length - mark.height)));
  if (items.length > unit.engine.limits.items) body.giveUp(before);
  if (items.every(({ constant }) => constant instanceof Fn || constant instanceof Sym)) {
    state.stack.push(unit.operandOf(listOf(items.map(({ constant }) => constant as Value))));
    return;
  }
  body.emit("try {");
  state.stack.push(body.define("list", globals.listOf(`[${items.map(boxed).join(", ")}]`)));
  body.emit(`} catch { ${body.exit(before)} }`);
}

function isAssignable(body: Body, cell: Cell): boolean {
  if (body.state.scopeBinding(cell)) return true;
  body.freeCells.add(cell);
  const { value, depth } = cell;
  return value !== undefined && !(value instanceof Fn) && depth !== body.unit.engine.variables.locals.capturedDepth;
}

function assignOuter(body: Body, cell: Cell, value: Operand): void {
  const variable = body.unit.outer(cell) as OuterVariable;
  if (!covers(variable, value)) {
    body.unit.plan.untypedCells.add(cell);
    throw new Replan();
  }
  variable.isAssigned = true;
  body.unit.changesState = true;
  body.emit(`${variable.js} = ${converted(value, variable.type)};`);
}
