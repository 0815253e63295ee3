// Holds the two promises against every release: programs keep working, and what was stored still opens.
// Each folder of fixtures was written by that release. Never regenerate one.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { COMMAND } from "../../apps/xs/test/command.js";
import { ROOT } from "../../scripts/workspace.mjs";
import { brokenDeclarations, brokenLines } from "./records.js";

const FIXTURES = join(import.meta.dirname, "fixtures");
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

function xs(args: string[], env = {}) {
  return execFileSync(process.execPath, [COMMAND, ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
    stdio: "pipe",
  });
}

describe.each(readdirSync(FIXTURES))("release %s", (release) => {
  const folder = join(FIXTURES, release);

  // Another test holds api/ to the build.
  test.each(readdirSync(join(folder, "api")))("all of api/%s is still there", (name) => {
    const broken = name === "words.txt" || name === "options.txt" ? brokenLines : brokenDeclarations;
    expect(broken(read(folder, "api", name), read(ROOT, "api", name))).toEqual([]);
  });

  test("its kept variables open whole", () => {
    const home = mkdtempSync(join(tmpdir(), "xs-promise-"));
    onTestFinished(() => rmSync(home, { recursive: true }));
    cpSync(join(folder, "state"), home, { recursive: true });
    const program = "digits 0n; (v:; recall v; puts repr ..v) each [`table `lists `object]";
    expect(xs(["-e", program], { XS_HOME: home })).toBe(read(folder, "kept.txt"));
    expect(xs(["-e", 'recall `object; puts "greet" send object; drop'], { XS_HOME: home })).toBe("hello\n");
  });

  const written = readdirSync(join(folder, "data")).filter((name) => !name.endsWith(".txt"));
  test.each(written)("the %s that it wrote reads as it did", (name) => {
    const program = "digits 0n; puts repr `L of";
    expect(xs(["-i", join(folder, "data", name), "-e", program])).toBe(read(folder, "data", `${name}.txt`));
  });
});

describe("the comparison of records", () => {
  const released = "export interface A {\n    a: B;\n}\nexport function f(x: number): A;\nexport type T = B | C;\n";

  test("allows additions", () => {
    const grown = released.replace("a: B;", "a: B;\n    b?: C;").replace("B | C", "B | D | C");
    expect(brokenDeclarations(released, `${grown}export const g: A;\n`)).toEqual([]);
    expect(brokenLines("m: f x:L -> Z\n--to a|b\n", "m: f x:L|D -> Z\nm: g -> Z\n--to a|b|c\n")).toEqual([]);
  });

  test.each([
    ["a member that is gone", released.replace("    a: B;\n", "")],
    ["a member that has moved", `${released.replace("    a: B;\n", "")}export interface Z {\n    a: B;\n}\n`],
    ["a changed parameter", released.replace("x: number", "x: string")],
    ["a narrower type", released.replace("B | C", "B")],
  ])("finds %s", (_, now) => expect(brokenDeclarations(released, now)).toHaveLength(1));

  test("finds a word that takes less", () => {
    expect(brokenLines("m: f x:L|D -> Z\n", "m: f x:L -> Z\n")).toEqual(["m: f x:L|D -> Z"]);
  });
});
