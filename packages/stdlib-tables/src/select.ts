import {
  Dict,
  describeType,
  Fn,
  isSequence,
  List,
  listOf,
  NULL_TAG,
  numbersOf,
  operator,
  refuse,
  resolved,
  tableFunction,
  textOf,
  trueIndices,
  type Value,
  type Word,
  type XsError,
} from "@xs-lang/core";
import { type Column, Columns, quoted, repeated, roomForRows, rowsAt, tableFrom } from "./columns.js";
import { noteIfFunction, noteOneBoolean } from "./notes.js";

const COLUMNS_HINT = '# picks columns, as in ["a" "b"]#';

export const select: Word = operator({
  name: "select",
  aliases: ["query"],
  signature: "f:F select t:L|D -> ...",
  summary:
    "The rows where every mask that f leaves is true. In f the columns are variables, and a comparison with null is " +
    "false. A dictionary is one row, which stays or goes.",
  examples: [
    ['(n>1) select flip dict ["n" [1 2 0n]]', '[dict ["n" 2]]'],
    ['t:flip dict ["k" ["a" "b" "a"] "n" [1 2 3]]; (k="a"; n>avg n) select t', '[dict ["k" "a" "n" 3]]'],
  ],
  hint: (error) => (error.message.includes("for f, not") ? `select picks rows; ${COLUMNS_HINT}` : afterSelect(error)),
  effects: "machine",
  run(f, t, machine) {
    const columns = new Columns(t instanceof Dict ? listOf([t]) : t);
    if (columns.isBare) return machine.stack.push(t);
    const flags = tableFunction(machine, f, columns.table).call((bound, masks) => {
      if (masks.length === 0 && bound.size > 0) {
        refuse("stack", "needs its function to leave a mask, but it only bound variables", "= compares, and : binds");
      }
      if (masks.length > 0 && masks.every((mask) => typeof mask === "boolean")) noteOneBoolean(f, columns);
      return everyMask(masks, columns.length, f);
    });
    if (!(t instanceof Dict)) machine.stack.push(flags ? chosenRows(columns, flags) : columns.table);
    else if (!flags || flags[0] === 1) machine.stack.push(t);
  },
});

export const derive: Word = operator({
  name: "derive",
  aliases: ["mutate", "assign"],
  signature: "f:F derive t:L|D -> L|D",
  summary:
    "Adds or replaces a column for each variable that f binds, with the columns as variables. A value that is not a " +
    "list is repeated. A dictionary is one row.",
  examples: [
    ['(twice:2*n; unit:"m") derive flip dict ["n" [4]]', '[dict ["n" 4 "twice" 8 "unit" "m"]]'],
    ['(unit_price:unit_price+1) derive dict ["unit price" 4]', 'dict ["unit price" 5]'],
  ],
  hint: afterSelect,
  effects: "machine",
  run(f, t, machine) {
    const columns = new Columns(t instanceof Dict ? listOf([t]) : t);
    if (columns.isBare) return t;
    const bound = tableFunction(machine, f, columns.table).bindings();
    if (bound.size === 0) return t instanceof Dict ? t : columns.table;
    if ([...bound.values].some((value) => typeof value === "boolean") && textOf(f).includes("=="))
      noteOneBoolean(f, columns);
    const made = Array.from(bound, ([name, value]): Column => [name, asColumn(name, value, columns.length)]);
    if (!(t instanceof Dict)) return tableFrom([...columns.all, ...made]);
    return made.reduce((row, [name, cells]) => row.with(name, cells.at(0)), t);
  },
});

function afterSelect({ kind, message }: XsError): string | undefined {
  const isTableMissing = kind === "stack" && message.endsWith("the stack has 1");
  return isTableMissing
    ? "the table comes last; under -l, a select that fails leaves nothing, so make it the last step"
    : undefined;
}

function asColumn(name: Value, value: Value, length: number): List {
  noteIfFunction(name, value);
  const cells = resolved(value);
  if (!(cells instanceof List)) return repeated(cells, length);
  if (cells.length === length) return cells;
  return refuse(
    "length",
    `needs an item of ${quoted(name)} for each of the ${length} rows, not ${cells.length}`,
    `a column is one list, and ' goes row by row, as in (2#)'day or ("-" sv)'flip [a b]`,
  );
}

/** A 1 for each row that passes, or `undefined` if there is no mask. A null does not pass. */
function everyMask(masks: readonly Value[], length: number, f: Fn): Uint8Array | undefined {
  let passing: Uint8Array | undefined;
  for (const mask of masks) {
    const flags = flagsOf(isSequence(mask) ? resolved(mask) : repeated(mask, length), length, f);
    passing = passing ? both(passing, flags, 0) : flags;
  }
  return passing;
}

function flagsOf(mask: List, length: number, f: Fn): Uint8Array {
  const numbers = numbersOf(mask);
  if (numbers?.type !== "bool") {
    for (let row = 0; row < mask.length; row++) {
      const item = mask.at(row);
      if (item === null || typeof item === "boolean") continue;
      const problem = `needs booleans from its function, not ${describeType(item)}: ${quoted(item)}, in row ${row + 1}`;
      refuse("type", problem, maskHint(item, f));
    }
  }
  if (mask.length !== length) refuse("length", `needs a boolean for each of the ${length} rows, not ${mask.length}`);
  if (numbers?.type !== "bool") return roomForRows(length, 1) as Uint8Array;
  return numbers.tags ? both(numbers.data as Uint8Array, numbers.tags, NULL_TAG) : (numbers.data as Uint8Array);
}

/** For an item of a mask that is no boolean. */
function maskHint(item: Value, f: Fn): string {
  if (item instanceof Fn) return "join two masks as in (a>1)||b<2, with no brackets on the right";
  if (!/[<>=]|\b(?:ne|lq|gq)\b/.test(textOf(f))) return `compare, as in (amount>0); ${COLUMNS_HINT}`;
  return "an operator takes all that is on its right, so a*b>30 multiplies by b>30; write (a*b)>30";
}

function both(a: Uint8Array, b: Uint8Array, invertB: number): Uint8Array {
  const flags = roomForRows(a.length, 1) as Uint8Array;
  for (let row = 0; row < flags.length; row++) flags[row] = a[row] & (b[row] ^ invertB);
  return flags;
}

function chosenRows(columns: Columns, flags: Uint8Array): List {
  const rows = trueIndices(flags);
  if (rows.length === columns.length) return columns.table;
  return columns.dict.size > 0 ? tableFrom(rowsAt(columns.all, rows)) : repeated(columns.dict, rows.length);
}
