import {
  type Caller,
  Dict,
  describeType,
  type Fn,
  List,
  type Machine,
  operator,
  refuse,
  Stream,
  slice,
  type Word,
} from "@xs-lang/core";
import { Characters, compress, sliceText, toArray, ValueIndex } from "@xs-lang/core/internal";
import { itemsOf } from "./operands.js";

function filterDict(body: Fn, dict: Dict, machine: Machine): Dict {
  const verdicts = machine.runLoop({ kind: "mapOne", body, items: dict.values }) as List;
  for (const verdict of verdicts) {
    if (typeof verdict !== "boolean") refuse("type", `needs a boolean from its test, not ${describeType(verdict)}`);
  }
  const keys = new ValueIndex(toArray(compress(dict.keys(), verdicts)));
  return new Dict(keys, compress(dict.values, verdicts), dict.parent);
}

function filterLazily(caller: Caller, items: Stream): Stream {
  return items.through((source) => () => {
    let item = source.next();
    while (item !== undefined && !caller.test(item)) item = source.next();
    return item;
  });
}

function takeLazily(caller: Caller, items: Stream): Stream {
  return items.through((source) => {
    let hasEnded = false;
    return () => {
      const item = hasEnded ? undefined : source.next();
      if (item !== undefined && caller.test(item)) return item;
      hasEnded = true;
      return undefined;
    };
  });
}

export const filteringWords: readonly Word[] = [
  operator({
    name: "filter",
    signature: "f:F filter xs:L|S|D|T -> L|S|D|T",
    summary: "The items for which `f` gives `1b`. A dictionary is tested by its values, and a stream stays lazy.",
    examples: [
      ["(10<) filter [4 40 8 80]", "[40 80]"],
      ['(" " ne) filter "a b c"', '"abc"'],
    ],
    effects: "machine",
    role: { is: "loop", kind: "filter" },
    run(body, xs, machine) {
      if (xs instanceof List) return machine.scheduleLoop({ kind: "filter", body, items: xs });
      if (xs instanceof Stream) return filterLazily(machine.lazyCaller(body), xs);
      if (xs instanceof Dict) return filterDict(body, xs, machine);
      return toArray(machine.runLoop({ kind: "filter", body, items: new Characters(xs) }) as List).join("");
    },
  }),
  operator({
    name: "takewhile",
    signature: "f:F takewhile xs:L|S|T -> L|S|T",
    summary: "The items before the first for which `f` gives `0b`. A stream stays lazy.",
    examples: [["(0<) takewhile [4 2 0 6]", "[4 2]"]],
    effects: "machine",
    run(f, xs, machine) {
      if (xs instanceof Stream) return takeLazily(machine.lazyCaller(f), xs);
      const caller = machine.caller(f);
      const items = itemsOf(xs);
      let count = 0;
      while (count < items.length && caller.test(items.at(count))) count++;
      return typeof xs === "string" ? sliceText(xs, 0, count) : slice(xs, 0, count);
    },
  }),
];
