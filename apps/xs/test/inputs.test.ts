import { describe, expect, test } from "vitest";
import { prints, sh, Workspace, xs } from "./command.js";

const SALES = "city,amount\nOslo,5\nLima,7\nOslo,1\n";

describe("inputs", () => {
  test("a stream from standard input", async () => {
    expect(await sh("seq 100 | xs -f jsonl -e avg")).toEqual(prints("50.50000"));
  });

  test("a table by its extension", async () => {
    const workspace = new Workspace({ "sales.csv": SALES });
    const line = `xs -i sales.csv -t json -e '(sum "amount"@) map "city" groupby'`;
    expect(await workspace.sh(line)).toEqual(prints('{"Oslo":6,"Lima":7}'));
  });

  test("several, the last on top", async () => {
    const workspace = new Workspace({ "a.json": "[1]", "b.YAML": "k: 2.0" });
    expect(await workspace.xs(["-i", "a.json", "-i", "b.YAML", "--stack", "-e", ""])).toEqual(
      prints("1: [1]", '0: dict ["k" 2.00000]'),
    );
  });

  test("with no program and no terminal they are converted", async () => {
    expect(await xs(["-f", "json"], { input: '{"a":[1]}' })).toEqual(prints('dict ["a" [1]]'));
    expect(await xs(["-f", "csv", "-t", "yaml"], { input: "a\n1\n" })).toEqual(prints("- a: 1"));
    expect(await xs(["-f", "csv", "-t", "table"], { input: "名\nx\n" })).toMatchObject({ stderr: "", status: 0 });
  });

  test("from a process substitution", async () => {
    expect(await sh("xs -f jsonl -i <(seq 4) -e sum")).toEqual(prints("10"));
  });

  test("the flags for CSV reach the reader and the writer", async () => {
    const flags = ["-f", "csv", "--delimiter", "|", "--skip", "1", "--no-header", "--decimal", ","];
    expect(await xs([...flags, "-e", "vals first"], { input: "junk\n1,250|a;b\n" })).toEqual(prints('[1.25000 "a;b"]'));
    const formula = ["-t", "csv", "-e", '[dict ["f" "=1+1"]]'];
    expect(await xs([...formula, "--no-notes"])).toEqual(prints("f", "'=1+1"));
    expect(await xs([...formula, "--raw-cells"])).toEqual(prints("f", "=1+1"));
  });

  test("--encoding settles bytes that detection refuses", async () => {
    const input = Buffer.concat([Buffer.from("é\nx"), Buffer.from([0xe9, 10])]);
    const { stderr, status } = await xs(["-f", "lines", "-e", "len"], { input });
    expect([stderr, status]).toEqual([expect.stringMatching(/^data error: .*line 2, column 2\n.*--encoding/s), 1]);
    expect(await xs(["-f", "lines", "--encoding", "latin1"], { input })).toEqual(prints("Ã©", "xé"));
  });

  test.each([
    ["lines", 3],
    ["lines", 40_000],
    ["csv", 100],
    ["csv", 40_000],
    ["jsonl", 40_000],
  ])("as %s, all %i lines before a byte that is not UTF-8 are printed", async (format, count) => {
    const cell = (i: number) => (format === "jsonl" ? `"é${i}"` : `é${i}`);
    const sound = Array.from({ length: count }, (_, i) => `${cell(i)}\n`).join("");
    const workspace = new Workspace({ in: Buffer.concat([Buffer.from(sound), Buffer.from("1\xe9x\n2\n", "latin1")]) });
    const { stdout, stderr, status } = await workspace.xs(["-i", "in", "-f", format, "-l", "-t", format]);
    expect([stdout.length, stdout === sound, status]).toEqual([sound.length, true, 1]);
    expect(stderr).toContain(`not UTF-8, at line ${count + 1}, column 2`);
  });

  test("text that was only guessed to be Windows-1252 is not printed beside a fault", async () => {
    const input = Buffer.from("one\ncaf\xe9\n\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\n", "latin1");
    const { stdout, stderr } = await xs(["-l"], { input });
    expect([stdout, stderr]).toEqual(["one\n", expect.stringContaining("neither UTF-8 nor Windows-1252")]);
  });

  test("the hint for a mixed column of Parquet keeps its nulls", async () => {
    const workspace = new Workspace({ "a.json": '[{"c":1776},{"c":null},{"c":"Up"}]' });
    const { stderr } = await workspace.xs(["-i", "a.json", "-o", "a.parquet"]);
    const cure = /first: (.*) keeps nulls/.exec(stderr)?.[1];
    const line = `xs -i a.json -e '(c:${cure}) derive' -o a.parquet && xs -i a.parquet -t json`;
    expect(await workspace.sh(line)).toEqual(prints('[{"c":"1776"},{"c":null},{"c":"Up"}]'));
  });

  test("cut-off input is a data error", async () => {
    const { stdout, stderr, status } = await xs(["-f", "json", "-e", "len"], { input: "[1,\n2" });
    expect([stdout, stderr, status]).toEqual(["", expect.stringMatching(/^data error: .*2/), 1]);
  });

  test("a slip in the program is reported without waiting for input", async () => {
    const { stderr } = await new Workspace().start(["-f", "json", "-e", "(1"]).ended;
    expect(stderr).toMatch(/^syntax error/);
  });
});

