import { describeType, refuse, show, type Value } from "@xs-lang/core";

const QUOTED_LENGTH = 60;

/** Refuses an item for its content. */
export function reject(predicate: string, hint?: string): never {
  return refuse("domain", predicate, hint);
}

export function rejectType(wanted: string, item: Value, hint?: string): never {
  return refuse("type", `needs ${wanted}, not ${describeType(item)}: ${quote(item)}`, hint);
}

export function quote(item: Value): string {
  return show(item, { digits: null, maxLength: QUOTED_LENGTH });
}
