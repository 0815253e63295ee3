// The data that workloads share, each in xs, as a NumPy array, as a plain Python list and in JavaScript.

import { writeFileSync } from "node:fs";

const N = 1_000_000;

const DATA = {
  n: { xs: `${N}`, numpy: `${N}`, python: `${N}`, js: () => N },
  /** Scattered integers below a million, each about twice. */
  x: {
    uses: ["n"],
    xs: "((til n)*7919+til n) mod 1000003",
    numpy: "np.arange(n) * (7919 + np.arange(n)) % 1000003",
    python: "[i * (7919 + i) % 1000003 for i in range(n)]",
    js: ({ n }) => Int32Array.from({ length: n }, (_, i) => (i * (7919 + i)) % 1000003),
  },
  f: {
    uses: ["x"],
    xs: "0.001*x",
    numpy: "0.001 * x",
    python: "[0.001 * v for v in x]",
    js: ({ x }) => Float64Array.from(x, (v) => 0.001 * v),
  },
  y: { xs: "7*til 1000", numpy: "7 * np.arange(1000)", js: () => Int32Array.from({ length: 1000 }, (_, i) => 7 * i) },
  /** Integers too far apart for a direct table. */
  wide: {
    uses: ["x"],
    xs: "(x*x) + x*1000000007",
    numpy: "x * x + x * 1000000007",
    js: ({ x }) => Float64Array.from(x, (v) => v * v + v * 1000000007),
  },
  /** Strings, 50,000 of them different. */
  names: {
    uses: ["x"],
    xs: '(v:; "user",`S of v mod 50000)\'x',
    python: '[f"user{v % 50000}" for v in x]',
    js: ({ x }) => Array.from(x, (v) => `user${v % 50000}`),
  },
  /** 200,000 strings of 5,000 kinds, split from one text. */
  words: {
    uses: ["x"],
    xs: '" " vs " " sv (v:; "word",`S of v mod 5000)\'200000#x',
    python: '" ".join(f"word{v % 5000}" for v in x[:200000]).split(" ")',
    js: ({ x }) =>
      Array.from(x.subarray(0, 200_000), (v) => `word${v % 5000}`)
        .join(" ")
        .split(" "),
  },
  /** Rows of four. */
  rows: {
    uses: ["x"],
    xs: "4 cut x",
    python: "[x[i:i + 4] for i in range(0, n, 4)]",
    js: ({ x, n }) => Array.from({ length: n / 4 }, (_, i) => Array.from(x.subarray(4 * i, 4 * i + 4))),
  },
  table: {
    uses: ["x", "names"],
    xs: 'flip dict ["name" names "amount" x]',
    python: '[{"name": name, "amount": v} for name, v in zip(names, x)]',
    js: ({ names, x }) => names.map((name, i) => ({ name, amount: x[i] })),
  },
  path: {
    uses: ["n"],
    xs: '"rows.csv"',
    python: '"rows.csv"',
    js({ n }) {
      writeFileSync("rows.csv", Array.from(DATA.x.js({ n }), (v, i) => `row${i},${v},tail\n`).join(""));
      return "rows.csv";
    },
  },
};

/** The names and sources of what a workload uses, each after what it is made from. */
export function dataFor({ uses }) {
  const withSources = (name) => [...(DATA[name].uses ?? []).flatMap(withSources), name];
  return Array.from(new Set(uses.flatMap(withSources)), (name) => [name, DATA[name]]);
}