describe("-l", () => {
  test("runs on each line", async () => {
    const workspace = new Workspace({ "names.txt": "ada\r\n\r\nbob" });
    expect(await workspace.sh("xs -l -e 'upper' < names.txt")).toEqual(prints("ADA", "", "BOB"));
    expect(await workspace.sh("xs -le len -i names.txt -i - <<< four")).toEqual(prints("3", "0", "3", "4"));
  });

  test("keeps variables and starts the stack anew", async () => {
    const program = "n:; t:n+if defined `t (t) (0); t; depth";
    expect(await xs(["-l", "-f", "jsonl", "-e", program], { input: "1\n2\n" })).toEqual(prints("1", "1", "3", "1"));
  });

  test("writes a CSV header once", async () => {
    expect(await xs(["-l", "-f", "csv", "-t", "csv", "-e", '["amount"]#'], { input: SALES })).toEqual(
      prints("amount", "5", "7", "1"),
    );
  });

  test("names the item that failed, after printing the earlier ones", async () => {
    const { stdout, stderr, status } = await xs(["-l", "-e", "`Z of"], { input: "1\nx\n3\n" });
    expect([stdout, status]).toEqual(["1\n", 1]);
    expect(stderr).toContain("line 2 of standard input");
  });
});

describe("standard input is one pipe", () => {
  test("across the words", async () => {
    const program = "gets; 2 read 0; 1#lines 0; first lines 0; readl 0; gets; 1 read 0";
    expect(await xs(["--stack", "-e", program], { input: "a\nbcd\ne\nf\ng\n" })).toEqual(
      prints('6: "a"', '5: "bc"', '4: ["d"]', '3: "e"', '2: ["f" "g"]', "1: 0N", '0: ""'),
    );
  });

  test.each(["lines", "jsonl"])("with -f %s", async (format) => {
    const program = 's:; first s; gets; first s; readl "/dev/stdin"';
    expect(await xs(["-f", format, "-e", program], { input: "1\n2\n3\n4\n" })).toEqual(prints("1", "2", "3", '["4"]'));
  });

  test("with -l", async () => {
    expect(await xs(["-l", "-e", "a:; a,gets"], { input: "a\nb\nc\nd\n" })).toEqual(prints("ab", "cd"));
  });

  test("and can seek only when it is a file", async () => {
    const workspace = new Workspace({ f: "one\ntwo\n" });
    expect(await workspace.sh("xs -e 'gets; 1 seek 0; gets' < f")).toEqual(prints("one", "ne"));
    expect((await workspace.sh("cat f | xs -e '1 seek 0'")).stderr).toMatch(/^io error: cannot seek in standard input/);
    expect(await workspace.sh(`xs -e 'puts "abc"; 1 seek 1; "X" write 1' > g; cat g`)).toEqual(prints("aXc"));
  });
});
