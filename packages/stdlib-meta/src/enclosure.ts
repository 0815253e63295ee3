// A module's variables rest in cells between calls, where undo can reach them. A call from outside binds them in a scope
// of its own, and puts back what it finds there at its end.
import { Dict, Fn, type Machine, operator, type Scheduled, textOf, type Value, type Word, word } from "@xs-lang/core";
import { Builtin, Checked, Enclosed, LiveScope, type RefCell } from "@xs-lang/core/internal";

/** What a file has bound, with each function made to see all of that. */
export function enclose(bound: Dict, machine: Machine): Dict {
  const enclosure = new Enclosure(bound, machine);
  return Dict.from(
    Array.from(bound, ([name, value]): [Value, Value] => [
      name,
      value instanceof Fn && !(value instanceof Builtin)
        ? new Enclosed(entryTo(enclosure, textOf(name), value), value)
        : value,
    ]),
  );
}

function entryTo(enclosure: Enclosure, name: string, fn: Fn): Word {
  const about = { name, summary: "A function of a module.", examples: [], effects: "machine" } as const;
  const call = (machine: Machine): Scheduled => machine.scheduleTask(enclosure.call(name, fn, machine));
  if (!fn.isOperator) return word({ ...about, signature: `${name} ... -> ...` as "f ... -> ...", run: call });
  return operator({
    ...about,
    signature: `left:any ${name} ... -> ...` as "left:any f ... -> ...",
    // A name on the left is the caller's, so it is looked up before the module's variables can hide it.
    left: fn instanceof Checked ? "value" : "function",
    run(left, machine) {
      machine.stack.push(left);
      return call(machine);
    },
  });
}

class Enclosure {
  private readonly variables: readonly (readonly [name: string, cell: RefCell])[];
  /** The scope of the innermost running call, or null. */
  private readonly running: RefCell;

  constructor(bound: Dict, { refCells }: Machine) {
    this.variables = Array.from(bound, ([name, value]) => [textOf(name), refCells.create(0, value)]);
    this.running = refCells.create(0, null);
  }

  *call(name: string, fn: Fn, machine: Machine): Generator<Scheduled, void, void> {
    const { refCells, liveScopes } = machine;
    // A callback may come back into the module, and then both calls must see each other's assignments.
    const outer = this.running.content;
    inScope(outer, () => this.save(machine));
    const close = liveScopes.open();
    this.load(machine);
    refCells.store(this.running, liveScopes.current());
    try {
      // A checked function lists itself in an error's chain of calls.
      yield fn instanceof Checked ? machine.schedule(fn, {}) : machine.schedule(fn, { name });
    } finally {
      this.save(machine);
      close();
      refCells.store(this.running, outer);
      inScope(outer, () => this.load(machine));
    }
  }

  /** The caller's seals are on the caller's variables, so they do not stop this. */
  private load({ variables }: Machine): void {
    for (const [name, { content }] of this.variables) {
      const isSealed = variables.isSealed(name);
      if (isSealed) variables.setSealed(name, false);
      variables.bind(name, content);
      if (isSealed) variables.setSealed(name, true);
    }
  }

  private save({ variables, refCells }: Machine): void {
    for (const [name, cell] of this.variables) {
      const value = variables.lookup(name);
      if (value !== undefined && value !== cell.content) refCells.store(cell, value);
    }
  }
}

function inScope(scope: Value, work: () => void): void {
  if (!(scope instanceof LiveScope)) return;
  const leave = scope.enter();
  work();
  leave();
}
