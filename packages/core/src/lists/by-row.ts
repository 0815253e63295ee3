// Work on each item of a list or stream, whose refusal says which row it was about.

import { inRow } from "../errors.js";
import type { List } from "../storage/list.js";
import type { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";
import { makeList } from "./builder.js";

/** As `makeList`. */
export function makeRows(length: number, item: (index: number) => Value): List {
  let row = 0;
  try {
    return makeList(length, (i) => {
      row = i;
      return item(i);
    });
  } catch (thrown) {
    throw inRow(thrown, row);
  }
}

/** As `Stream.map`. */
export function mapRows(items: Stream, change: (item: Value) => Value): Stream {
  return items.through((source) => {
    let row = -1;
    return () => {
      const item = source.next();
      if (item === undefined) return undefined;
      row++;
      try {
        return change(item);
      } catch (thrown) {
        throw inRow(thrown, row);
      }
    };
  });
}

/** As `Stream.read`, to the end. */
export function readRows(items: Stream, visit: (item: Value) => void): void {
  let row = 0;
  items.read((item) => {
    try {
      visit(item);
    } catch (thrown) {
      throw inRow(thrown, row);
    }
    row++;
  });
}
