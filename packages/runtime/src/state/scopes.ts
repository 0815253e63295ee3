// Scope is dynamic, and implemented by shallow binding: each name has one cell, which always holds the innermost
// binding. So a lookup costs the same however deeply calls nest, and the price is paid once, by the call that binds.

import { Dict, type Value, type Variables, XsError } from "@xs-lang/core";
import { Cell } from "./cell.js";
import { Locals } from "./locals.js";

/** An unknown name. The name is kept for the hints. */
export class UnknownName extends XsError {
  constructor(readonly unknown: string) {
    super("name", `${unknown} is not defined`);
  }
}

/** The top-level bindings and seals at one moment. */
export interface SavedGlobals {
  readonly bindings: readonly (readonly [Cell, Value])[];
  readonly sealed: readonly Cell[];
}

export class Scopes implements Variables {
  locals = new Locals();
  /** Grows whenever a name is sealed, which compiled code must notice. */
  sealCount = 0;
  private readonly cells = new Map<string, Cell>();
  /** The cells that a program has bound at the top level, in that order. */
  private readonly globals = new Set<Cell>();

  get depth(): number {
    return this.locals.starts.length;
  }

  cell(name: string): Cell {
    let cell = this.cells.get(name);
    if (cell === undefined) {
      cell = new Cell(name);
      this.cells.set(name, cell);
    }
    return cell;
  }

  /** Opens a scope, and gives the depth to close back to. */
  open(): number {
    return this.locals.starts.push(this.locals.trail.length) - 1;
  }

  closeTo(depth: number): void {
    this.locals.closeTo(depth);
  }

  lookup(name: string): Value | undefined {
    return this.cells.get(name)?.value;
  }

  get(name: string): Value {
    const value = this.lookup(name);
    if (value === undefined) throw new UnknownName(name);
    return value;
  }

  bind(name: string, value: Value): void {
    this.bindCell(this.cell(name), value);
  }

  bindCell(cell: Cell, value: Value): void {
    refuseIfSealed(cell);
    const { depth } = this;
    if (depth === 0) this.globals.add(cell);
    else if (cell.depth !== depth) this.locals.trail.push({ cell, value: cell.value, depth: cell.depth });
    cell.value = value;
    cell.depth = depth;
  }

  assign(name: string, value: Value): void {
    const cell = this.cell(name);
    if (cell.value === undefined) throw new UnknownName(name);
    this.refuseIfFixed(cell);
    if (cell.value === cell.builtin && cell.depth === 0) this.globals.add(cell);
    cell.value = value;
  }

  bindGlobal(name: string, value: Value): void {
    const cell = this.cell(name);
    refuseIfSealed(cell);
    const outermost = this.locals.trail.find((shadowed) => shadowed.cell === cell) ?? cell;
    outermost.value = value;
    this.globals.add(cell);
  }

  unbind(name: string): boolean {
    const cell = this.cell(name);
    if (cell.depth === 0 && !this.globals.has(cell)) return false;
    this.refuseIfFixed(cell);
    if (cell.depth > 0) {
      this.locals.remove(cell);
    } else {
      this.globals.delete(cell);
      cell.value = cell.builtin;
    }
    return true;
  }

  setSealed(name: string, sealed: boolean): void {
    this.cell(name).sealed = sealed;
    if (sealed) this.sealCount++;
  }

  isSealed(name: string): boolean {
    return this.cells.get(name)?.sealed ?? false;
  }

  names(): string[] {
    return [...this.cells.values()].filter((cell) => cell.value !== undefined).map((cell) => cell.name);
  }

  scopes(): Dict[] {
    const inner = this.locals.byScope();
    this.locals.suspend();
    const top = Array.from(this.globals, (cell): [string, Value] => [cell.name, cell.value as Value]);
    this.locals.resume();
    return [...inner, top].map((bindings) => Dict.from(bindings));
  }

  /** Makes other locals the current ones, and gives those that were. */
  switchTo(locals: Locals): Locals {
    const previous = this.locals;
    previous.suspend();
    locals.resume();
    this.locals = locals;
    return previous;
  }

  /** Only while no local scope is open. */
  saveGlobals(): SavedGlobals {
    return {
      bindings: Array.from(this.globals, (cell) => [cell, cell.value as Value]),
      sealed: [...this.cells.values()].filter((cell) => cell.sealed),
    };
  }

  /** Forgets every binding, in whatever state a stopped run left them, and puts these in their place. */
  restoreGlobals({ bindings, sealed }: SavedGlobals): void {
    this.locals = new Locals();
    this.globals.clear();
    for (const cell of this.cells.values()) {
      cell.value = cell.builtin;
      cell.depth = 0;
      cell.sealed = false;
    }
    for (const [cell, value] of bindings) this.bindCell(cell, value);
    for (const cell of sealed) this.setSealed(cell.name, true);
  }

  private refuseIfFixed(cell: Cell): void {
    refuseIfSealed(cell);
    if (cell.depth !== this.locals.capturedDepth) return;
    throw new XsError("name", `${cell.name} was local when the stream was made, so the stream cannot change it`, {
      hint: "use a top-level variable, or carry the state with \\",
    });
  }
}

function refuseIfSealed(cell: Cell): void {
  if (cell.sealed) throw new XsError("name", `${cell.name} is sealed`, { hint: `unseal \`${cell.name} frees it` });
}
