import { type Cursor, countStep, Stream, type TextReader, type Value, XsError } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import { TextWindow } from "./window.js";

/** Text to read data from. */
export interface Input {
  /** What errors call it. */
  readonly name: string;
  open(): TextReader;
  /** It can be read only once, as standard input can, so a stream of it remembers how far it got. */
  readonly isPipe?: boolean;
}

/** Gives one item after another, and then `undefined`. */
export type NextItem = () => Value | undefined;

const PIECE_LENGTH = 1 << 16;

/** A string as an input. It comes in pieces, since memory and Ctrl-C are checked between them. */
export function textInput(text: string): Input {
  return {
    name: "the text",
    open() {
      let end = 0;
      const read = (): string | undefined => {
        const start = end;
        end += (text.codePointAt(start + PIECE_LENGTH - 1) ?? 0) > 0xffff ? PIECE_LENGTH + 1 : PIECE_LENGTH;
        return text.slice(start, end) || undefined;
      };
      return { read, close() {} };
    },
  };
}

/** Reads an input now, and closes it. */
export function readWith<Result>(input: Input, skip: number, read: (window: TextWindow) => Result): Result {
  const reader = input.open();
  try {
    return read(new TextWindow(LineReader.of(reader), input.name, skip));
  } finally {
    reader.close();
  }
}

/** A stream of the items that `start` finds in an input. Nothing is read before the first is asked for. */
export function streamWith(input: Input, skip: number, start: (window: TextWindow) => NextItem): Stream {
  return itemStream(input, (reader) => start(new TextWindow(LineReader.of(reader), input.name, skip)));
}

/** The same from the input's reader. `explain` may put another error in place of one that was thrown. */
export function itemStream(
  input: Input,
  start: (reader: TextReader) => NextItem,
  explain = (thrown: unknown): unknown => thrown,
): Stream {
  function open(): Cursor {
    const reader = input.open();
    let nextItem: NextItem | undefined;
    let failure: XsError | undefined;
    return {
      next() {
        // Going on from the middle of a malformed item would make items out of its remains.
        if (failure) throw failure;
        countStep();
        try {
          nextItem ??= start(reader);
          return nextItem();
        } catch (thrown) {
          const error = explain(thrown);
          if (error instanceof XsError && !error.fatal) failure = error;
          throw error;
        }
      },
      close() {
        if (!input.isPipe) reader.close();
      },
    };
  }
  let shared: Cursor | undefined;
  return new Stream(input.isPipe ? () => (shared ??= open()) : open);
}
