import { describeType, type Fn, type Machine, operator, refuse, type Scheduled, type Word, word } from "@xs-lang/core";
import { LiveScope } from "@xs-lang/core/internal";

export const liveScopeWords: readonly Word[] = [
  word({
    name: "scope",
    signature: "scope -> H",
    summary: "A handle to the current scope, for `within`. It prints with its depth, 0 being the top level.",
    examples: [["scope; (scope).", "<scope 1> <scope 0>"]],
    effects: "machine",
    run: (machine) => machine.liveScopes.current(),
  }),
  operator({
    name: "within",
    signature: "s:any within f:F -> ...",
    summary:
      "Runs `f` in a scope that is still open: it binds there, and does not see the scopes that were opened since.",
    examples: [
      ["(s:scope; n:1; (n:2; s within (m:n+10)).; m).", "11"],
      ["s:(scope).; s within (1)", "error: domain"],
    ],
    effects: "machine",
    run(scope, f, machine) {
      if (!(scope instanceof LiveScope)) {
        return refuse("type", `needs a scope, not ${describeType(scope)}`, "scope gives one; with takes a dictionary");
      }
      if (!scope.isOpen) {
        refuse("domain", "got a scope that has closed", "a scope ends with its call; a cell from ref lasts longer");
      }
      return machine.scheduleTask(runWithin(scope, f, machine));
    },
  }),
];

function* runWithin(scope: LiveScope, f: Fn, machine: Machine): Generator<Scheduled, void, void> {
  const leave = scope.enter();
  try {
    yield machine.schedule(f, { inCurrentScope: true });
  } finally {
    leave();
  }
}
