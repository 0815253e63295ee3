// The closures that one `curry` or `compose` makes differ only in the values that they keep, so one compilation serves them all.

import type { Fn, Value } from "@xs-lang/core";
import { Chain } from "@xs-lang/core/internal";

const MAX_NESTING = 3;

/** Whether a value is the model or, if that is a closure, calls the same functions in the same order. */
export function isLike(value: Value | undefined, model: Fn, nesting = MAX_NESTING): boolean {
  if (!(model instanceof Chain)) return value === model;
  if (nesting === 0 || !(value instanceof Chain) || value.links.length !== model.links.length) return false;
  for (let i = 0; i < model.links.length; i++) {
    const link = value.links[i];
    const expected = model.links[i];
    if ("call" in expected ? !("call" in link && isLike(link.call, expected.call, nesting - 1)) : "call" in link)
      return false;
  }
  return true;
}

/** What a closure calls last, which all that are like it share. One that nests too deeply is like no other. */
export function kinOf(fn: Fn): Fn | undefined {
  if (!(fn instanceof Chain) || !isLike(fn, fn)) return undefined;
  const last = fn.links.at(-1);
  if (!last || !("call" in last)) return undefined;
  return last.call instanceof Chain ? kinOf(last.call) : last.call;
}
