import { timeXs } from "./lib/compare.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";
import { timeRuns } from "./lib/timing.mjs";

const MAX_RATIO = 15;
/** A control, not judged: it takes most of the cost of first touching fresh memory out of the ratio. */
const HUGE_PAGES = { GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" };

const INTEGERS = "srand 1; x:rand n#n";
const REALS = "srand 1; x:rand n#0";
const STRINGS = "srand 1; x:`S of rand n#n";
const TEXT = 's:(n%10) rep "añb 😀c de "';
const TABLE = 'srand 1; t:flip dict ["k" rand n#1000 "v" rand n#n]';

/** A name, the smaller `n`, the set-up and the program. */
const FAMILIES = [
  ["grow-arithmetic", 1e6, REALS, "sum x*x+sqrt x"],
  ["grow-scans", 1e6, INTEGERS, "max deltas sums x"],
  ["grow-statistics", 1e6, REALS, "(med x)+dev x"],
  ["grow-reshape", 1e6, INTEGERS, "len cat rev 100 cut x,x"],
  ["grow-sort", 1e6, INTEGERS, "first asc x"],
  ["grow-sort-reals", 1e6, REALS, "first asc x"],
  ["grow-sort-strings", 1e5, STRINGS, "len asc x"],
  ["grow-sets", 1e6, INTEGERS, "len (uniq x) except x+1"],
  ["grow-sets-reals", 1e6, REALS, "sum x in distinct x"],
  ["grow-iterators", 2e5, INTEGERS, "+/(v:; v+1)'(5<) filter x"],
  ["grow-groups", 2e5, TABLE, 'len (sum "v"@)\'"k" groupby t'],
  ["grow-streams", 1e5, "", "sum (v:; v*2)'(n>) takewhile from 0"],
  ["grow-conversions", 1e5, INTEGERS, "sum `Z of `S of x"],
  ["grow-text", 1e6, TEXT, 'len "-" sv " " vs upper s'],
  ["grow-patterns", 1e6, TEXT, 'len "\\S+" matches "c" sub "$&$&" s'],
  ["grow-json", 1e5, TABLE, "len fromjson tojson t"],
  ["grow-csv", 1e5, TABLE, "len fromcsv tocsv t"],
  ["grow-append", 1e5, "", "v:[]; n do (v::v,len v); len v"],
  ["grow-put", 1e5, INTEGERS, "v:x; (i:; v::i put 0 v) each til n; sum v"],
  ["grow-dictionary", 1e5, "", "d:dict []; (k:; d::k put k d) each til n; len d"],
  ["grow-string", 1e5, "", 's:""; n do (s::s,"é"); len s'],
  ["grow-index-text", 1e5, TEXT, 'sum (i:; "😀"==i@s)\'til n'],
];

export const title = "the time that ten times the data takes";

export async function measure(wanted) {
  const rows = [];
  for (const [name, ...family] of FAMILIES) {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => compareSizes(...family)));
  }
  const columns = ["n", "ms", "ms at 10n", "ratio", "ratio with huge pages", "peak MB", "peak MB at 10n"];
  return { columns, rows, notes: rows.length > 0 ? [allocationNote()] : [] };
}

function compareSizes(n, setup, program) {
  const atBothSizes = (env) => [n, 10 * n].map((size) => timeXs(`n:${size}; ${setup}`, program, undefined, env));
  const [small, large] = atBothSizes(process.env);
  const [smallPaged, largePaged] = atBothSizes({ ...process.env, ...HUGE_PAGES });
  const ratio = large.best / small.best;
  const figures = [small.best, large.best, ratio, largePaged.best / smallPaged.best, small.peak, large.peak];
  return {
    cells: [n.toLocaleString("en-US"), ...figures.map(figure)],
    target: { text: `ratio ≤ ${MAX_RATIO}`, met: ratio <= MAX_RATIO },
  };
}

/** What the machine does to such ratios with no xs involved. */
function allocationNote() {
  const [small, large] = [1e6, 1e7].map((n) => figure(timeRuns(() => new Float64Array(n).fill(1).length).best));
  return `Making and filling a Float64Array takes ${small} ms at a million items and ${large} ms at ten million.`;
}
