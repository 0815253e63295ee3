import { show } from "./show.js";
import type { Value } from "./value.js";

const QUOTED_LENGTH = 40;

/** A value as a message quotes it: exact, and cut short if it is long. */
export function quote(value: Value, maxLength = QUOTED_LENGTH): string {
  return show(value, { digits: null, maxLength });
}
