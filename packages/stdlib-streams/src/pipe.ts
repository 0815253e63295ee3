import { type Cursor, Stream, type Value, word } from "@xs-lang/core";

export const pipe = word({
  name: "pipe",
  signature: "pipe xs:T|items -> T",
  summary: "A stream that remembers how far it was read: each reading goes on where the last one stopped.",
  examples: [
    ["p:pipe from 1; drop 2#p; 3#p", "[3 4 5]"],
    ['p:pipe "ab"; len p; len p', "0 2"],
  ],
  effects: "machine",
  run(xs, machine) {
    const source = xs instanceof Stream ? xs : Stream.of(xs);
    let reading: Cursor | undefined;
    let hasEnded = false;

    const next = (): Value | undefined => {
      if (hasEnded) return undefined;
      // No snapshot can take an item back, so a preview has to stop short of it.
      machine.announceEffect("reads a pipe");
      reading ??= source.open();
      const item = reading.next();
      if (item === undefined) {
        hasEnded = true;
        reading.close();
      }
      return item;
    };
    // The source stays open between readings, since it holds the place.
    return new Stream(() => ({ next, close() {} }));
  },
});
