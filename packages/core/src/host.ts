import type { Note } from "./notes.js";

/** The JavaScript heap, or the typed arrays outside it. They fill up separately. */
export type MemoryArea = "heap" | "buffers";

/** Decoded text, read a piece at a time. */
export interface TextReader {
  /** The next piece, never empty and never ending inside a character; `undefined` at the end. */
  read(): string | undefined;
  /** For a binary format, in place of `read`: puts the next bytes in `into`, and gives their number, which is 0 at the end. */
  readInto?(into: Uint8Array): number;
  /** Tells how far a format has got with decoding what it read, for whoever shows progress. */
  showProgress?(bytes: number, total: number): void;
  /** @internal The same text without strings. It mixes freely with `read`. */
  readonly utf8?: Utf8Reader;
  /** @internal About how many bytes are left, if it is an ordinary file. */
  bytesLeft?(): number | undefined;
  /** Goes on from this byte, if the source has positions. */
  seek?(position: number): void;
  close(): void;
}

/** @internal Text as valid UTF-8, whatever the encoding of its source. */
export interface Utf8Reader {
  /** The most bytes in a piece. */
  readonly longestPiece: number;
  /**
   * Puts the next piece in `into`, in whole characters, and gives its length: 0 at the end. To place its errors, the
   * reader may ask how many line feeds the first `length` bytes have, and how many UTF-16 units follow the last.
   */
  read(into: Uint8Array, measure: (length: number) => readonly [lineFeeds: number, units: number]): number;
  /** A way to make strings of parts of any bytes, which JavaScript itself lacks. */
  textsIn(bytes: Uint8Array): { toString(encoding: "utf8" | "latin1", start: number, end: number): string };
}

/** Somewhere that text goes. */
export interface TextWriter {
  write(text: string): void;
  /** For a binary format: writes these bytes as they are. They may be overwritten afterwards. */
  writeBytes?(bytes: Uint8Array): void;
  /** @internal Like `write`, for the first `length` bytes, which are whole characters in UTF-8. It keeps none of them. */
  writeUtf8?(bytes: DataView, length: number): void;
  /** Goes on from this byte, if the destination has positions. */
  seek?(position: number): void;
}

/** A file that is open for writing. */
export interface FileWriter extends TextWriter {
  close(): void;
}

/** The files that a program may touch. Failures are `io` errors. */
export interface Files {
  /** Whether reading unpacks gzip, known by its first bytes, and `replace` packs a file whose name ends in `.gz`. */
  readonly hasGzip?: boolean;
  /** A whole file as text, whatever its encoding. */
  readText(path: string): string;
  /** A file as text, in constant memory. */
  openText(path: string): TextReader;
  /** Replaces a file with what `produce` writes. If anything fails, the old file stays as it was. */
  replace(path: string, produce: (writer: TextWriter) => void): void;
  /** The one true path of an existing file, or `undefined`. A relative path starts in the folder of `beside`, if given. */
  find(path: string, beside?: string): string | undefined;
  /** Like `readText`, for xs source: every line ends in a line feed. */
  readProgram?(path: string): string;
  /** Opens a file to be written in place, emptied first unless `append` is set. */
  openWriter?(path: string, append: boolean): FileWriter;
  /** Whether reading the path could wait, or use up what it reads, as with a pipe or a terminal. */
  isSpecial?(path: string): boolean;
  /** The same files, read and replaced in a named encoding. */
  inEncoding?(name: string): Files;
}

/** Texts that outlive the process, each under a name. Every change is all or nothing. */
export interface Store {
  names(): string[];
  get(name: string): string | undefined;
  set(name: string, text: string): void;
  delete(name: string): void;
  /** Moves an entry out of the way if it still holds the `damaged` text, and says where it now is. */
  setAside(name: string, damaged: string): string | undefined;
}

/** All of an interpreter's contact with the world. Whatever is left out, programs cannot do. */
export interface Host {
  readonly stdin?: TextReader;
  readonly stdout?: TextWriter;
  readonly stderr?: TextWriter;
  readonly files?: Files;
  /** Where `keep` puts variables. */
  readonly store?: Store;
  /** The program's own command-line arguments. */
  readonly args?: readonly string[];
  /** Environment variables. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Takes each note. If it throws an `XsError`, the program fails there. Without it, notes are dropped. */
  note?(note: Note): void;
  /** Sends on whatever its writers hold back. Called when a run ends. */
  flush?(): void;
  /** Asked often while a program runs; true stops it with an `interrupt` error. */
  interrupted?(): boolean;
  /** Whether `bytes` more fit, with all values together staying under `ceiling` bytes. */
  hasRoom?(bytes: number, area: MemoryArea, ceiling: number): boolean;
}
