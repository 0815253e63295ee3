// What the command owes to the processes and the files around it.

import { chmodSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { isInstalled, prints, sh, Workspace } from "./command.js";

const isLinux = process.platform === "linux";
const NO_WORDS = 'export default { name: "none", words: [] };';

describe.each([
  ["SIGINT", 130],
  ["SIGTERM", "SIGTERM"],
  ["SIGHUP", "SIGHUP"],
  ["SIGKILL", "SIGKILL"],
] as const)("%s", (signal, status) => {
  async function stop(workspace: Workspace, args: string[], cue: string): Promise<void> {
    const running = workspace.start(args);
    await running.printed(cue);
    running.child.kill(signal);
    expect((await running.ended).status).toBe(status);
  }

  test("leaves a file that was being replaced as it was, with nothing beside it", async () => {
    const workspace = new Workspace({ f: "old" });
    await stop(workspace, ["-o", "f", "-t", "lines", "-e", "(n:; if n=50000 (puts n) (); n)'from 0"], "50000");
    expect([workspace.list(), workspace.read("f")]).toEqual([["f"], "old"]);
  });

  test("loses nothing that a handle was given before the last output", async () => {
    const workspace = new Workspace();
    await stop(workspace, ["-e", 'h:`w open "f"; 999 do ("x" write h); puts "ready"; (1b) do ()'], "ready");
    expect(workspace.read("f")).toBe("x".repeat(999));
  });
});

test("what a handle is given reaches its file during long work", async () => {
  const workspace = new Workspace({ f: "" });
  workspace.start(["-e", 'h:`a open "f"; 999 do ("x" write h); (1b) do ()']);
  await vi.waitFor(() => expect(workspace.read("f")).toHaveLength(999), { timeout: 30_000 });
});

describe("a file that is replaced", () => {
  /** Python can set and show both, where the usual tools may not be installed. */
  const ATTRIBUTES = `
import os, struct, sys
if sys.argv[1] == "set":
    entries = [(1, 6, -1), (2, 6, 4321), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
    os.setxattr(sys.argv[2], sys.argv[3], struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *e) for e in entries))
print(oct(os.stat("f").st_mode), sorted((name, os.getxattr("f", name)) for name in os.listxattr("f")))`;

  test.runIf(isLinux && isInstalled("python3")).each([
    ["keeps its ACL", "f system.posix_acl_access"],
    ["keeps its extended attributes", "f user.origin"],
    ["does not gain its folder's ACL", ". system.posix_acl_default"],
  ])("%s", async (_, attribute) => {
    const workspace = new Workspace({ f: "old", "attributes.py": ATTRIBUTES });
    const before = await workspace.sh(`python3 attributes.py set ${attribute}`);
    const { ino } = statSync(workspace.path("f"));
    expect(before).toMatchObject({ stderr: "", status: 0 });
    expect(await workspace.sh(`xs -e '"new" writel "f"' && python3 attributes.py show`)).toEqual(before);
    expect([workspace.read("f"), statSync(workspace.path("f")).ino === ino]).toEqual(["new\n", false]);
  });

  test.each([
    ["in a read-only folder", 0o555],
    ["in a sticky folder", 0o1777],
    ["in a shared folder", 0o777],
  ])("may be another's, %s", async (_, mode) => {
    const nobody = `if (process.getuid() === 0) { process.setgid(65534); process.setuid(65534); } ${NO_WORDS}`;
    const workspace = new Workspace({ "d/f": "the old text", "nobody.mjs": nobody });
    const { uid } = statSync(workspace.path("d/f"));
    chmodSync(dirname(workspace.folder), 0o755);
    chmodSync(workspace.path("d/f"), 0o666);
    chmodSync(workspace.path("d"), mode);
    const failed = await workspace.xs(["-m", "./nobody.mjs", "-e", `((raise)'from 0) writel "d/f"`]);
    const afterFailure = workspace.read("d/f");
    const outcome = await workspace.xs(["-m", "./nobody.mjs", "-e", '"new" writel "d/f"']);
    chmodSync(workspace.path("d"), 0o755);
    expect([failed.status, afterFailure, outcome]).toEqual([1, "the old text", prints()]);
    expect([workspace.list("d"), workspace.read("d/f"), statSync(workspace.path("d/f")).uid]).toEqual([
      ["f"],
      "new\n",
      uid,
    ]);
  });

  test("may have any name, and if new and large has the usual mode", async () => {
    const name = `-f $(touch x) "a';`;
    const workspace = new Workspace({ usual: "" });
    for (const size of [9e6, 3]) {
      expect(await workspace.xs(["-e", `${size} rep "a"`, "-t", "lines", `--output=${name}`])).toEqual(prints());
      expect(statSync(workspace.path(name))).toMatchObject({
        size: size + 1,
        mode: statSync(workspace.path("usual")).mode,
      });
    }
    expect(workspace.list()).toEqual([name, "usual"]);
  });
});

describe.runIf(isLinux)("a stream that other processes share stays blocking", () => {
  const O_NONBLOCK = 0o4000;
  /** Ends with the flags that the shell sees on its input and output, as a neighbour would. */
  const whileRunning = (command: string): string =>
    `{ ${command} <&0 & until [ -e ready ]; do sleep 0.05; done; me=$BASHPID; cat /proc/$me/fdinfo/[01] > flags; kill $!; }`;
  const PROGRAM = `-e 'gets; puts 99999 rep "x"; [1] writel "ready"; (1b) do ()'`;

  test.each([
    ["a pipe", `echo a | ${whileRunning(`xs ${PROGRAM}`)} | cat`],
    ["a pipe that a module logs to", `echo a | ${whileRunning(`xs -m ./log.mjs ${PROGRAM}`)} | cat`],
    ["a socket", whileRunning(`xs ${PROGRAM}`)],
  ])("%s", async (_, line) => {
    const workspace = new Workspace({ "log.mjs": `console.log("hello"); ${NO_WORDS}` });
    await workspace.sh(line);
    const flags = Array.from(workspace.read("flags").matchAll(/^flags:\s*(\d+)/gm), (match) => match[1]);
    expect(flags.map((octal) => Number.parseInt(octal, 8) & O_NONBLOCK)).toEqual([0, 0]);
  });
});

test("all that a module logs reaches a slow reader, in order with the program's output", async () => {
  const module = `import { word } from "@xs-lang/core";
    const run = () => { console.log("x".repeat(300000)); console.error("y"); };
    export default { name: "log", words: [word({ name: "shout", signature: "shout ->", summary: "", examples: [], run })] };`;
  const line =
    "xs -m ./log.mjs -e '99 do (puts 1); shout; 2' 2>&1 | (sleep 1; uniq | awk '{ print length, substr($0, 1, 1) }')";
  expect(await new Workspace({ "log.mjs": module }).sh(line)).toEqual(prints("1 1", "300000 x", "1 y", "1 2"));
});

test("link/.. is the folder above the link's target, wherever a path is taken", async () => {
  const workspace = new Workspace({
    "a.xs": 'puts "wrong"',
    "real/a.xs": 'puts "right"',
    "real/b.xs": 'include "a.xs"',
    "real/m.mjs": NO_WORDS,
    "real/sub/.keep": "",
  });
  const line = `set -e; ln -s real/sub link; ln -s link/../new alias
    xs link/../b.xs
    xs -m link/../m.mjs -e 'include "link/../a.xs"; [1] writel "alias"; [2] writel "link/../sub/f"'
    XS_HOME=link/../state xs -e 'v:1; keep \`v'
    cat real/new real/sub/f; ls real/state/kept`;
  expect(await workspace.sh(line)).toEqual(prints("right", "right", "1", "2", "v.kept"));
});

describe("seek where writing only appends", () => {
  const refusal = { status: 1, stderr: expect.stringContaining("opened to append") };

  test("is refused on a handle, unless it is to the end", async () => {
    const workspace = new Workspace({ f: "abc" });
    const program = 'h:`a open "f"; "d" write h; 4 seek h; "e" write h; 0 seek h; "X" write h';
    expect(await workspace.xs(["-e", program])).toMatchObject(refusal);
    expect(workspace.read("f")).toBe("abcde");
  });

  test.runIf(isLinux)("is refused after >>", async () => {
    expect(await sh("echo abc > f; xs -e '0 seek 1' >> f")).toMatchObject(refusal);
    expect(await sh(`echo abc > f; xs -e '1 seek 1; "X" write 1' 1<> f; cat f`)).toEqual(prints("aXc"));
  });
});

test.runIf(isInstalled("python3"))("a small workbook whose elements never close is a limit error", async () => {
  const nest = `import zipfile
old = zipfile.ZipFile("a.xlsx")
with zipfile.ZipFile("b.xlsx", "w", zipfile.ZIP_DEFLATED) as new:
    for name in old.namelist(): new.writestr(name, "<a>" * 3000000 if "sheet1" in name else old.read(name))`;
  const line = "xs -e 1 -o a.xlsx; python3 nest.py; NODE_OPTIONS=--max-old-space-size=64 xs -i b.xlsx -e len";
  const { stderr, status } = await new Workspace({ "nest.py": nest }).sh(line);
  expect([stderr.split(":")[0], status]).toEqual(["limit error", 1]);
});

test("filling a heap whose young generation is the larger part is a limit error", async () => {
  const node = "node --max-heap-size=260 --max-semi-space-size=64";
  const { stderr, status } = await sh(`${node} "$(command -v xs)" -e 'x:0; (1b) do (x::[x])'`);
  expect([stderr.split(":")[0], status]).toEqual(["limit error", 1]);
});

test.each(["upper t", "rev t", "neg b"])("filling the heap with %s in compiled code is a limit error", async (made) => {
  const program = `t:200000#"ab"; b:2**2000000; s:[]; 100000 do (s::s,[(${made}).])`;
  const { stderr, status } = await sh(`NODE_OPTIONS=--max-old-space-size=64 xs -e '${program}'`);
  expect([stderr.split(":")[0], status]).toEqual(["limit error", 1]);
});
