import { readFileSync } from "node:fs";

/** @type {import("../lib/compare.mjs").Workload[]} */
export const workloads = [
  {
    name: "filter-function",
    uses: ["x"],
    xs: "len (v:; 0==v mod 3) filter x",
    python: "return len([v for v in x if v % 3 == 0])",
    js: ({ x }) => x.filter((v) => v % 3 === 0).length,
  },
  {
    name: "each",
    uses: ["x"],
    xs: "s:0; (v:; s::s+v mod 10) each x; s",
    python: `
      s = 0
      for v in x:
        s += v % 10
      return s`,
    js({ x }) {
      let s = 0;
      for (let i = 0; i < x.length; i++) s += x[i] % 10;
      return s;
    },
  },
  {
    name: "splice",
    uses: ["x"],
    xs: "sum (v:; v,v+1)|x",
    python: "return sum([w for v in x for w in (v, v + 1)])",
    js({ x }) {
      const spliced = [];
      for (const v of x) spliced.push(v, v + 1);
      return spliced.reduce((a, b) => a + b);
    },
  },
  {
    name: "groupby",
    uses: ["x"],
    xs: "max vals len'(v:; v mod 1000) groupby x",
    python: `
      from collections import defaultdict
      groups = defaultdict(list)
      for v in x:
        groups[v % 1000].append(v)
      return max(map(len, groups.values()))`,
    js: ({ x }) => Math.max(...groups(x, (v) => v % 1000).map((group) => group.length)),
  },
  {
    name: "groupby-key",
    uses: ["table"],
    xs: 'max vals (sum "amount"@)\'"name" groupby table',
    python: `
      from collections import defaultdict
      groups = defaultdict(list)
      for row in table:
        groups[row["name"]].append(row)
      return max(sum(row["amount"] for row in rows) for rows in groups.values())`,
    js: ({ table }) =>
      Math.max(...groups(table, (row) => row.name).map((rows) => rows.reduce((sum, row) => sum + row.amount, 0))),
  },
  {
    name: "freq",
    uses: ["x"],
    xs: "len freq x",
    python: `
      from collections import Counter
      return len(Counter(x))`,
    js: ({ x }) => counts(x).size,
  },
  {
    name: "freq-strings",
    uses: ["names"],
    xs: "max vals freq names",
    python: `
      from collections import Counter
      return max(Counter(names).values())`,
    js: ({ names }) => Math.max(...counts(names).values()),
  },
  {
    name: "sortby",
    uses: ["x"],
    xs: "1234@(v:; v mod 1000) sortby x",
    python: "return sorted(x, key=lambda v: v % 1000)[1234]",
    js: ({ x }) => Array.from(x).sort((a, b) => (a % 1000) - (b % 1000))[1234],
  },
  {
    name: "sortby-key",
    uses: ["table"],
    xs: '"amount"@1234@"name" sortby table',
    python: `
      from operator import itemgetter
      return sorted(table, key=itemgetter("name"))[1234]["amount"]`,
    js: ({ table }) => table.toSorted((a, b) => (a.name > b.name) - (a.name < b.name))[1234].amount,
  },
  {
    name: "stream",
    uses: ["n"],
    xs: "sum (v:; 0==v mod 3) filter (v:; 1+2*v)'(n>) takewhile from 0",
    python: `
      from itertools import count, takewhile
      odd = (1 + 2 * v for v in takewhile(lambda v: v < n, count()))
      return sum(v for v in odd if v % 3 == 0)`,
    js({ n }) {
      let sum = 0;
      for (let v = 0; v < n; v++) if ((1 + 2 * v) % 3 === 0) sum += 1 + 2 * v;
      return sum;
    },
  },
  {
    name: "stream-lines",
    uses: ["path"],
    xs: "len (s:; 18<len s) filter trim lines path",
    python: `
      with open(path) as file:
        return sum(1 for s in (line.strip() for line in file) if len(s) > 18)`,
    js: ({ path }) =>
      readFileSync(path, "utf8")
        .split("\n")
        .filter((s) => s.trim().length > 18).length,
  },
];

function groups(items, keyOf) {
  const byKey = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return [...byKey.values()];
}

function counts(items) {
  const byItem = new Map();
  for (const item of items) byItem.set(item, (byItem.get(item) ?? 0) + 1);
  return byItem;
}
