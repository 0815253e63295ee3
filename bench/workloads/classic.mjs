import { readFileSync } from "node:fs";

/** @type {import("../lib/compare.mjs").Workload[]} */
export const workloads = [
  {
    name: "arith",
    uses: ["f"],
    xs: "sum f*f+1.5",
    numpy: "return (f * (f + 1.5)).sum()",
    js({ f }) {
      let sum = 0;
      for (let i = 0; i < f.length; i++) sum += f[i] * (f[i] + 1.5);
      return sum;
    },
  },
  {
    name: "filter",
    uses: ["x"],
    xs: "sum (where 0=x mod 3)@x",
    numpy: "return x[np.flatnonzero(x % 3 == 0)].sum()",
    js({ x }) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += x[i] * (x[i] % 3 === 0);
      return sum;
    },
  },
  {
    name: "scan",
    uses: ["x"],
    xs: "max sums x-500000",
    numpy: "return np.cumsum(x - 500000).max()",
    js({ x }) {
      let sum = 0;
      let best = -Infinity;
      for (let i = 0; i < x.length; i++) {
        sum += x[i] - 500000;
        if (sum > best) best = sum;
      }
      return best;
    },
  },
  {
    name: "sort",
    uses: ["x"],
    xs: "500000@asc x",
    numpy: "return np.sort(x)[500000]",
    js: ({ x }) => x.toSorted()[500000],
  },
  {
    name: "uniq",
    uses: ["x"],
    xs: "len uniq x",
    numpy: "return len(np.unique(x))",
    js({ x }) {
      const seen = new Uint8Array(1000003);
      for (let i = 0; i < x.length; i++) seen[x[i]] = 1;
      const found = new Int32Array(seen.length);
      let count = 0;
      for (let v = 0; v < seen.length; v++) {
        found[count] = v;
        count += seen[v];
      }
      return found.subarray(0, count).length;
    },
  },
  {
    name: "member",
    uses: ["x", "y"],
    xs: "len where y in x",
    numpy: "return len(np.flatnonzero(np.isin(y, x)))",
    js({ x, y }) {
      const seen = new Uint8Array(1000003);
      for (let i = 0; i < x.length; i++) seen[x[i]] = 1;
      return y.filter((v) => seen[v]).length;
    },
  },
  {
    name: "map",
    uses: ["x"],
    speedup: 3,
    xs: "sum (v:; (v*v) mod 7)'x",
    python: "return sum([v * v % 7 for v in x])",
    js({ x }) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) {
        const square = x[i] * x[i];
        sum += square - Math.trunc(square / 7) * 7;
      }
      return sum;
    },
  },
  {
    name: "fold",
    uses: ["x"],
    speedup: 3,
    xs: "(a:; b:; (b+31*a) mod 1000003)/x",
    python: `
      a = 0
      for b in x:
        a = (b + 31 * a) % 1000003
      return a`,
    js({ x }) {
      let a = x[0];
      for (let i = 1; i < x.length; i++) a = (x[i] + 31 * a) % 1000003;
      return a;
    },
  },
  {
    name: "fib",
    uses: [],
    speedup: 3,
    xs: "fib:(k:; if k<2 (k) ((fib k-1)+fib k-2)); fib 27",
    python: `
      def fib(k):
        return k if k < 2 else fib(k - 1) + fib(k - 2)
      return fib(27)`,
    js: () => fib(27),
  },
  {
    name: "loop",
    uses: ["n"],
    speedup: 3,
    xs: "s:0; j:0; (j<n) do (s::s+j mod 7; j::j+1); s",
    python: `
      s = j = 0
      while j < n:
        s += j % 7
        j += 1
      return s`,
    js({ n }) {
      let s = 0;
      for (let j = 0; j < n; j++) s += j % 7;
      return s;
    },
  },
  {
    name: "text",
    uses: ["path"],
    xs: 'sum (`Z of 1@"," vs)\'readl path',
    python: `
      with open(path) as file:
        return sum(int(line.split(",")[1]) for line in file)`,
    js({ path }) {
      const lines = readFileSync(path, "utf8").trimEnd().split("\n");
      return lines.reduce((sum, line) => sum + Number(line.split(",")[1]), 0);
    },
  },
];

function fib(k) {
  return k < 2 ? k : fib(k - 1) + fib(k - 2);
}
