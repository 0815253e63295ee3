import type { List, Value } from "@xs-lang/core";
import type { RefCell } from "@xs-lang/core/internal";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Session } from "../index.js";

/** Enough for a loop to be compiled. */
const ROUNDS = 400;

/** What each cell of the list `cells` holds. */
type Model = readonly number[];
type Edit = (model: Model) => [program: string, after: Model];

const changed = (model: Model, at: number, by: number): Model => model.with(at, model[at] + by);

const edits: fc.Arbitrary<Edit> = fc.tuple(fc.nat(6), fc.nat(20), fc.nat(9)).map(([kind, which, n]) => (model) => {
  const at = which % model.length;
  const cell = `r:${at}@cells`;
  const choices: [string, Model][] = [
    [`cells::cells,[ref ${n}]`, [...model, n]],
    [`${cell}; r store ${n}`, model.with(at, n)],
    [`cells::${at} put (ref ${n}). cells`, model.with(at, n)],
    [`${cell}; ${ROUNDS} do (r store ${n}+deref r)`, changed(model, at, n * ROUNDS)],
    [
      `${cell}; drop sum (i:; r store 1+deref r; if i<${ROUNDS - n} (i) (0.5))'til ${ROUNDS}`,
      changed(model, at, ROUNDS),
    ],
    [`${cell}; drop last (r store 1+deref r)'1 upto ${ROUNDS}`, changed(model, at, ROUNDS)],
    [`(c:; c store ${n}+deref c) each cells`, model.map((content) => content + n)],
  ];
  return choices[kind];
});

const actions = fc.tuple(
  fc.constantFrom("enter", "enter", "preview", "fail", "undo", "undo", "redo"),
  fc.array(edits, { minLength: 1, maxLength: 3 }),
);

test.each([true, false])("cells follow entries, undo and redo, and nothing else (compiled: %s)", (compile) => {
  const property = fc.property(fc.array(actions, { maxLength: 30, size: "max" }), (steps) => {
    const session = new Session({ createInterpreter: (host) => createXs({ host, compile }).interpreter });
    let contents = (): Value[] => [];
    session.prepare((interpreter) => {
      interpreter.run("cells:[ref 0]");
      // Read directly, since a preview would restore the state by itself.
      contents = () => Array.from(interpreter.variables.get("cells") as List, (cell) => (cell as RefCell).content);
    });
    const shown = (program: string): string | undefined => {
      const { view, failure } = session.preview(`${program}; deref'cells`);
      return failure?.kind === "budget" ? undefined : (view?.stack.at(-1)?.text ?? failure?.reason);
    };
    const past: Model[] = [];
    let future: Model[] = [];
    let now: Model = [0];
    for (const [action, parts] of steps) {
      let after = now;
      const statements = parts.map((edit) => {
        const [statement, next] = edit(after);
        after = next;
        return statement;
      });
      const program = statements.join("; ");
      if (action === "enter") {
        expect(session.enter(program).failure).toBeUndefined();
        past.push(now);
        [now, future] = [after, []];
      } else if (action === "preview") {
        expect([undefined, `[${after.join(" ")}]`]).toContain(shown(program));
      } else if (action === "fail") {
        expect(session.enter(`${program}; raise "no"`).failure?.kind).toBe("user");
      } else {
        const [from, to] = action === "undo" ? [past, future] : [future, past];
        expect(session[action]() !== undefined).toBe(from.length > 0);
        if (from.length > 0) to.push(now);
        now = from.pop() ?? now;
      }
      expect(contents()).toEqual(now);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 30 });
});
