import {
  Dict,
  describeType,
  type List,
  type Machine,
  makeList,
  pollAt,
  refuse,
  reserveText,
  reserveValues,
  textOf,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { quoted } from "./columns.js";

/** About what a level of nesting takes while it is made. */
const BYTES_PER_BRANCH = 512;

export const flatten: Word = word({
  name: "flatten",
  signature: "flatten x:L|D -> L|D",
  summary:
    "Turns nested dictionaries into one with dotted keys, in a dictionary or in each row. Lists stay as they are.",
  examples: [['flatten dict ["at" dict ["x" 1 "y" [2]]]', 'dict ["at.x" 1 "at.y" [2]]']],
  hint: ({ kind }) => (kind === "type" ? "this flattens dictionaries; cat joins a list of lists" : undefined),
  effects: "none",
  run: (x, machine) => eachRow(x, (row) => flattened(row, machine)),
});

export const unflatten: Word = word({
  name: "unflatten",
  signature: "unflatten x:L|D -> L|D",
  summary: "Turns dotted keys into nested dictionaries, in a dictionary or in each row.",
  examples: [
    ['unflatten dict ["at.x" 1 "at.y" 2]', 'dict ["at" dict ["x" 1 "y" 2]]'],
    ['unflatten dict ["at" 1 "at.y" 2]', "error: domain"],
  ],
  effects: "none",
  run: (x, machine) => eachRow(x, (row) => unflattened(row, machine)),
});

function eachRow(x: List | Dict, change: (row: Dict) => Dict): Value {
  if (x instanceof Dict) return change(x);
  if (x.length === 0) return x;
  return makeList(x.length, (i) => {
    pollAt(i);
    const row = x.at(i);
    if (row instanceof Dict) return change(row);
    return row === null
      ? null
      : refuse("type", `needs dictionaries, not ${describeType(row)}: ${quoted(row)}, in row ${i + 1}`);
  });
}

function flattened(row: Dict, { limits }: Machine): Dict {
  const entries: [Value, Value][] = [];
  const visit = (dict: Dict, prefix: string, depth: number): void => {
    checkDepth(depth, limits.nesting);
    for (let i = 0; i < dict.size; i++) {
      pollAt(entries.length);
      const value = dict.values.at(i);
      const key = depth === 0 ? dict.keyAt(i) : prefix + textOf(dict.keyAt(i));
      if (depth > 0) reserveText((key as string).length);
      if (value instanceof Dict && value.size > 0) visit(value, `${textOf(key)}.`, depth + 1);
      else entries.push([key, value]);
    }
  };
  visit(row, "", 0);
  const flat = Dict.from(entries);
  const repeated = flat.size < entries.length && entries.find(([key], i) => flat.positionOf(key) !== i);
  return repeated ? refuse("domain", `would have two values for the key ${quoted(repeated[0])}`) : flat;
}

/** Keys to values or to further branches. */
class Branch {
  readonly entries = new Map<Value, Value | Branch>();

  toDict(): Dict {
    reserveValues(1, BYTES_PER_BRANCH);
    return Dict.from(Array.from(this.entries, ([key, item]) => [key, item instanceof Branch ? item.toDict() : item]));
  }
}

/** A null gives way, since in a table it stands where another row has the key. */
function unflattened(row: Dict, { limits }: Machine): Dict {
  const root = new Branch();
  for (const [key, value] of row) {
    const steps = typeof key === "string" ? key.split(".", limits.nesting + 2) : [key];
    checkDepth(steps.length - 1, limits.nesting);
    reserveValues(steps.length, BYTES_PER_BRANCH);
    let branch: Branch | undefined = root;
    for (let i = 0; branch && i < steps.length; i++) {
      const present: Value | Branch = branch.entries.get(steps[i]) ?? null;
      const isLast = i === steps.length - 1;
      const next: Value | Branch = isLast ? value : present instanceof Branch ? present : new Branch();
      if (present === null) branch.entries.set(steps[i], next);
      else if (present !== next && value !== null && !(isLast && isBlank(present))) refuseBoth(steps.slice(0, i + 1));
      else if (isLast && value !== null) branch.entries.set(steps[i], value);
      branch = next instanceof Branch && (present === null || present === next) ? next : undefined;
    }
  }
  return root.toDict();
}

function isBlank(item: Value | Branch): boolean {
  return item === null || (item instanceof Branch && [...item.entries.values()].every(isBlank));
}

function refuseBoth(steps: readonly Value[]): never {
  return refuse("domain", `has both a value for ${quoted(steps.map(textOf).join("."))} and keys below it`);
}

function checkDepth(depth: number, most: number): void {
  if (depth > most) refuse("limit", `cannot nest more than ${most.toLocaleString("en-US")} deep`);
}
