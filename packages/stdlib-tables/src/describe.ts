import {
  compare,
  Groups,
  type List,
  listOf,
  numbersOf,
  pollAt,
  Real,
  reduction,
  type TypeLetter,
  typeOf,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { Columns, tableFrom } from "./columns.js";

const FACTS = ["column", "type", "count", "nulls", "distinct", "min", "max", "avg"] as const;
const LETTER_ORDER = "ZRBSQLDFTH";

export const describe: Word = word({
  name: "describe",
  aliases: ["summary", "info"],
  signature: "describe t:L -> L",
  summary:
    "A row for each column: the types of its values, how many are and are not null, how many differ, the least, the " +
    "greatest and, for numbers, the mean.",
  examples: [
    [
      'describe flip dict ["n" [4 0n 2.5 4]]',
      '[dict ["column" "n" "type" "ZR" "count" 3 "nulls" 1 "distinct" 2 "min" 2.50000 "max" 4 "avg" 3.50000]]',
    ],
  ],
  effects: "none",
  run(t) {
    const rows = new Columns(t).all.map(([column, cells]) => ({ column, ...factsOf(cells) }));
    return tableFrom(FACTS.map((fact) => [fact, listOf(rows.map((row) => row[fact]))]));
  },
});

function factsOf(cells: List): Record<Exclude<(typeof FACTS)[number], "column">, Value> {
  const { firsts, sizes } = Groups.of([cells], cells.length);
  let [nulls, min, max]: [number, Value, Value] = [0, null, null];
  for (let id = 0; id < firsts.length; id++) {
    pollAt(id);
    const value = cells.at(firsts[id]);
    if (value === null) nulls = sizes[id];
    else if (min === null) min = max = value;
    else if (compare(value, min) < 0) min = value;
    else if (compare(value, max) > 0) max = value;
  }
  const count = cells.length - nulls;
  const letters = lettersIn(cells);
  const isNumbers = count > 0 && [...letters].every((letter) => "ZRB".includes(letter));
  const type = [...LETTER_ORDER].filter((letter) => letters.has(letter as TypeLetter)).join("");
  return {
    type,
    count,
    nulls,
    distinct: firsts.length - Number(nulls > 0),
    min,
    max,
    avg: isNumbers ? mean(cells) : null,
  };
}

function lettersIn(cells: List): Set<TypeLetter> {
  const letters = new Set<TypeLetter>();
  const type = numbersOf(cells)?.type;
  for (let row = 0; row < cells.length; row++) {
    pollAt(row);
    const cell = cells.at(row);
    if (cell === null) continue;
    letters.add(typeOf(cell));
    if (type && letters.size === (type === "mixed" ? 2 : 1)) break;
  }
  return letters;
}

const mean = /* @__PURE__ */ reduction({
  step: (total, item) => total + item,
  start: 0,
  ignoresZero: true,
  finish: (total, count) => new Real((total as Real).value / count),
});
