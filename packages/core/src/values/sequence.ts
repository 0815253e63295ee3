import { List } from "../storage/list.js";
import { Stream } from "./stream.js";
import type { Value } from "./value.js";

/** Whether a value is a list or a stream. */
export function isSequence(value: Value): value is List | Stream {
  return typeof value === "object" && (value instanceof List || value instanceof Stream);
}

/** A stream read into a list; anything else as it is. */
export function resolved<Other extends Value>(value: Other | Stream): Other | List {
  return value instanceof Stream ? value.toList() : value;
}
