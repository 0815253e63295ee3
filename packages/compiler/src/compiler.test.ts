import { execFileSync } from "node:child_process";
import { broadcast2, operator, show, word } from "@xs-lang/core";
import { createInterpreter, type InterpreterOptions } from "@xs-lang/runtime";
import { testCases } from "@xs-lang/testing";
import { standardModules } from "@xs-lang/xs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { COMMAND } from "../../../apps/xs/test/command.js";
import { compiler } from "./index.js";

function run(program: string, options: InterpreterOptions = {}): string {
  const xs = createInterpreter({ compiler, ...options, modules: [...standardModules, ...(options.modules ?? [])] });
  xs.run(program);
  return show(xs.stack.pop());
}

/** The sources given to `new Function` from now on. */
function watchGeneratedCode(): string[] {
  const sources: string[] = [];
  const construct = (target: FunctionConstructor, args: string[]) => {
    sources.push(args.join("\n"));
    return new target(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return sources;
}

afterEach(() => vi.unstubAllGlobals());

describe("changes while code is hot", () =>
  testCases(`
xs> op:(1+); s:0; i:0; (i<900) do (s::s+last [2 op 3]; i::i+1; when i==300 (op::{*.}); when i==600 (op::7)); s
0: 3900
xs> bump:(n::n+step); work:(n:0; step:; 1000 do (bump); n); (work 2),work 0.5
0: [2000 500.00000]
xs> f:(v:; eval "v::v+1"; v); sum f'til 1000
0: 500500
xs> p:1; 500 do (p::p*3); p==3**500
0: 1b
xs> s:0; (v:; s::s+v) each (til 500),0.5,0n; s
0: 0N
xs> (v:; 10%v-700)'til 1000
error: domain
xs> f:(n:; if n==0 (x) (x:n; f n-1)); x:0; sum f'til 300
0: 299
xs> v:til 5000; (sum (2**41)*v*v),max sums v-2500
0: [91598483023158312960000 -2500]
xs> v:til 5000; sum (where 0=v mod 2)@v+1; avg (where v<0)@v; last (v-1)@v
2: 6250000
1: 0N
0: 4998
`));

describe("a contributed word", () => {
  function counted() {
    const calls = { count: 0 };
    const inner = broadcast2(Math.hypot);
    const run = (...args: Parameters<typeof inner>) => {
      calls.count++;
      return inner(...args);
    };
    const definition = { name: "hypot", signature: "a:any hypot b:any -> R", summary: "", examples: [] } as const;
    const hypot = operator({
      ...definition,
      effects: "none",
      run: Object.assign((a, b) => run(a, b), { kernel: inner.kernel }),
    });
    const three = word({ name: "three", signature: "three -> Z", summary: "", examples: [], run: () => 3 });
    return { calls, modules: [{ name: "geometry", words: [hypot, three] }] };
  }

  test.each([
    ["a loop", "s:0; 9000 do (s::s+3 hypot 4); s"],
    ["recursion", "f:(n:; if n==0 (3 hypot 4) (sum f'9#n-1)); (9000%6561.0)*f 4"],
    ["a def word", 'f def "a:Z -> r:R" (r:a hypot 4); sum f\'9000#3'],
    ["a stream", "sum (4 hypot)'stream 9000#3"],
    ["a loop that spreads a list", "s:0; ([`a `b]:^; s::s+a hypot b) each 9000#[[3 4]]; s"],
    ["try", "s:0; 9000 do (try (s::s+3 hypot 4) (drop)); s"],
    ["amend", "v:[0]; 9000 do (v::0 amend (+. 3 hypot 4) v); first v"],
    ["and", "s:0; 9000 do (when ((s gq 0) and (s::s+3 hypot 4; 1b)). ()); s"],
    ["a loop over a string", 's:0; 3000 do ((drop; s::s+3 hypot 4) each "abc"); s'],
    ["recursion with fmt and puts", 'f:(n:; if n==0 (puts fmt "{n}"; 3 hypot 4) (sum f\'9#n-1)); (9000%6561.0)*f 4'],
    ["a loop with eval", 's:0; 9000 do (a:0; eval "a::3"; s::s+a+(3 hypot 4)-3); s'],
    ["a loop with a word of unknown effects", "s:0; 9000 do (s::s+4 hypot three); s"],
    ["a loop that calls a function from a list", "fs:[(1+) (+. 1)]; (i:; f:i@fs; f 2; drop; 3 hypot 4)'til 9000; sum"],
  ])("is inlined in %s", (_, program) => {
    const { calls, modules } = counted();
    expect(run(program, { modules, host: { stdout: { write() {} } } })).toBe("45000.00000");
    expect(calls.count).toBeLessThan(500);
  });

  test("is fused", () => {
    const { calls, modules } = counted();
    expect([run("sum 4 hypot 1+9000#2", { modules }), calls.count]).toEqual(["45000.00000", 0]);
  });

  test("that declares no effects runs exactly as often as the program says", () => {
    let calls = 0;
    const tick = word({ name: "tick", signature: "tick -> Z", summary: "", examples: [], run: () => ++calls });
    expect([run("sum (drop; tick)'til 1000", { modules: [{ name: "clock", words: [tick] }] }), calls]).toEqual([
      "500500",
      1000,
    ]);
  });
});

describe("is not left to the interpreter", () => {
  const compiled = word({
    name: "compiled",
    signature: "compiled -> Z",
    summary: "",
    examples: [],
    effects: "none",
    run: (machine) => Number(machine.isInCompiledCode),
  });

  test.each([
    ["a function from a table", "fs:[(compiled) (0+compiled) (1*compiled)]", "f:(i mod 3)@fs; f"],
    ["a fresh closure", "", "g:i curry (drop; compiled); f:g compose (); f"],
    ["a loop over a fresh closure", "", "f:i curry (drop; drop; compiled); first f'til 3"],
    ["a method", 'os:[dict ["m" (drop; compiled)] dict ["m" (o:; compiled)]]', '"m" send (i mod 2)@os'],
    ["with", "", '(dict ["w" i]) with (compiled+w-i)'],
    ["the handler of a raise", "", 'try (raise fmt "{i}") (drop; compiled)'],
    ["the handler of a word's error", "", "try (i%0) (drop; compiled)"],
    ["the way back from 900 calls deep", "f:(n:; if n==0 (1) (compiled*f n-1))", "f 900"],
  ])("%s", (_, setUp, round) => {
    const program = `${setUp}; sum 1000 tail (i:; ${round})'til 2000`;
    expect(run(program, { modules: [{ name: "probe", words: [compiled] }] })).toBe("1000");
  });
});

describe("recursion deeper than JavaScript's stack", () =>
  testCases(`
xs> f:(n:; if n==0 (0) (n+f n-1)); f'[300 90000 5000 90000]
0: [45150 4050045000 12502500 4050045000]
xs> deep:200 do (1 enlist) 7; f:(n:; if n==0 (0) ((f n-1)+len tojson deep)); f 8000
0: 3208000
xs> f:(n:; if n<1 (0) (1+f n-1)); g:(k:; if k<1 (f 5000) (first (drop; g k-1)'from 0)); g 350
0: 5000
xs> f:(n:; 1+f n+1); f 0
error: limit
`));

test("a program with ever more functions compiles only a share of them", () => {
  const sources = watchGeneratedCode();
  expect(run(`t:0; (i:; f:parse fmt "t::t+{i}"; 60 do (f)) each til 3000; t`)).toBe("269910000");
  expect(sources.length).toBeLessThan(1000);
});

test("a wide product that is reduced at once makes no bigint", () => {
  const program = "h:1; 5000 do (h::(12345+h*1103515245) mod 2147483648; h::4294967295 band h*16777619); h";
  let expected = 1n;
  for (let i = 0; i < 5000; i++)
    expected = (((12345n + expected * 1103515245n) % 2147483648n) * 16777619n) & 4294967295n;
  const made = vi.fn(BigInt);
  vi.stubGlobal("BigInt", made);
  expect(run(program)).toBe(`${expected}`);
  expect(made.mock.calls.length).toBeLessThan(2000);
});

test("a literal over the limit is no error while its branch does not run", () => {
  const program = `sum (v:; if v<0 (${"9".repeat(40)}) (v))'til 1000`;
  expect(run(program, { limits: { bits: 64 } })).toBe("499500");
});

test("generated code holds none of a program's text", () => {
  const sources = watchGeneratedCode();
  expect(run('secretName:0; 500 do (secretName::secretName+len "secretText*/",`S of `secretSymbol); secretName')).toBe(
    "12000",
  );
  expect(sources.join()).toContain("function entry");
  expect(sources.join()).not.toContain("secret");
});

test("compiled loops and recursion can be interrupted", () => {
  for (const program of ["(1b) do ()", "1000 do (1e12 do ())", "f:(n:; if n<2 (n) ((f n-1)+f n-2)); f 99"]) {
    let polls = 0;
    expect(() => run(program, { host: { interrupted: () => ++polls > 50 } })).toThrow("the program was stopped");
  }
});

test("where generated code is forbidden, it interprets", () => {
  const args = ["--disallow-code-generation-from-strings", COMMAND, "-e", "sum (v:; 2*v)'1+til 5000"];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toBe("25005000\n");
});
