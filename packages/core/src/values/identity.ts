import { Handle } from "./atoms.js";
import { Fn } from "./functions.js";
import { functionTokens } from "./show.js";
import type { Stream } from "./stream.js";

/** The values that have no content to compare. */
export type Opaque = Fn | Stream | Handle;

const serialNumbers = new WeakMap<object, number>();
let nextSerialNumber = 0;

/** Text that orders and equates them: functions by their tokens, the rest by identity. */
export function identityOf(value: Opaque): string {
  if (value instanceof Fn) return `F${functionTokens(value)}`;
  if (!serialNumbers.has(value)) serialNumbers.set(value, nextSerialNumber++);
  const serial = padded(serialNumbers.get(value) ?? 0);
  return value instanceof Handle ? `H${padded(value.id)}${serial}` : `T${serial}`;
}

function padded(count: number): string {
  return String(count).padStart(16, "0");
}
