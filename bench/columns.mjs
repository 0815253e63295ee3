import { join } from "node:path";
import { timeXs } from "./lib/compare.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const MAX_RATIO = 2;
const PROCESSES = 3;

const SCATTERED = "n:1000000; srand 1; x:rand n#n; y:rand n#1000";
const NULLS = {
  plain: `${SCATTERED}; a:x; b:y; f:0.001*x`,
  other: `${SCATTERED}; gaps:(rand n#10)@0n,9#0; a:gaps+x; b:(rev gaps)+y; f:0.001*a`,
};
const ON_NULLS = {
  "nulls-arith": "first (3*a)+b",
  "nulls-reals": "first 0.5+f*2",
  "nulls-fused": "sum f*2",
  "nulls-mask": "sum (a>1000)&&f<900",
  "nulls-filter": "len (where f>500)@a",
  "nulls-sum": "sum a",
  "nulls-avg": "avg f",
  "nulls-max": "max f",
  "nulls-min": "min f",
  "nulls-sort": "last asc a",
  "nulls-sort-reals": "last asc f",
  "nulls-grade": "last iasc f",
};

const KEYS = "n:1000000; srand 1; k:rand n#5000; v:rand n#100";
const TABLE = 't:flip dict ["k" k "v" v]';
const STRINGS = {
  plain: `${KEYS}; one:77; some:til 100; ${TABLE}`,
  other: `${KEYS}; name:(i:; "user",\`S of i); k:name'k; one:name 77; some:name'til 100; ${TABLE}`,
};
const ON_STRINGS = {
  "strings-count": "len freq k",
  "strings-uniq": "len uniq k",
  "strings-equal": "sum k=one",
  "strings-in": "sum k in some",
  "strings-grade": "last iasc k",
  "strings-group": 'max vals (sum "v"@) map "k" groupby t',
};

const OUTSIDE = { "outside-reduction": ["sum f", "norm f"], "outside-fused": ["sum f*2", "norm f*2"] };

export const title = "a million items with nulls, or repeated strings, beside plain numbers";

export async function measure(wanted) {
  const rows = [];
  const add = async (name, plain, other) => {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => sideBySide(plain, other)));
  };
  for (const [name, program] of Object.entries(ON_NULLS))
    await add(name, [NULLS.plain, program], [NULLS.other, program]);
  for (const [name, program] of Object.entries(ON_STRINGS)) {
    await add(name, [STRINGS.plain, program], [STRINGS.other, program]);
  }
  const env = { ...process.env, XS_BENCH_MODULE: join(import.meta.dirname, "../examples/geometry/index.js") };
  for (const [name, [ours, theirs]] of Object.entries(OUTSIDE)) {
    await add(name, [NULLS.plain, ours], [NULLS.plain, theirs, undefined, env]);
  }
  const notes = [
    "One item in ten is null. The strings are 5,000 different ones. `norm` is from examples/geometry, beside `sum`.",
  ];
  return { columns: ["plain ms", "first run", "other ms", "first run", "other/plain"], rows, notes };
}

/** The best of a few processes each, taken in turns: these times are short, and a busy neighbour can double them. */
function sideBySide(...programs) {
  const runs = Array.from({ length: PROCESSES }, () => programs.map((args) => timeXs(...args)));
  const least = (side, key) => Math.min(...runs.map((run) => run[side][key]));
  const [plain, other] = [0, 1].map((side) => ({ best: least(side, "best"), first: least(side, "first") }));
  const ratio = other.best / plain.best;
  return {
    cells: [plain.best, plain.first, other.best, other.first, ratio].map(figure),
    target: { text: `≤ ${MAX_RATIO}`, met: ratio <= MAX_RATIO },
  };
}
