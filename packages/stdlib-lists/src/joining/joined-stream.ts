import { type Cursor, concatenate, List, listOf, Stream, type Value } from "@xs-lang/core";

/** Streams one after another. Joining onto it adds a part, not a layer, so a loop of joins does not nest. */
class JoinedStream extends Stream {
  constructor(readonly parts: List) {
    super(() => readInTurn(parts));
  }
}

/** A stream of `a`'s items and then `b`'s. What is neither a list nor a stream is one item. */
export function joinLazily(a: Value, b: Value): Stream {
  return new JoinedStream(concatenate([partsOf(a), partsOf(b)]));
}

function partsOf(value: Value): List {
  if (value instanceof JoinedStream) return value.parts;
  return listOf([value instanceof Stream ? value : Stream.of(value instanceof List ? value : listOf([value]))]);
}

function readInTurn(parts: List): Cursor {
  let opened = 0;
  let current: Cursor | undefined;
  return {
    next() {
      for (;;) {
        const item = current?.next();
        if (item !== undefined) return item;
        current?.close();
        current = undefined;
        if (opened === parts.length) return undefined;
        current = (parts.at(opened++) as Stream).open();
      }
    },
    close: () => current?.close(),
  };
}
