/** The JavaScript heap, or the typed arrays outside it. They fill up separately. */
export type MemoryArea = "heap" | "buffers";

/** Decoded text, read a piece at a time. */
export interface TextReader {
  /** The next piece, never empty and never ending inside a character; `undefined` at the end. */
  read(): string | undefined;
  close(): void;
}

/** Somewhere that text goes. */
export interface TextWriter {
  write(text: string): void;
}

/** The files that a program may touch. Failures are `io` errors. */
export interface Files {
  /** A whole file as text, whatever its encoding. */
  readText(path: string): string;
  /** A file as text, in constant memory. */
  openText(path: string): TextReader;
  /** Replaces a file with what `produce` writes. If anything fails, the old file stays as it was. */
  replace(path: string, produce: (writer: TextWriter) => void): void;
  /** The one true path of an existing file, or `undefined`. A relative path starts in the folder of `beside`, if given. */
  find(path: string, beside?: string): string | undefined;
}

/** All of an interpreter's contact with the world. Whatever is left out, programs cannot do. */
export interface Host {
  readonly stdin?: TextReader;
  readonly stdout?: TextWriter;
  readonly stderr?: TextWriter;
  readonly files?: Files;
  /** Asked often while a program runs; true stops it with an `interrupt` error. */
  interrupted?(): boolean;
  /** Whether `bytes` more fit, with all values together staying under `ceiling` bytes. */
  hasRoom?(bytes: number, area: MemoryArea, ceiling: number): boolean;
}
