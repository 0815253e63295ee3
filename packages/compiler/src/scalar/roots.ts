import type { Fn, List } from "@xs-lang/core";
import { isTyped } from "@xs-lang/core/internal";
import { flagOf, isIsolated, type LoopFrame } from "@xs-lang/runtime/internal";
import type { Body } from "./body.js";
import { callAsIs } from "./calls.js";
import { type ItemSource, itemSource } from "./items.js";
import { hasTotal, runLoop } from "./loops.js";
import { boxed, hasType, type Operand, typeOfValue, unboxed } from "./operand.js";
import { profileOf } from "./profile.js";

/** Where compiled code is entered. The entry function gets one argument, `at`. */
export interface Root {
  /** Translates the work. Each of `guards` is a condition without which the entry declines. */
  translate(body: Body, guards: string[]): void;
}

/** A call of a function; `at` is the name that it is called by. */
export function callRoot(fn: Fn, name: string | undefined): Root {
  return {
    translate(body, guards): void {
      guards.push(`at === ${body.unit.constants.nameOf(name)}`);
      callAsIs(body, { fn, name });
      finish(body);
    },
  };
}

/** The remaining rounds of a loop like this one; `at` is its frame. */
export function loopRoot({ loop, total: currentTotal }: LoopFrame): Root {
  return {
    translate(body, guards): void {
      const { constants, engine } = body.unit;
      const { kind } = loop;
      const profile = profileOf(engine.linker.codeOf(loop.body));
      const test = loop.kind === "while" ? loop.test : undefined;
      const sources: ItemSource[] = [];
      let count = kind === "times" ? body.define("int", "at.loop.count") : undefined;

      const addSource = (field: string, list: List, seen: number): void => {
        // A typed list says more than the profile, which a built-in body shares among all its loops.
        const storage = constants.nameOf(list.constructor);
        guards.push(isTyped(list) ? `at.loop.${field} instanceof ${storage}` : `at.loop.${field} !== undefined`);
        sources.push(
          itemSource(body, body.define("list", `at.loop.${field}`), isTyped(list) ? flagOf(list.at(0)) : seen),
        );
      };
      if (test) guards.push(`at.loop.test === ${constants.nameOf(test)}`);
      if ("items" in loop) {
        count = body.define("int", "at.loop.items.length");
        addSource("items", loop.items, profile.itemsSeen);
        if (loop.others) addSource("others", loop.others, profile.othersSeen);
        else guards.push("at.loop.others === undefined");
      }
      let total: Operand | undefined;
      if (hasTotal(kind)) {
        const type = typeOfValue(currentTotal);
        guards.push(hasType("at.total", type));
        total = body.define(type, unboxed("at.total", type));
      }
      const index = body.define("int", "at.index");
      const results = isIsolated(kind) ? body.define("any", "at.results") : undefined;
      runLoop(body, { kind, body: loop.body, test, isRoot: true, index, count, results, total }, sources);

      const last = hasTotal(kind) ? `at.total = ${boxed(body.state.take(1)[0])};` : "";
      body.state.frames.pop();
      // A counted loop's frame sees that it is at its end, and pushes the result itself.
      body.emit(test ? "engine.pop();" : `at.index = ${index.js}; ${last}`);
      finish(body);
    },
  };
}

/** Puts what is left on the real stack. */
function finish(body: Body): void {
  const { stack, marks } = body.state;
  if (marks.length > 0) body.giveUp(body.state);
  body.emit(`${stack.map((operand) => `stack.push(${boxed(operand)});`).join(" ")} return true;`);
}
