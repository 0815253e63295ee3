import { describeType, type ErrorKind, refuse, show, type Value } from "@xs-lang/core";
import type { Path } from "./search.js";

const QUOTED_LENGTH = 60;

/** A refusal of one item, thrown by code that does not know the item's row. */
export class Rejection {
  constructor(
    readonly kind: ErrorKind,
    readonly predicate: string,
    readonly hint: string | undefined,
  ) {}
}

/** Like `refuse` with the kind `domain`, for the functions that `mapItems` and `mapPairs` call. */
export function reject(predicate: string, hint?: string): never {
  throw new Rejection("domain", predicate, hint);
}

export function rejectType(wanted: string, item: Value, hint?: string): never {
  throw new Rejection("type", `needs ${wanted}, not ${describeType(item)}: ${quote(item)}`, hint);
}

/** Fails the word with a rejection, now that its row is known. */
export function refuseAt({ kind, predicate, hint }: Rejection, path: Path): never {
  const [row, ...inner] = path.map((index) => index + 1);
  const place = `, in row ${row}${inner.map((item) => `, item ${item}`).join("")}`;
  return refuse(kind, path.length === 0 ? predicate : predicate + place, hint);
}

export function quote(item: Value): string {
  return show(item, { digits: null, maxLength: QUOTED_LENGTH });
}
