import { show, type Value } from "@xs-lang/core";

/** A cell or a key as a message quotes it. */
export function glimpse(value: Value): string {
  return show(value, { maxLength: 40 });
}
