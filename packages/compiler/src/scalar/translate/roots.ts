import type { Fn, List, Value } from "@xs-lang/core";
import { type Code, isIsolated, type LoopFrame } from "@xs-lang/runtime/internal";
import { isLike, kinOf } from "../closures.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, type Operand, typeOfValue, unboxed } from "../model/operand.js";
import { loopProfileOf } from "../profile.js";
import { Stretches } from "../stretches.js";
import { asStretches, globals, loopFrame, plainData } from "../typed-source.js";
import { callAsIs, runTokens } from "./calls.js";
import { finish } from "./collect.js";
import { type ItemSource, itemSource, plainSource } from "./items.js";
import { hasTotal, runLoop } from "./loops.js";

/** Where compiled code is entered. The entry function gets the arguments `at` and `second`. */
export interface Root {
  /** Translates the work. Each of `guards` is a condition without which the entry declines. */
  translate(body: Body, guards: string[]): void;
  /** Whether the entry has done only a stretch of the work. */
  isUnfinished?(at: unknown): boolean;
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

/** A whole program, with no scope open. */
export function programRoot(code: Code): Root {
  return {
    translate(body): void {
      body.isTopLevel = true;
      runTokens(body, code, {});
      finish(body);
    },
  };
}

/** A stretch of further rounds of a loop like this one; `at` is its frame. */
export function loopRoot({ loop, total: currentTotal }: LoopFrame): Root {
  return {
    isUnfinished: ({ index, rounds }: LoopFrame) => index < rounds,
    translate(body, guards): void {
      const { constants, engine } = body.unit;
      const { kind } = loop;
      const profile = loopProfileOf(engine, loop.body);
      const test = loop.kind === "while" ? loop.test : undefined;
      const sources: ItemSource[] = [];

      const addSource = (field: "items" | "others", list: List, seen: number): void => {
        const js = `${loopFrame.loop[field]}`;
        // Stored numbers say more than the profile, which a built-in body shares among all its loops.
        const type = list.storedNumberType;
        const isPlain = type !== undefined && type !== "mixed" && plainData(list, type) !== undefined;
        guards.push(`${js} !== undefined`, ...(isPlain ? [`${globals.plainData(js, `"${type}"`)} !== undefined`] : []));
        const operand = body.define("list", js);
        sources.push(isPlain ? plainSource(body, operand, type) : itemSource(body, operand, seen));
      };
      const closure = kinOf(loop.body) && body.define("any", `${loopFrame.loop.body}`);
      if (closure) guards.push(`${constants.nameOf(isLike)}(${loopFrame.loop.body}, ${constants.nameOf(loop.body)})`);
      if (test) guards.push(`${loopFrame.loop.test} === ${constants.nameOf(test)}`);
      if ("items" in loop) {
        addSource("items", loop.items, profile.itemsSeen);
        if (loop.others) addSource("others", loop.others, profile.othersSeen);
        else guards.push(`${loopFrame.loop.others} === undefined`);
      }
      let total: Operand | undefined;
      if (hasTotal(kind)) {
        const type = typeOfValue(currentTotal);
        guards.push(hasType(`${loopFrame.total}`, type));
        total = body.define(type, unboxed(`${loopFrame.total}`, type));
      }
      const index = body.define("int", `+${loopFrame.index}`);
      const stretches = new Stretches();
      const stretch = asStretches(constants.nameOf(stretches)).next(globals.budget.stepsTaken);
      const count = body.define("int", `Math.min(${loopFrame.rounds}, ${index.js} + ${stretch})`);
      if (!body.unit.countsSteps) {
        // Once a stretch is often enough to poll, and a loop with no call in it keeps its numbers in registers.
        guards.push(globals.budget.tryStep());
        body.unit.onLeaving.push(`${globals.budget.fuel} -= (${index.js} - ${body.define("int", index.js).js}) | 0;`);
      }
      const verdict = test && body.define("bool", "1");
      const results = isIsolated(kind) ? body.define("any", `${loopFrame.results}`) : undefined;
      runLoop(
        body,
        { kind, body: loop.body, closure, test, isRoot: true, index, count, verdict, results, total },
        sources,
      );
      stretches.size = body.unit.size + 1;

      const last = hasTotal(kind) ? `${loopFrame.total} = ${boxed(body.state.take(1)[0])};` : "";
      body.state.frames.pop();
      // The frame sees for itself when it is at its end, and pushes the result.
      body.emit(`${loopFrame.index} = ${index.js}; ${last}`);
      if (verdict) body.emit(`${loopFrame.rounds} = ${verdict.js} === 1 ? Infinity : 0;`);
      finish(body, body.state.stack.length > 0);
    },
  };
}

/** A call from a `Caller`, which passes the arguments as `at` and `second` and gets a lone result returned. */
export function applyRoot(fn: Fn, values: readonly Value[]): Root {
  return {
    translate(body, guards): void {
      if (values.length === 1) guards.push("second === undefined");
      const args = values.map((value, i) => {
        const [js, type] = [i === 0 ? "at" : "second", typeOfValue(value)];
        guards.push(type === "any" ? `${js} !== undefined` : hasType(js, type));
        return body.define(type, unboxed(js, type));
      });
      body.state.frames.push({ is: "floor", height: 0 });
      body.state.stack.push(...args.reverse());
      callAsIs(body, { fn });
      const { stack, marks } = body.state;
      if (stack.length === 1 && marks.length === 0) body.emit(`return ${boxed(stack[0])};`);
      else finish(body);
    },
  };
}
