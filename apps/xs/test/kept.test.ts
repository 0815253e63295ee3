import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { prints, Workspace } from "./command.js";

const KEPT = "../home/kept";

describe("kept variables", () => {
  test("outlive their process", async () => {
    const workspace = new Workspace();
    await workspace.xs(["-e", "a:2**70; A:{x:; y:; x-y}; keep `a; keep `A"]);
    expect(await workspace.xs(["-e", "kept; recall `a; recall `A; a; 5 A 3; forget `a; kept"])).toEqual(
      prints('["A" "a"]', "1180591620717411303424", "2", '["A"]'),
    );
  });

  test("go to the usual state folder without XS_HOME", async () => {
    const workspace = new Workspace();
    await workspace.xs(["-e", "v:1; keep `v"], { env: { XS_HOME: "", XDG_STATE_HOME: workspace.path("state") } });
    expect(workspace.list("state/xs/kept")).toEqual(["v.kept"]);
  });

  test("survive several processes at once", async () => {
    const workspace = new Workspace();
    const program = (n: number) =>
      `own${n}:${n}; 30 do (shared:2000#${n}; keep \`shared; keep \`own${n}; recall \`shared; assert 1=len uniq shared)`;
    const outcomes = await Promise.all([1, 2, 3, 4].map((n) => workspace.xs(["-e", program(n)])));
    expect(outcomes).toEqual(Array(4).fill(prints()));
    expect(await workspace.xs(["-e", "kept"])).toEqual(prints('["own1" "own2" "own3" "own4" "shared"]'));
  });

  test("survive a kill while they are being written", async () => {
    const workspace = new Workspace();
    for (const delay of [5, 30, 70]) {
      const running = workspace.start(["-e", 'v:1000000#"ab"; keep `v; puts "kept"; (1b) do (keep `v)']);
      await running.printed("kept");
      await sleep(delay);
      running.child.kill("SIGKILL");
      await running.ended;
      expect(await workspace.xs(["-e", "recall `v; len v; kept"])).toEqual(prints("1000000", '["v"]'));
    }
  });

  test.each([
    ["recall `v", 1, /^data error: .*v is damaged.*v\.kept\.damaged-/],
    ["v:2; keep `v", 0, /^warn: .*v is damaged/],
    ["forget `v", 0, /^warn: .*v is damaged/],
    ["kept", 0, /^warn: .*v is damaged/],
  ])("%s reports a damaged file and sets it aside", async (program, status, message) => {
    const workspace = new Workspace();
    await workspace.xs(["-e", "v:[1 2 3]; keep `v"]);
    const damaged = workspace.read(`${KEPT}/v.kept`).replace("1,2,3", "1,7,3");
    workspace.write(`${KEPT}/v.kept`, damaged);
    expect(await workspace.xs(["-e", program])).toMatchObject({ status, stderr: expect.stringMatching(message) });
    const aside = workspace.list(KEPT).filter((name) => name.includes("damaged"));
    expect(aside.map((name) => readFileSync(workspace.path(`${KEPT}/${name}`), "utf8"))).toEqual([damaged]);
  });

  test.each(["recall `v", "v:1; keep `v", "forget `v"])("%s leaves a newer format alone", async (program) => {
    const newer = '{"format":"xs-kept","version":2}\nanything';
    const workspace = new Workspace({ [`${KEPT}/v.kept`]: newer });
    expect((await workspace.xs(["-e", program])).stderr).toMatch(/^data error: .*a newer xs/);
    expect(workspace.read(`${KEPT}/v.kept`)).toBe(newer);
  });
});
