// Taking and dropping at either end of a stream, holding no more items than the count.

import { type Cursor, type List, ListBuilder, makeList, reserveValues, type Stream, type Value } from "@xs-lang/core";

const RESERVE_EVERY = 4096;
const BYTES_PER_HELD_ITEM = 40;

/** Up to `count` items. It reads none beyond them, which matters to a pipe. */
export function firstItems(stream: Stream, count: number): List {
  const items = new ListBuilder();
  if (count > 0) {
    stream.read((item) => {
      items.push(item);
      return items.length < count;
    });
  }
  return items.finish();
}

export function lastItems(stream: Stream, count: number): List {
  const window = new Window(count);
  stream.read((item) => {
    window.slide(item);
  });
  return window.toList();
}

export function withoutFirst(stream: Stream, count: number): Stream {
  return stream.through((source) => {
    let toSkip = count;
    return () => {
      if (toSkip > 0) {
        const isLongEnough = skip(source, toSkip);
        toSkip = 0;
        if (!isLongEnough) return undefined;
      }
      return source.next();
    };
  });
}

export function withoutLast(stream: Stream, count: number): Stream {
  return stream.through((source) => {
    const window = new Window(count);
    return () => {
      for (let item = source.next(); item !== undefined; item = source.next()) {
        const oldest = window.slide(item);
        if (oldest !== undefined) return oldest;
      }
      return undefined;
    };
  });
}

/** Passes over `count` items. Returns whether there were that many. */
export function skip(source: Cursor, count: number): boolean {
  for (let i = 0; i < count; i++) if (source.next() === undefined) return false;
  return true;
}

/** The latest items, up to a number that is not 0. */
class Window {
  private readonly items: Value[] = [];
  private oldest = 0;

  constructor(private readonly size: number) {}

  /** Takes an item in, and gives the one that it pushes out, if any. */
  slide(item: Value): Value | undefined {
    const { items, oldest } = this;
    if (items.length < this.size) {
      if (items.push(item) % RESERVE_EVERY === 0) reserveValues(items.length, BYTES_PER_HELD_ITEM);
      return undefined;
    }
    const leaving = items[oldest];
    items[oldest] = item;
    this.oldest = (oldest + 1) % items.length;
    return leaving;
  }

  toList(): List {
    const { items, oldest } = this;
    return makeList(items.length, (i) => items[(oldest + i) % items.length]);
  }
}
