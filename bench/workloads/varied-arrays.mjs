/** @type {import("../lib/compare.mjs").Workload[]} */
export const workloads = [
  {
    name: "reals",
    uses: ["f"],
    xs: "avg sqrt 1+(f*f)%2+abs f-300",
    numpy: "return np.sqrt(1 + f * f / (2 + np.abs(f - 300))).mean()",
    js({ f }) {
      let sum = 0;
      for (let i = 0; i < f.length; i++) sum += Math.sqrt(1 + (f[i] * f[i]) / (2 + Math.abs(f[i] - 300)));
      return sum / f.length;
    },
  },
  {
    name: "mask",
    uses: ["f"],
    xs: "sum (f>250.0005)&&f<750.0005",
    numpy: "return ((f > 250.0005) & (f < 750.0005)).sum()",
    js({ f }) {
      let count = 0;
      for (let i = 0; i < f.length; i++) count += (f[i] > 250.0005) & (f[i] < 750.0005);
      return count;
    },
  },
  {
    name: "median",
    uses: ["f"],
    xs: "med f",
    numpy: "return np.median(f)",
    js({ f }) {
      const sorted = f.toSorted();
      return (sorted[f.length / 2 - 1] + sorted[f.length / 2]) / 2;
    },
  },
  {
    name: "sort-reals",
    uses: ["f"],
    xs: "1234@asc f",
    numpy: "return np.sort(f)[1234]",
    js: ({ f }) => f.toSorted()[1234],
  },
  {
    name: "sort-wide",
    uses: ["wide"],
    xs: "1234@asc wide",
    numpy: "return np.sort(wide)[1234]",
    js: ({ wide }) => wide.toSorted()[1234],
  },
  {
    name: "grade",
    uses: ["x"],
    xs: "1234@iasc x",
    numpy: 'return np.argsort(x, kind="stable")[1234]',
    js: ({ x }) => x.map((_, i) => i).sort((a, b) => x[a] - x[b] || a - b)[1234],
  },
  {
    name: "uniq-reals",
    uses: ["f"],
    xs: "len uniq f",
    numpy: "return len(np.unique(f))",
    js: ({ f }) => countRuns(f.toSorted()),
  },
  {
    name: "uniq-wide",
    uses: ["wide"],
    xs: "len uniq wide",
    numpy: "return len(np.unique(wide))",
    js: ({ wide }) => countRuns(wide.toSorted()),
  },
  {
    name: "member-wide",
    uses: ["wide"],
    xs: "sum wide in 1000#wide",
    numpy: "return np.isin(wide, wide[:1000]).sum()",
    js: ({ wide }) => countMembers(wide, wide.subarray(0, 1000)),
  },
  {
    name: "member-reals",
    uses: ["f"],
    xs: "sum f in 2*f",
    numpy: "return np.isin(f, 2 * f).sum()",
    js: ({ f }) =>
      countMembers(
        f,
        f.map((v) => 2 * v),
      ),
  },
  {
    name: "sort-strings",
    uses: ["names"],
    xs: "`Z of 4_1234@asc names",
    python: "return int(sorted(names)[1234][4:])",
    js: ({ names }) => names.toSorted()[1234].slice(4),
  },
  {
    name: "uniq-strings",
    uses: ["names"],
    xs: "len uniq names",
    python: "return len(sorted(set(names)))",
    js: ({ names }) => [...new Set(names)].sort().length,
  },
  {
    name: "distinct-words",
    uses: ["words"],
    xs: "len distinct words",
    python: "return len(dict.fromkeys(words))",
    js: ({ words }) => new Set(words).size,
  },
  {
    name: "member-strings",
    uses: ["names"],
    xs: "sum names in 1000#names",
    python: `
      chosen = set(names[:1000])
      return sum([name in chosen for name in names])`,
    js: ({ names }) => countMembers(names, names.slice(0, 1000)),
  },
  {
    name: "join-split",
    uses: ["names"],
    xs: 'len " " vs upper " " sv names',
    python: 'return len(" ".join(names).upper().split(" "))',
    js: ({ names }) => names.join(" ").toUpperCase().split(" ").length,
  },
  {
    name: "pattern",
    uses: ["names"],
    xs: 'sum "7\\d5$" match names',
    python: `
      import re
      search = re.compile(r"7\\d5$").search
      return sum([search(name) is not None for name in names])`,
    js: ({ names }) => names.filter((name) => /7\d5$/u.test(name)).length,
  },
  {
    name: "nested",
    uses: ["rows"],
    xs: "sum (r:; (max r)-min r)'rows",
    python: "return sum([max(r) - min(r) for r in rows])",
    js: ({ rows }) => rows.reduce((sum, r) => sum + Math.max(...r) - Math.min(...r), 0),
  },
  {
    name: "nested-arith",
    uses: ["rows"],
    xs: "sum sum'1+2*rows",
    python: "return sum(map(sum, [[1 + 2 * v for v in r] for r in rows]))",
    js: ({ rows }) => rows.map((r) => r.map((v) => 1 + 2 * v)).reduce((sum, r) => sum + r.reduce((a, b) => a + b), 0),
  },
];

function countRuns(sorted) {
  let count = 1;
  for (let i = 1; i < sorted.length; i++) count += sorted[i] !== sorted[i - 1];
  return count;
}

function countMembers(items, members) {
  const chosen = new Set(members);
  let count = 0;
  for (let i = 0; i < items.length; i++) count += chosen.has(items[i]);
  return count;
}
