import { Fn, List, Sym } from "@xs-lang/core";
import { SHORT_LIST } from "@xs-lang/core/internal";
import type { Cell } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { noteAssignment } from "../model/holding.js";
import { converted, covers, type Operand } from "../model/operand.js";
import { Replan } from "../model/plan.js";
import type { State } from "../model/state.js";
import type { OuterVariable } from "../model/unit.js";

/** `:`, `~` and `::`. Binding generates no code: the scope just notes which operand the name stands for. */
export function bind(body: Body, how: "bind" | "bindAndKeep" | "assign", { constant }: Operand, before: State): void {
  const { unit, state } = body;
  const names = constant instanceof List && constant.length <= 2 * SHORT_LIST ? [...constant] : [constant];
  const cells = names.map((name) =>
    name instanceof Sym ? unit.engine.variables.cell(name.name) : body.giveUp(before),
  );
  body.need(cells.length, before);
  const scope = state.scopes.at(-1);
  // At the top level, to bind a name that is bound already is to assign it.
  const assigns = how === "assign" || (!scope && body.isTopLevel);
  const isPossible = (cell: Cell): boolean => !cell.sealed && (assigns ? isAssignable(body, cell) : !!scope);
  if (!cells.every(isPossible)) body.giveUp(before);
  // A product stays deferred, since its next use may well reduce it.
  const values = state.take(cells.length).map((value) => (value.product ? value : body.made(value)));
  if (how === "bindAndKeep") state.stack.push(...values.toReversed());
  for (const [i, cell] of cells.entries()) {
    unit.written.add(cell);
    if (how === "assign" && cells.length === 1) noteAssignment(body, cell, values[i]);
    if (!assigns) state.bind(cell, values[i]);
    else if (state.scopeBinding(cell)) state.assign(cell, values[i]);
    else assignOuter(body, cell, values[i]);
  }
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
