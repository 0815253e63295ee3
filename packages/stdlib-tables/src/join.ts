import {
  concatenate,
  Dict,
  gather,
  gatherOrNull,
  type Indices,
  type List,
  operator,
  pollAt,
  type Value,
  type Word,
} from "@xs-lang/core";
import { type Column, Columns, freeName, keyNames, namesOf, roomForRows, rowsAt, tableFrom } from "./columns.js";
import { type Matches, matchRows } from "./matching.js";

type Kind = "inner" | "left" | "full";

const TABLES = 't:flip dict ["k" [1 2] "a" ["x" "y"]]; u:flip dict ["k" [3 1] "b" [30 10]];';

export const joinWords: readonly Word[] = [
  operator({
    name: "join",
    signature: "keys:any join u:L t:L -> L",
    summary:
      "Each row of t beside each row of u with the same keys, in t's order. A dictionary of keys maps t's names to " +
      "u's. Another name that is in both gets _2. Null matches nothing.",
    examples: [
      [`${TABLES} "k" join u t`, '[dict ["k" 1 "a" "x" "b" 10]]'],
      ['(dict ["k" "id"]) join [dict ["id" 1 "n" 2]] [dict ["k" 1 "n" 3]]', '[dict ["k" 1 "n" 3 "n_2" 2]]'],
    ],
    hint: ({ kind, message }) =>
      kind !== "name" && !message.includes("column")
        ? "this joins tables; sv joins strings, and , joins lists"
        : undefined,
    effects: "none",
    run: (keys, u, t) => join("inner", keys, u, t),
  }),
  operator({
    name: "ljoin",
    signature: "keys:any ljoin u:L t:L -> L",
    summary: "As join, but a row of t that matches nothing stays, with nulls.",
    examples: [[`${TABLES} "b"@"k" ljoin u t`, "[10 0N]"]],
    effects: "none",
    run: (keys, u, t) => join("left", keys, u, t),
  }),
  operator({
    name: "ojoin",
    signature: "keys:any ojoin u:L t:L -> L",
    summary: "As ljoin, followed by the rows of u that match nothing.",
    examples: [[`${TABLES} flip "k" ojoin u t`, 'dict ["k" [1 2 3] "a" ["x" "y" 0N] "b" [10 0N 30]]']],
    effects: "none",
    run: (keys, u, t) => join("full", keys, u, t),
  }),
];

function join(kind: Kind, keys: Value, uRows: List, tRows: List): List {
  const [t, u] = [new Columns(tRows), new Columns(uRows)];
  const tNames = keyNames(keys instanceof Dict ? keys.keys() : keys);
  const uNames = keys instanceof Dict ? namesOf(keys.values) : tNames;
  const tKeys = tNames.map((name): Column => [name, t.get(name, "the last table")]);
  const uKeys = uNames.map((name): Column => [name, u.get(name, "the first table")]);
  const matches = matchRows(tKeys, t.length, uKeys, u.length);
  const own = t.isBare ? tKeys : t.all;
  const taken = new Set(own.map(([name]) => name));
  const others = u.except(uNames);
  const isKept = (name: Value): boolean => !taken.has(name);
  // A name of u's own is not pushed aside by one that is made up.
  const kept = new Set(others.map(([name]) => name).filter(isKept));
  for (const name of kept) taken.add(name);
  const added = others.map(([name, cells]): Column => [kept.has(name) ? name : freeName(name, taken), cells]);

  const unmatched = kind === "full" ? matches.unmatched() : undefined;
  const width = own.length + added.length;
  const isLookUp = matches.groups.count === u.length && !unmatched?.length;
  const { left, right } = isLookUp
    ? lookUpRows(matches, kind !== "inner", width)
    : pairRows(matches, kind !== "inner", unmatched, width);
  const columns = [...(left ? rowsAt(own, left, gatherOrNull) : own), ...rowsAt(added, right, gatherOrNull)];
  if (!left || !unmatched?.length) return tableFrom(columns);
  const tPart = rowsAt(tKeys, left.subarray(0, left.length - unmatched.length));
  const bothKeys = tPart.map(
    ([name, cells], i): Column => [name, concatenate([cells, gather(uKeys[i][1], unmatched)])],
  );
  return tableFrom([...columns, ...bothKeys]);
}

/** The row of each table in each row of the result, a table's length standing for none. No `left` means all of t. */
interface Pairs {
  readonly left?: Indices;
  readonly right: Indices;
}

/** Where u's keys are all different, each group is the row of its own number. */
function lookUpRows({ ids, groups }: Matches, keepsLonely: boolean, width: number): Pairs {
  const none = groups.count;
  let total = ids.length;
  if (!keepsLonely) for (let row = 0; row < ids.length; row++) total -= Number(ids[row] === none);
  const left = roomForRows(total, ids.length, width);
  if (total === ids.length) return { right: ids };
  const right = roomForRows(total, none);
  for (let row = 0, place = 0; place < total; row++) {
    left[place] = row;
    right[place] = ids[row];
    place += Number(ids[row] !== none);
  }
  return { left, right };
}

function pairRows(
  { ids, groups }: Matches,
  keepsLonely: boolean,
  unmatched: Indices | undefined,
  width: number,
): Pairs {
  const { count, sizes, starts, rows } = groups;
  let total = 0;
  for (let row = 0; row < ids.length; row++) total += ids[row] === count ? Number(keepsLonely) : sizes[ids[row]];
  const extra = unmatched?.length ?? 0;
  const right = roomForRows(total + extra, rows.length, width);
  const left = roomForRows(total + extra, ids.length).fill(ids.length, total);
  for (let row = 0, place = 0; row < ids.length; row++) {
    pollAt(row);
    const id = ids[row];
    if (id === count && keepsLonely) {
      left[place] = row;
      right[place++] = rows.length;
    }
    for (let i = starts[id]; id < count && i < starts[id + 1]; i++) {
      left[place] = row;
      right[place++] = rows[i];
    }
  }
  if (unmatched) right.set(unmatched, total);
  return { left, right };
}
