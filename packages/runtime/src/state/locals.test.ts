import fc from "fast-check";
import { expect, test } from "vitest";
import { Locals, type Shelved } from "./locals.js";
import { Scopes } from "./scopes.js";

test("suspending shows the top level and resuming brings back the innermost bindings, whatever came before", () => {
  const NAMES = ["a", "b", "c"];
  const action = fc.constantFrom("open", "close", "bind", "bind", "unbind", "shelve", "unshelve", "switch");
  const steps = fc.array(fc.tuple(action, fc.constantFrom(...NAMES)), { maxLength: 80, size: "max" });
  const property = fc.property(steps, (steps) => {
    const scopes = new Scopes();
    const visible = () => NAMES.map((name) => scopes.lookup(name));
    for (const name of NAMES) scopes.bind(name, "top");
    scopes.open();
    let shelved: Shelved | undefined;
    for (const [i, [action, name]] of steps.entries()) {
      if (action === "open" && !shelved) scopes.open();
      if (action === "close" && scopes.depth > 1) scopes.closeTo(scopes.depth - 1);
      if (action === "bind") scopes.bind(name, i);
      if (action === "unbind" && scopes.cell(name).depth > 0) scopes.unbind(name);
      if (action === "shelve") shelved ??= scopes.locals.shelveAbove(1);
      if (action === "unshelve" && shelved) {
        scopes.locals.unshelve(shelved);
        shelved = undefined;
      }
      if (action !== "switch") continue;
      const before = visible();
      const suspended = scopes.switchTo(new Locals());
      expect(visible()).toEqual(["top", "top", "top"]);
      scopes.switchTo(suspended);
      expect(visible()).toEqual(before);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
