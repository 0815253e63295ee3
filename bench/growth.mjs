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
const KEYED = "d:(til n) keyed til n";
/** The key that was used longest ago makes way. */
const CACHE = "e:d; (k:; e::k put 1 k _ e; when n<len e (e::(first keys e)_e)) each x; len e";

const STORAGES = {
  numbers: "rand n#n",
  nulls: "n#[1 0N 2.5]",
  strings: "`S of til n",
  coded: "`S of rand n#10",
  lists: "enum til n",
  rows: 'flip dict ["k" til n "v" rand n#0]',
};
const LIST_EDITS = {
  queue: "q:x; (v:; q::(1_q),[v]) each x; len q",
  prepend: "q:[]; (v:; q::v,,q) each x; len q",
  deque: "q:x; (v:; q::v,,-1_q; q::(2_q),[v v]) each x; len q",
  pop: "q:x; (v:; q::(-12_q),11#[v]) each (n%2)#x; len q",
};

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
  ...Object.entries(STORAGES).flatMap(([storage, items]) =>
    Object.entries(LIST_EDITS).map(([edit, program]) => [
      `grow-${edit}-${storage}`,
      2e4,
      `srand 1; x:${items}`,
      program,
    ]),
  ),
  ["grow-old-row", 1e4, TABLE, 'u:t; (i:; r:i@u; 12 do (u::(rand n) put (0@t). u); "v"@r;) each til n; len u'],
  ["grow-old-rows", 2e4, TABLE, "u:t; sum (\"v\"@)'(i:; u::i put (0@t). u; (n-i+1)@u)'til n"],
  ["grow-drop-key", 2e4, KEYED, "e:d; (k:; e::k _ e) each til n; len e"],
  ["grow-drop-string-key", 2e4, `${STRINGS}; d:x keyed x`, "e:d; (k:; e::k _ e) each x; len e"],
  ["grow-cache", 2e4, `${KEYED}; srand 1; x:rand n#2*n`, CACHE],
  ["grow-pair-keys", 2e4, "", "d:dict []; (k:; d::[[k k+1]] set k d) each til n; len d"],
  ["grow-in-keys", 2e4, "", "d:dict []; (k:; unless k in keys d (d::k put 1 d)) each til n; len d"],
  ["grow-part-of-rows", 2e4, "x:(k:; [k k])'til n", "sum (k:; len 2#k_x)'til n-2"],
  ["grow-wide-keys", 2e4, "x:(2**64)*til n", "d:dict []; (k:; d::k put 1 d) each x; len d"],
  [
    "grow-long-string-keys",
    200,
    'x:(k:; (20000#"a"),`S of k)\'1e6+til n',
    "d:dict []; (k:; d::k put 1 d) each x; len d",
  ],
  ["grow-long-list-keys", 200, "x:(k:; (2000#0),k)'til n", "d:dict []; (k:; d::[k] set 1 d) each x; len d"],
  ["grow-key-length", 2e4, 'a:n#"a"; b:til n; d:dict [a 1 b 2 a,"b" 3 b,0 4]', "sum (i:; (a@d)+[b] at d)'til n"],
  ["grow-put-text", 2e4, TEXT, "t:s; (i:; t::i put ((i+3)@t). t) each til n; len t"],
  ["grow-put-text-from-old", 2e4, TEXT, "t:s; (i:; t::i put ((i+3)@s). t) each til n; len t"],
  ["grow-swap-text", 2e4, TEXT, "t:s; (i:; t::[i 0] put ([0 i]@t). t) each til n; len t"],
  ["grow-shift-text", 2e4, TEXT, "t:s; (0<len t) do (t::1_t); len t"],
  ["grow-text-queue", 2e4, TEXT, "t:s; n do (t::(1_t),first t); len t"],
  ["grow-prepend-text", 2e4, "", 's:""; (n>len s) do (s::"é",s); len s'],
  ["grow-two-strings", 1e5, "", 'a:""; b:""; ((2*n)>(len a)+len b) do (a::a,"é"; b::b,"😀"); len a'],
  ["grow-two-equal-strings", 1e5, "", 'a:""; b:""; ((2*n)>(len a)+len b) do (a::a,"é"; b::b,"é"); len a'],
  ["grow-text-grid", 2e4, 'g:(i:; (`S of i),(n%40)#"█·")\'til 40', 'sum (i:; "█"==i@i@g)\'til n'],
  ["grow-deep-try", 2e3, 'f:(k:; try (raise "no") (drop); if k==0 (0) (1+f k-1))', "f n"],
  ["grow-deep-try-in-lists", 2e3, "f:(k:; if k==0 (0) (first [try (f k-1) (drop; 0)]))", "f n"],
  ["grow-deep-stream", 2e3, "f:(k:; if k==0 (0) ((first (k+)'from 0)+f k-1))", "f n"],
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
