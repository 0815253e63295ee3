// The lines that the grid's keys write. Each is the one that a person would type, unless the table's names or values
// would make that mean something else. Then it is a longer one that no name or value can disturb.
import { compare, type Dict, equal, List, numbersOf, pollAt, type Value } from "@xs-lang/core";
import { isFlat } from "@xs-lang/core/internal";
import { tokenize } from "@xs-lang/lexer";
import { columnVariables } from "@xs-lang/runtime/internal";
import { leftOperand, literal, Unwritable } from "./literal.js";
import { type Origin, plainKey, sourceAt } from "./origin.js";

export type TableCommand = "ascend" | "descend" | "keep" | "omit" | "drop" | "count" | "describe";

/** A cell of a table. */
export interface Target {
  readonly origin: Origin;
  readonly columns: Dict;
  readonly column: Value;
  /** A table with no rows has none. */
  readonly cell: Value | undefined;
}

/** A line, and the names in it that are not meant as words. */
interface TableStep {
  readonly text: string;
  readonly nouns?: readonly string[];
}

/** Throws `Unwritable` if there is no line that does it. `isVariable` tells which words the user has hidden. */
export function lineFor(
  command: TableCommand,
  target: Target,
  isVariable: (name: string) => boolean,
  before = "",
): string {
  const { text: step, nouns = [] } = new StepWriter(target)[command]();
  const text = before + step;
  const ownNames = [target.origin.root, ...nouns.flatMap(namesIn)];
  const hidden = namesIn(text).find((name) => isVariable(name) && !ownNames.includes(name));
  if (hidden) throw new Unwritable(`the variable ${hidden} hides the word that this key needs`);
  return text;
}

class StepWriter implements Record<TableCommand, () => TableStep> {
  /** What follows a step to give it its table. */
  private readonly table: string;
  private readonly variables: ReadonlyMap<string, number>;

  constructor(private readonly target: Target) {
    const source = sourceAt(target.origin);
    this.table = source === "" ? "" : ` ${source}`;
    this.variables = columnVariables(target.columns);
  }

  ascend(): TableStep {
    return { text: `${leftOperand(this.key)} order${this.table}` };
  }

  descend(): TableStep {
    const { key, table } = this;
    if (typeof key === "string" && !this.has(`-${key}`)) return { text: `${leftOperand(`-${key}`)} order${table}` };
    const [old, free] = [literal(key), this.freeName("key")];
    return { text: `[${old} "${free}"] rename${table}; "-${free}" order; ["${free}" ${old}] rename` };
  }

  keep(): TableStep {
    return this.choose("=");
  }

  omit(): TableStep {
    return this.choose(" ne ");
  }

  drop(): TableStep {
    if (this.target.columns.size === 1) throw new Unwritable("this is the only column");
    return { text: `[${literal(this.key)}]_${this.table.trimStart()}` };
  }

  count(): TableStep {
    const { key, table, variables } = this;
    const n = this.freeName("n");
    const counting = (name: Value, source = ""): string =>
      `${leftOperand(name)} by (${n}:len rows)${source}; "-${n}" order`;
    const hiding = ["len", "rows"].flatMap((name) => variables.get(name) ?? []);
    const nouns = [n, "rows"];
    if (hiding.length === 0) return { text: `${table === "" ? "dup; " : ""}${counting(key, table)}`, nouns };
    // The column is taken by itself, which needs a name that is text and hides nothing.
    const source = table.trimStart() || "dup";
    if (typeof key === "string" && !hiding.includes(this.position))
      return { text: `[${literal(key)}]#${source}; ${counting(key)}`, nouns };
    const free = this.freeName("value");
    return { text: `["${free}"]#[${literal(key)} "${free}"] rename ${source}; ${counting(free)}`, nouns };
  }

  describe(): TableStep {
    return { text: `describe${this.table || " dup"}` };
  }

  private get key(): string | number {
    return plainKey(this.target.column);
  }

  private get position(): number {
    return this.target.columns.positionOf(this.target.column);
  }

  private choose(comparison: "=" | " ne "): TableStep {
    const { key, table, variables, position } = this;
    const { cell, columns } = this.target;
    if (cell === undefined) throw new Unwritable("there are no rows to choose from");
    const value = literal(cell);
    const name = [...variables].find(([name, at]) => at === position && canBeTyped(name))?.[0];
    const isHidden = namesIn(comparison + value).some((word) => variables.has(word));
    if (!isHidden && comparesExactly(columns.values.at(position) as List, cell)) {
      if (name !== undefined) return { text: `(${name}${comparison}${value}) select${table}`, nouns: [name] };
      if (typeof key === "string" && !variables.has("rows") && !variables.has("unescape"))
        return { text: `((${leftOperand(key)}@rows)${comparison}${value}) select${table}`, nouns: ["rows"] };
    }
    return { text: `(cell:${leftOperand(key)}@; 0${comparison}cell cmp ${value}) filter${table}`, nouns: ["cell"] };
  }

  private has(name: string): boolean {
    return this.target.columns.positionOf(name) >= 0;
  }

  /** A name that means no column, whether as a variable, as a key or after a minus. */
  private freeName(stem: string): string {
    let name = stem;
    for (let copy = 2; this.variables.has(name) || this.has(name) || this.has(`-${name}`); copy++) name = stem + copy;
    return name;
  }
}

/** Whether `=` picks just the cells that are this value. It goes inside lists, forgives rounding, and never finds `nan`. */
function comparesExactly(column: List, value: Value): boolean {
  if (value instanceof List || !equal(value, value)) return false;
  const type = numbersOf(column)?.type;
  const mayRound = type ? type === "real" || type === "mixed" : typeof value !== "string";
  if (value === null || !mayRound) return isFlat(column);
  for (let row = 0; row < column.length; row++) {
    pollAt(row);
    const cell = column.at(row);
    if (cell instanceof List || (equal(cell, value) && compare(cell, value) !== 0)) return false;
  }
  return true;
}

/** A column's variable may hold what the lexer refuses, such as an accent after `_`. */
function canBeTyped(name: string): boolean {
  return tokenize(name).every(({ kind }) => kind !== "invalid");
}

function namesIn(source: string): string[] {
  return tokenize(source).flatMap(({ kind, text }) => (kind === "name" ? [text] : []));
}
