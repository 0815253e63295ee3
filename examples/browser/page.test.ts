import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const executablePath = spawnSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).stdout.trim();
const HOT = "n:0; 5000 do (n::n+2); n; sum 2*til 100000";

describe.skipIf(executablePath === "")("in Chromium", () => {
  let browser: Browser;
  let address: string;

  beforeAll(async () => {
    const server = spawn(process.execPath, ["serve.mjs", "0"], { cwd: import.meta.dirname });
    address = String((await once(server.stdout, "data"))[0]).trim();
    return () => server.kill();
  });
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => browser?.close());

  /** The page, served with these headers. It notes whether each attempt to generate code was allowed. */
  async function open(headers: Record<string, string> = {}): Promise<Page> {
    const page = await browser.newPage();
    const crashes: Error[] = [];
    page.on("pageerror", (error) => crashes.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(crashes).toEqual([]);
    });
    await page.route(address, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, headers: { ...response.headers(), ...headers } });
    });
    await page.addInitScript(`
      globalThis.attempts = [];
      globalThis.Function = new Proxy(Function, {
        construct(target, args) {
          attempts.push("forbidden");
          const made = new target(...args);
          attempts[attempts.length - 1] = "allowed";
          return made;
        },
      });`);
    await page.goto(address);
    return page;
  }

  async function type(page: Page, program: string) {
    await page.fill("#program", program);
    const [stack, printed, error] = await Promise.all(
      ["#stack", "#printed", "#error"].map((id) => page.textContent(id)),
    );
    return { stack, printed, error };
  }

  test("shows the stack, output and errors of what is typed, as text", async () => {
    const page = await open();
    expect(await page.textContent("#stack")).toBe("1: [0 1 4 9 16 25 36 49 64 81]\n0: 285");
    expect(await type(page, 'puts "<b>hi</b>"; "a"@fromyaml "a: [1, 2]"; 2**70')).toEqual({
      stack: "1: [1 2]\n0: 1180591620717411303424",
      printed: "<b>hi</b>\n",
      error: "",
    });
    expect((await type(page, '1+"a"')).error).toMatch(/^type error: .*\n {2}at input:1:2/);
    expect((await type(page, 'readl "notes.txt"')).error).toMatch(/^io error/);
    for (const runaway of ["(1b) do (0; drop)", "f:(1+f); f", "til 1e9"]) {
      expect((await type(page, runaway)).error).toMatch(/^limit error/);
    }
  });

  test.each([
    ["allowed", "script-src 'self' 'unsafe-eval'"],
    ["forbidden", "default-src 'self'"],
  ])("runs hot code where eval is %s", async (verdict, policy) => {
    const page = await open({ "content-security-policy": policy });
    expect(await type(page, HOT)).toEqual({ stack: "1: 10000\n0: 9999900000", printed: "", error: "" });
    expect(new Set(await page.evaluate(() => Reflect.get(globalThis, "attempts")))).toEqual(new Set([verdict]));
  });
});
