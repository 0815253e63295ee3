import { Dict, describeType, Fn, operator, refuse, type Value } from "@xs-lang/core";
import { quote } from "@xs-lang/core/internal";

export const extend = operator({
  name: "extend",
  signature: "parent:D extend d:D -> D",
  summary: "d with a parent, in which `send` looks for the functions that d lacks. No other word sees the parent.",
  examples: [
    ['box:dict ["area" (s:; ("w"@s)*"h"@s)]; "area" send box extend dict ["w" 3 "h" 5]', "15"],
    ['(dict ["x" 1]) extend dict ["y" 2]', 'dict ["y" 2]'],
  ],
  effects: "none",
  run: (parent, d) => new Dict(d.index, d.values, parent),
});

export const send = operator({
  name: "send",
  signature: "k:any send d:D -> ...",
  summary: "Calls the function at key k, in d or else in its parents, with d on top of the stack.",
  examples: [
    ['"greet" send dict ["name" "Kim" "greet" ("Hi, ","name"@)]', '"Hi, Kim"'],
    ['"scale" send dict ["by" 3 "scale" (d:; ("by"@d)*)] 14', "42"],
    ['"fly" send dict []', "error: name"],
  ],
  effects: "machine",
  role: { is: "send", find: inherited },
  run(key, receiver, machine) {
    const method = inherited(receiver, key);
    if (!(method instanceof Fn)) {
      const shown = quote(key);
      if (method === undefined) refuse("name", `found no key ${shown} in the dictionary or its parents`);
      refuse("type", `needs a function at the key ${shown}, not ${describeType(method)}`);
    }
    machine.stack.push(receiver);
    return machine.schedule(method, typeof key === "string" ? { name: key } : undefined);
  },
});

function inherited(receiver: Dict, key: Value): Value | undefined {
  for (let owner: Dict | undefined = receiver; owner !== undefined; owner = owner.parent) {
    const value = owner.get(key);
    if (value !== undefined) return value;
  }
  return undefined;
}
