import { formatNote, type Note, note, word, XsError } from "@xs-lang/core";
import { errorOf } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import { describe, expect, test } from "vitest";

function notesOf(program: string, compile: boolean): string[] {
  const notes: string[] = [];
  createXs({ compile, host: { note: (given) => notes.push(formatNote(given)) } }).run(program);
  return notes;
}

// Each length has its own storage and its own loops, and the longest is compiled and fused.
describe.each([3, 40, 5000])("with %i rows", (count) => {
  const setUp = `n:til ${count}; gaps:-1 put 0n n; words:${count}#["130" "95"]; t:flip dict ["size" n "kind" words];
j:fromjson tojson t; mixed:fromjson tojson -1 put dict ["extra" 1] t;\n`;

  function notes(program: string): string[] {
    const interpreted = notesOf(setUp + program, false);
    expect(notesOf(setUp + program, true)).toEqual(interpreted);
    return interpreted;
  }

  test.each([
    ['"Size"@t', /"Size".*:3:7.*did you mean "size"/s],
    ['["kind" "sise"]#t', /"sise"/],
    ['"sise"_t', /"sise"/],
    ['"sise" sortby t', /"sise"/],
    ['["kind" "sise"] groupby t', /"sise"/],
    ['("sise"@)\'t', /"sise"/],
    ['("sise"@)\'j', /"sise"/],
    ['("sise"#)\'mixed', /"sise"/],
    ['"colour"@mixed', /the columns are "size" "kind" "extra"/],
    ['s:"sise"@stream t; sum s', /:3:9/],
    ['`L of "sise"_stream t', /"sise"/],
    ["sum gaps<2", /null.*select/s],
    ["sum 2 gq 1+gaps*2", /null/],
    ["gaps>n", /null/],
    ["(2>)'gaps", /null/],
    ["(x:; 0n lq x)'n", /null/],
    ["s:2<stream gaps; sum s", /:3:4/],
    ["200<words", /"130".*tonumber/s],
    ["(200<) filter words", /"130"/],
    [`${count + 1}#t`, /head/],
    [`-${count + 1}#t`, /tail/],
    [`${count} at n`, /past the end/],
    [`(i:; (i+1) set 0 n)'-3#n`, /past the end/],
    ['"twice" put (2*) t', /function/],
    ['("twice" put (2*))\'j', /function/],
    ["(next:(size+1)) derive t", /function.*"next"/],
    ['"kind" by (total:(sum size)) t', /function.*"total"/],
    ["(half:size%2) derive t", /1%2.*%%/s],
    ["(half:1+(size+1)%size+2) derive t", /1%2/],
    ["(half:(s:; s%2)'size) derive t", /1%2/],
    ['"kind" by (share:(1+sum size)%1+2*sum size) t', /%%/],
    ['parse "1 != 2"', /\bne\b/],
  ])("%s earns one note", (program, pattern) => expect(notes(program)).toEqual([expect.stringMatching(pattern)]));

  test.each([
    '"extra"@mixed',
    '("extra"@)\'mixed',
    'sum "extra"@stream mixed',
    '"extra" sortby mixed',
    '"size"@0#t',
    '"size"@[]',
    "d:dict []; (k:; k@d)'words",
    '("new"@"new" put 1)\'j',
    "gaps<gaps",
    "gaps=1",
    "2<0 fill gaps",
    'words<"2"',
    "asc gaps",
    `${count + 1}#n`,
    `-${count} at n`,
    `${count}@n`,
    "n%2",
    "(same:(2*size)%2; real:size%2.0) derive t",
    "(half:(2*gaps)%2) derive t",
    "(gaps<2) select t",
    '"f" put (1+) dict []',
    "1; != a comment\n!= and another\n2 !====",
  ])("%s earns none", (program) => expect(notes(program)).toEqual([]));

  test.each([
    ['sum -1 put "fast" n', `: "fast", in row ${count}`],
    ['sum stream -1 put "fast" gaps', `: "fast", in row ${count}`],
    ['med -1 put "fast" n', `: "fast", in row ${count}`],
    ["2*words", ': "130", in row 1'],
    ['[1 2]+[n -1 put "x" n]', `, in row 2, item ${count}`],
    ['`Z of -1 put "x" words', `, in row ${count}`],
  ])("the error of %s gives the item and its row", (program, text) => {
    expect(errorOf(setUp + program).message).toContain(text);
  });
});

describe("a module's note", () => {
  const half = word({
    name: "half",
    signature: "half n:int -> Z",
    summary: "Half of n.",
    examples: [],
    effects: "none",
    run(n) {
      if (n % 2 !== 0) note(`${n} is odd`, { hint: "round it first" });
      return Math.trunc(n / 2);
    },
  });
  const modules = [{ name: "halves", words: [half] }];

  test("reaches the host once for each place, however hot", () => {
    const notes: Note[] = [];
    const xs = createXs({ modules, host: { note: (given) => notes.push(given) } });
    expect(xs.evaluate("sum (i:; (half i%5000)+half 3)'til 20000")).toBe(30000);
    expect(notes.map(({ message, span }) => [message, span?.start])).toEqual([
      ["3 is odd", 23],
      ["1 is odd", 10],
    ]);
  });

  test("fails each time under a host that throws", () => {
    const strict = ({ kind, message }: Note): never => {
      throw new XsError(kind, message);
    };
    const xs = createXs({ modules, host: { note: strict } });
    expect(xs.evaluate("sum (i:; try (half 1) (drop; 1))'til 500")).toBe(500);
  });

  test("is not used up by a preview", () => {
    const notes: Note[] = [];
    const { interpreter } = createXs({ modules, host: { note: (given) => notes.push(given) } });
    const program = interpreter.parse("half 1");
    interpreter.run(program, { withoutEffects: true });
    expect(notes).toEqual([]);
    interpreter.run(program);
    expect(notes).toHaveLength(1);
  });
});
