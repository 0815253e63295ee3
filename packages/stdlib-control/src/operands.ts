import { describeType, Fn, type List, refuse } from "@xs-lang/core";
import { Characters, toArray } from "@xs-lang/core/internal";

/** What an iterator goes over: a string counts as its characters. */
export function itemsOf(xs: List | string): List {
  return typeof xs === "string" ? new Characters(xs) : xs;
}

export function functionsOf(list: List): Fn[] {
  return toArray(list).map((item) =>
    item instanceof Fn ? item : refuse("type", `needs a list of functions, but it holds ${describeType(item)}`),
  );
}
