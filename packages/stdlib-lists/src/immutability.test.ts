import { show } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const ROW = 'dict ["n" i "s" `S of i]';

/** For each kind of value: how it starts, and edits of `v` that may use the number `i`. */
const KINDS = {
  integers: ["til 30", "v,i", "i put i v", "i amend (1+) v", "-1_v,i,i", "(-1_v),i", "v,0.5", "i put 0n v"],
  reals: ["0.5*til 30", "v,0.25*i", "i put 0.25*i v", "[i 0] put 1.5 v", "(-1_v),0.75"],
  booleans: ["30#10b", "v,0=i mod 2", "i amend (not) v", "(-1_v),1b"],
  "nested lists": ["[5 12]#til 60", "v,[til 12]", "i amend (i put -1) v", "[i i] set i v", "i amend (r:; r,i) v"],
  dictionaries: ["(til 20) keyed til 20", "i put i v", "i amend (1+0 fill) v", "v,dict [i 0 `S of i 1]", "i_v"],
  tables: [`(i:; ${ROW})'til 20`, `v,${ROW}`, `i put ${ROW} v`, '"n" amend (1+) v', '[i "n"] set 0 v', `(-1_v),${ROW}`],
  strings: ['100 rep "a😀"', 'v,"é"', 'v,"😀"', 'i put "x" v', "v,i@v", "v,`S of len v"],
};

describe.each([false, true])("with compile: %s", (compile) => {
  it.each(Object.entries(KINDS))("old names and snapshots keep their %s", (_, [start, ...edits]) => {
    const step = fc.record({
      edit: fc.constantFrom(...edits),
      rounds: fc.constantFrom(1, 1, 2, 10, 90),
      from: fc.nat(40),
      goBack: fc.option(fc.nat(), { freq: 2 }),
    });
    const property = fc.property(fc.array(step, { minLength: 1, maxLength: 12 }), (steps) => {
      const { interpreter } = createXs({ compile });
      const shown = (name) => show(interpreter.variables.get(name));
      const versions = [];
      interpreter.run(`v:${start}`);
      for (const { edit, rounds, from, goBack } of steps) {
        const name = `old${versions.length}`;
        interpreter.run(`${name}:v`);
        versions.push({ name, text: shown("v"), snapshot: interpreter.snapshot() });
        if (goBack !== null) interpreter.run(`v:old${goBack % versions.length}`);
        interpreter.run(`i:${from}; ${rounds} do (v::${edit}; i::i+1)`);
      }
      for (const { name, text } of versions) expect(shown(name)).toBe(text);
      for (const { snapshot, text } of versions.reverse()) {
        interpreter.restore(snapshot);
        expect(shown("v")).toBe(text);
        interpreter.run(`i:3; v:${edits[0]}`);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 20 });
  });
});
