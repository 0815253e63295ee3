import { describe, expect, test } from "vitest";
import { prints, Workspace, xs } from "./command.js";

describe("the plain prompt, fed by a pipe", () => {
  test("prints the whole stack after each entry, and no prompt", async () => {
    expect(await xs([], { input: '1\n\n"a"\r\nx:\n' })).toEqual(prints("0: 1", "1: 1", '0: "a"', "0: 1"));
  });

  test("reads on while a bracket or a string is open", async () => {
    expect(await xs([], { input: 'len [1\n2]\nf:(\nlen "a\nb"\n); f' })).toEqual(prints("0: 2", "1: 2", "0: 3"));
  });

  test("takes a failed entry back and carries on", async () => {
    const { stdout, stderr, status } = await xs([], { input: "x:1; 5\ndrop; x:2; nope\nx\n" });
    expect([stdout, status]).toEqual(["0: 5\n1: 5\n0: 1\n", 0]);
    expect(stderr).toMatch(/^name error: /);
  });

  test("reports an entry that never closes", async () => {
    expect((await xs([], { input: "(1\n" })).stderr).toMatch(/^syntax error: /);
  });

  test("shares its input with gets", async () => {
    expect(await xs([], { input: "gets\nsome text\nlen\n" })).toEqual(prints('0: "some text"', "0: 9"));
  });

  test("leaves on exit", async () => {
    expect(await xs([], { input: "7\nexit\n2\n" })).toEqual(prints("0: 7"));
    expect(await xs([], { input: "exit 3\n2\n" })).toEqual({ ...prints(), status: 3 });
  });

  test("starts with the inputs under --plain", async () => {
    const workspace = new Workspace({ "a.json": "[1,2]" });
    expect(await workspace.xs(["--plain", "-i", "a.json"], { input: "sum\n" })).toEqual(prints("0: 3"));
  });

  test("answers an entry before the next has come, and gives 130 on Ctrl-C", async () => {
    const running = new Workspace().start([]);
    running.child.stdin.write("1+1\n");
    await running.printed("0: 2\n");
    running.child.kill("SIGINT");
    expect((await running.ended).status).toBe(130);
  });
});

describe("init.xs", () => {
  test("runs before the prompt, and not before a program", async () => {
    const workspace = new Workspace({ "../home/init.xs": "answer:42;" });
    expect(await workspace.xs([], { input: "answer\n" })).toEqual(prints("0: 42"));
    expect(await workspace.xs(["-e", "defined `answer"])).toEqual(prints("0b"));
  });

  test("is found in the usual folder for settings", async () => {
    const workspace = new Workspace({ "config/xs/init.xs": "answer:42;" });
    const env = { XS_HOME: "", XDG_CONFIG_HOME: workspace.path("config") };
    expect(await workspace.xs([], { input: "answer\n", env })).toEqual(prints("0: 42"));
  });

  test("may fail without costing the prompt", async () => {
    const { stdout, stderr } = await new Workspace({ "../home/init.xs": "nope" }).xs([], { input: "1\n" });
    expect([stdout, stderr]).toEqual(["0: 1\n", expect.stringContaining("init.xs:1:1")]);
  });
});
