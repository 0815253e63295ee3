import { ListBuilder } from "../lists/builder.js";
import type { List } from "../storage/list.js";
import { running } from "../supervisor.js";
import type { Value } from "./value.js";

/** One reading of a stream. Whoever opens it must close it, however the reading ends. */
export interface Cursor {
  /** The next item, or `undefined` at the end. */
  next(): Value | undefined;
  /** Releases what the reading holds, such as a file. It may be called more than once. */
  close(): void;
}

/** A lazy, possibly endless sequence. Making or showing one reads nothing. */
export class Stream {
  /** `start` begins a new reading each time it is called. */
  constructor(private readonly start: () => Cursor) {}

  /** @internal */
  get xsType(): "T" {
    return "T";
  }

  /** A stream of a list's items. */
  static of(items: List): Stream {
    return new Stream(() => {
      let index = 0;
      return { next: () => (index < items.length ? items.at(index++) : undefined), close() {} };
    });
  }

  open(): Cursor {
    running.supervisor.beforeReading();
    return this.start();
  }

  /** A stream derived from this one. For each reading, `derive` gives the function that makes the next item. */
  through(derive: (source: Cursor) => () => Value | undefined): Stream {
    const blame = running.supervisor.blameForLater();
    return new Stream(() => {
      const source = this.open();
      const makeItem = derive(source);
      const next = (): Value | undefined => {
        try {
          return makeItem();
        } catch (thrown) {
          throw blame(thrown);
        }
      };
      return { next, close: () => source.close() };
    });
  }

  /** A stream of `change` applied to each item. */
  map(change: (item: Value) => Value): Stream {
    return this.through((source) => () => {
      const item = source.next();
      return item === undefined ? undefined : change(item);
    });
  }

  /** Reads items until they end or `visit` returns false. */
  read(visit: (item: Value) => unknown): void {
    const cursor = this.open();
    try {
      for (let item = cursor.next(); item !== undefined; item = cursor.next()) {
        if (visit(item) === false) break;
      }
    } finally {
      cursor.close();
    }
  }

  /** Reads the whole stream. */
  toList(): List {
    const items = new ListBuilder();
    this.read((item) => items.push(item));
    return items.finish();
  }
}
