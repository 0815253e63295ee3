import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createXs } from "@xs-lang/xs";
import { describe, expect, onTestFinished, test } from "vitest";
import { configFolder, createNodeHost, stateFolder } from "./index.js";

function setUp() {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "xs-host-")));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const { files, store } = createNodeHost({ cwd, env: { XS_HOME: cwd } });
  return { files, store, at: (name: string) => join(cwd, name) };
}

describe("replace", () => {
  test("keeps the mode and follows links, even to a file that is not there yet", () => {
    const { files, at } = setUp();
    fs.writeFileSync(at("real"), "old", { mode: 0o751 });
    fs.symlinkSync("real", at("link"));
    fs.symlinkSync("later", at("dangling"));
    for (const path of ["link", "dangling"]) files.replace(path, (writer) => writer.write("new"));
    expect([files.readText("real"), files.readText("later")]).toEqual(["new", "new"]);
    expect(fs.statSync(at("real")).mode & 0o777).toBe(0o751);
    expect(fs.readlinkSync(at("link"))).toBe("real");
  });

  test("leaves the old file and nothing else when it fails part way", () => {
    const { files, at } = setUp();
    fs.writeFileSync(at("f"), "old");
    const failing = () =>
      files.replace("f", (writer) => {
        writer.write("x".repeat(100_000));
        throw new Error("midway");
      });
    expect(failing).toThrow("midway");
    expect([fs.readdirSync(at(".")), files.readText("f")]).toEqual([["f"], "old"]);
  });

  test("writes a long text whole, wherever its pairs of surrogates fall", () => {
    const { files } = setUp();
    const text = `a${"😀".repeat(600_000)}`;
    files.replace("f", (writer) => writer.write(text));
    expect(files.readText("f") === text).toBe(true);
  });

  test.each([
    [".", "it is a folder"],
    ["", "no such file"],
    ["no/f", "no such file"],
    ["new/", "folder"],
    ["a\0b", "null character"],
  ])("refuses %j", (path, reason) => {
    const { files, at } = setUp();
    expect(() => files.replace(path, () => {})).toThrow(reason);
    expect(fs.readdirSync(at("."))).toEqual([]);
  });
});

test("a reader sees what an open writer holds back", () => {
  const { files } = setUp();
  const writer = files.openWriter("f", false);
  writer.write("held");
  expect(files.readText("f")).toBe("held");
  writer.close();
});

test("seeking keeps the encoding and passes over the mark", () => {
  const { files, at } = setUp();
  fs.writeFileSync(at("f"), "\ufeffabc", "utf16le");
  const reader = files.openText("f");
  const textFrom = (position: number) => {
    reader.seek?.(position);
    return reader.read();
  };
  expect([4, 0, 99].map(textFrom)).toEqual(["bc", "abc", undefined]);
  reader.close();
});

test("a host that can be interrupted stops waiting for a named pipe, or reads it once a writer comes", () => {
  const { at } = setUp();
  execFileSync("mkfifo", [at("p")]);
  let asksLeft = 20;
  const xs = createXs({ host: createNodeHost({ cwd: at("."), interrupted: () => --asksLeft < 0 }) });
  expect(() => xs.run('readl "p"')).toThrow(expect.objectContaining({ kind: "interrupt" }));
  asksLeft = 2000;
  spawn("sh", ["-c", "sleep 0.1; echo late > p"], { cwd: at(".") });
  expect(xs.evaluate('readl "p"')).toEqual(["late"]);
});

test("find gives a file's real path, from beside another if asked", () => {
  const { files, at } = setUp();
  fs.mkdirSync(at("lib"));
  fs.writeFileSync(at("lib/a.xs"), "");
  fs.symlinkSync("lib", at("alias"));
  expect([files.find("alias/a.xs"), files.find("a.xs", "lib/main.xs")]).toEqual([at("lib/a.xs"), at("lib/a.xs")]);
  expect([files.find("a.xs"), files.find("lib"), files.find("a\0")]).toEqual([undefined, undefined, undefined]);
});

describe("the store", () => {
  test("keeps names apart on any file system, and inside its folder", () => {
    const { store, at } = setUp();
    const names = ["a", "A", "../x", "%41", "é"];
    for (const name of names) store.set(name, name);
    expect(names.map((name) => store.get(name))).toEqual(names);
    expect(store.names().sort()).toEqual(names.toSorted());
    expect(new Set(fs.readdirSync(at("kept")).map((file) => file.toLowerCase())).size).toBe(names.length);
  });

  test("does not set aside an entry that another process has mended", () => {
    const { store } = setUp();
    store.set("v", "mended");
    expect([store.setAside("v", "damaged"), store.get("v")]).toEqual([undefined, "mended"]);
  });
});

test("hasRoom keeps to the ceiling, and does not count garbage", () => {
  const { hasRoom } = createNodeHost();
  const ceiling = 200e6;
  const held = [new Uint8Array(150e6)];
  expect([hasRoom(1e6, "buffers", ceiling), hasRoom(120e6, "buffers", ceiling)]).toEqual([true, false]);
  held.pop();
  expect(hasRoom(120e6, "buffers", ceiling)).toBe(true);
  expect(hasRoom(2 ** 50, "heap", Infinity)).toBe(false);
});

test.runIf(process.platform === "linux")("the folders follow XS_HOME, then XDG, then the home", () => {
  const folders = (env: Record<string, string>) => [stateFolder(env), configFolder(env)];
  const xdg = { HOME: "/h", XDG_STATE_HOME: "/s", XDG_CONFIG_HOME: "/c" };
  expect(folders({ ...xdg, XS_HOME: "/x" })).toEqual(["/x", "/x"]);
  expect(folders(xdg)).toEqual(["/s/xs", "/c/xs"]);
  expect(folders({ HOME: "/h", XDG_STATE_HOME: "relative" })).toEqual(["/h/.local/state/xs", "/h/.config/xs"]);
});
