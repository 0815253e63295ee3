// A code cache holds only the functions that have run, and each of these runs adds to the one that it starts from.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SHORT = 'x:til 10; f:(n:; if n<2 (n) (n*2)); (f 3)+sum x*1.5; ", " sv ["a" "b"]; (1+)\'x';
const LOOPS = `
  d:dict []; v:[]; f:(n:; if n<2 (n) (1+f n-1));
  (i:; [\`a \`b]:^[i mod 7 f 3]; d::[[a b]] set i d; v::v,a; when (a>2)&&b==3 (v::0 put (0@v). v); len fmt "{a}") each til 500;
  puts len d`;
const OTHER_MODULES = "uniq [1 2]; now; type 1; len words; plot [1 2]; stream [1]";
/** Enough for the vector loops to start. */
const ROWS = 20_000;

const RUNS = [
  ["-e", SHORT],
  ["program.xs"],
  ["-i", "rows.csv", "-t", "json", "-e", '(n>2) select; "city" by (total:sum price*n); "-total" order'],
  ["-i", "rows.csv", "-o", "rows.jsonl"],
  ["-i", "rows.jsonl", "-t", "csv", "-e", '(5<"n"@) filter'],
  // A part that no run loads gets no cache.
  ["-e", OTHER_MODULES],
  ["--help"],
];

export function saveCodeCaches(command) {
  const cwd = mkdtempSync(join(tmpdir(), "xs-build-"));
  const rows = Array.from({ length: ROWS }, (_, i) => `town ${i % 50},${i % 9},${(i % 999) / 4}\n`);
  // V8 accepts a cache only under the flags that made it, so it is made with none.
  const env = { ...process.env, NODE_OPTIONS: "", XS_SAVE_CODE_CACHE: "1" };
  try {
    writeFileSync(join(cwd, "rows.csv"), `city,n,price\n${rows.join("")}`);
    writeFileSync(join(cwd, "program.xs"), `${SHORT};${LOOPS}`);
    for (const args of RUNS) {
      execFileSync(process.execPath, [command, ...args], { cwd, env, stdio: ["ignore", "ignore", "inherit"] });
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
