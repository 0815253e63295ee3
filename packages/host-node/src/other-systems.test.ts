// Systems that the tests do not run on, as far as stand-ins can show them.

import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import tty from "node:tty";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createNodeHost } from "./index.js";

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

/** Replaces a file where no shell can be run, and tells what became of it. */
function replaceWithoutTools(mode: number, prepare = (_file: string) => {}) {
  const cwd = fs.mkdtempSync(join(tmpdir(), "xs-host-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const file = join(cwd, "f");
  fs.writeFileSync(file, "the old text");
  fs.chmodSync(file, mode);
  const before = fs.statSync(file);
  vi.spyOn(childProcess, "spawnSync").mockImplementation(failing("ENOENT"));
  prepare(file);
  syncBuiltinESMExports();
  createNodeHost({ cwd }).files.replace("f", (writer) => writer.write("new"));
  const after = fs.statSync(file);
  expect([fs.readdirSync(cwd), fs.readFileSync(file, "utf8"), after.mode]).toEqual([["f"], "new", before.mode]);
  return after.ino === before.ino ? "overwritten" : "renamed over";
}

test.runIf(process.platform === "linux")("without GNU's tools, a mode that may stand for an ACL is not copied", () => {
  expect([0o644, 0o600, 0o660].map((mode) => replaceWithoutTools(mode))).toEqual([
    "renamed over",
    "renamed over",
    "overwritten",
  ]);
});

test("macOS has no file without a name, until one is removed", () => {
  vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  expect(replaceWithoutTools(0o660)).toBe("renamed over");
});

test("a file that is mounted in its place is overwritten", () => {
  expect(replaceWithoutTools(0o644, () => vi.spyOn(fs, "renameSync").mockImplementation(failing("EBUSY")))).toBe(
    "overwritten",
  );
});

test("a file is not overwritten with more than its disk can take", () => {
  let path = "";
  const prepare = (file: string) => {
    path = file;
    fs.writeFileSync(file, "o");
    vi.spyOn(fs, "renameSync").mockImplementation(failing("EBUSY"));
    vi.spyOn(fs, "statfsSync").mockReturnValue({ blocks: 9, bsize: 512, bfree: 0, bavail: 0 });
  };
  expect(() => replaceWithoutTools(0o644, prepare)).toThrow("the disk is full");
  expect(fs.readFileSync(path, "utf8")).toBe("o");
});

test("a Windows console is written through Node's terminal stream", () => {
  const written: string[] = [];
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.spyOn(tty, "isatty").mockReturnValue(true);
  vi.spyOn(tty, "WriteStream").mockImplementation(
    class {
      write = (bytes) => written.push(String(bytes));
    },
  );
  const host = createNodeHost();
  host.stdout.write("é┤");
  host.flush();
  expect(written).toEqual(["é┤"]);
});
