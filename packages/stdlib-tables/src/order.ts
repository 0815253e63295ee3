import { operator, orderOfRows, refuse, type SortKey, type Word } from "@xs-lang/core";
import { Columns, keyNames, quoted, rowsAt, tableFrom } from "./columns.js";

export const order: Word = operator({
  name: "order",
  aliases: ["orderby", "arrange"],
  signature: "keys:any order t:L -> L",
  summary:
    "Sorts a table by a column, or by several in turn. A minus before a name means descending. Nulls go last either " +
    "way, and ties keep their order.",
  examples: [
    ['"n"@"-n" order flip dict ["n" [2 0n 9]]', "[9 2 0N]"],
    ['"n"@["k" "-n"] order flip dict ["k" ["b" "a" "a"] "n" [1 2 3]]', "[3 2 1]"],
  ],
  effects: "none",
  run(keys, t) {
    const columns = new Columns(t);
    const sortKeys = keyNames(keys).map((name): SortKey => {
      if (typeof name === "string" && / desc$/i.test(name) && !columns.has(name) && !columns.isBare) {
        refuse(
          "name",
          `found no column ${quoted(name)}`,
          `descending is ${quoted(`-${name.slice(0, -" desc".length)}`)}`,
        );
      }
      const descending = typeof name === "string" && name.startsWith("-") && !columns.has(name);
      return { column: columns.get(descending ? name.slice(1) : name), descending, nullsLast: true };
    });
    return columns.dict.size === 0 ? t : tableFrom(rowsAt(columns.all, orderOfRows(sortKeys, columns.length)));
  },
});
