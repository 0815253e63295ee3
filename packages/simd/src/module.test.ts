import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { decodeBase64 } from "./base64.js";
import { hasSimd } from "./index.js";
import { LazyModule, onPath, TEXT_LOOPS } from "./internal.js";

afterEach(() => vi.unstubAllGlobals());

test("base64 of any length is decoded", () => {
  const decodes = (bytes) => Buffer.from(bytes).equals(decodeBase64(Buffer.from(bytes).toString("base64")));
  fc.assert(fc.property(fc.uint8Array(), decodes), { seed: 1 });
});

test("work adds up until it repays the start, but work that is too small never counts", () => {
  const module = new LazyModule(TEXT_LOOPS, 100);
  const answers = [60, 9, 9, 9, 9, 9, 40, 10, 9].map((work) => module.repays(work, 10));
  expect(answers).toEqual([false, false, false, false, false, false, true, true, false]);
});

test("a test can choose the path, whatever the size", () => {
  const module = new LazyModule(TEXT_LOOPS, 100);
  expect(onPath("simd", () => module.repays(1, 10))).toBe(true);
  expect(onPath("javascript", () => module.repays(1000))).toBe(false);
  expect([module.repays(1), module.repays(1000)]).toEqual([false, true]);
});

test("blocks keep their contents as the memory grows, and too large a block is refused", () => {
  const instance = new LazyModule(TEXT_LOOPS, 0).start();
  const first = instance.allocate(100);
  instance.bytes.fill(7, first, first + 100);
  const second = instance.allocate(1_000_000);
  instance.bytes.fill(7, second, second + 999_999);
  expect(instance.allocate(2 ** 31)).toBeUndefined();
  expect(instance.exports.countByte(first, second + 1_000_000, 7)).toBe(1_000_099);
});

test("a host that forbids WebAssembly is asked once", () => {
  const Module = vi.fn(
    class {
      constructor() {
        throw new Error("refused by the content security policy");
      }
    },
  );
  vi.stubGlobal("WebAssembly", { Module });
  const module = new LazyModule(TEXT_LOOPS, 0);
  expect([module.start(), module.start(), module.repays(1)]).toEqual([undefined, undefined, false]);
  expect(Module).toHaveBeenCalledTimes(1);
});

const ASK = `import("${new URL("../dist/index.js", import.meta.url)}").then((simd) => console.log(simd.hasSimd()))`;

test("it starts here, and not under --jitless", () => {
  expect(hasSimd()).toBe(true);
  expect(spawnSync(process.execPath, ["--jitless", "-e", ASK], { encoding: "utf8" }).stdout).toBe("false\n");
});

test.runIf(process.platform === "linux")("it does not start in too small an address space", () => {
  const script = 'ulimit -v 4000000; exec "$0" -e "$1"';
  const { stdout, status } = spawnSync("sh", ["-c", script, process.execPath, ASK], { encoding: "utf8" });
  // Later releases of Node can do without the 10 GB that guard a memory.
  expect(stdout).toMatch(process.versions.node.startsWith("20.") ? /^false\n$/ : /^(true|false)\n$/);
  expect(status).toBe(0);
});
