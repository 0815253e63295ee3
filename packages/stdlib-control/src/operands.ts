import { describeType, Fn, type List, type Machine, refuse, type Word } from "@xs-lang/core";
import { Builtin, Characters, Literal, toArray } from "@xs-lang/core/internal";

/** What an iterator goes over: a string counts as its characters. */
export function itemsOf(xs: List | string): List {
  return typeof xs === "string" ? new Characters(xs) : xs;
}

export function functionsOf(list: List): Fn[] {
  return toArray(list).map((item) =>
    item instanceof Fn ? item : refuse("type", `needs a list of functions, but it holds ${describeType(item)}`),
  );
}

/** The built-in word that a function is. `(+)` counts as `+`. */
export function wordOf(f: Fn, machine: Machine): Word | undefined {
  const nodes = f instanceof Literal ? f.block.statements.flat() : [];
  const inner = nodes.length === 1 && nodes[0].kind === "name" ? machine.variables.lookup(nodes[0].name) : f;
  return inner instanceof Builtin ? inner.word : undefined;
}
