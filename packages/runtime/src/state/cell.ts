import type { Value } from "@xs-lang/core";

/** The one place where a name's current value lives. Code refers to cells, so a lookup is a field read. */
export class Cell {
  value: Value | undefined = undefined;
  /** The depth of the scope that bound the value; 0 is the top level. */
  depth = 0;
  /** What the name means when no program has bound it. */
  builtin: Value | undefined = undefined;
  sealed = false;

  constructor(readonly name: string) {}
}
