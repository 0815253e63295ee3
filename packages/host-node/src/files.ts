import { isUtf8 } from "node:buffer";
import { closeSync, constants, openSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { type Files, type FileWriter, type TextReader, type TextWriter, XsError } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import { DescriptorReader, type ReadContext } from "./descriptors/reader.js";
import { LiveWriter } from "./descriptors/writer.js";
import { attempt, ioError, quoted } from "./errors.js";
import { DESCRIPTOR_PATH, realPath, within } from "./paths.js";
import type { Temporaries } from "./replacing/draft.js";
import { replaceFile } from "./replacing/replace.js";
import { Decoder } from "./text/decoder.js";
import { type Encoding, encodingNamed } from "./text/encodings.js";

/** These go through the host's own streams, to share their buffers and keep their order. */
const STANDARD_PATHS: ReadonlyMap<string, "stdin" | "stdout" | "stderr"> = new Map([
  ["/dev/stdin", "stdin"],
  ["/dev/stdout", "stdout"],
  ["/dev/stderr", "stderr"],
  ["/dev/fd/0", "stdin"],
  ["/dev/fd/1", "stdout"],
  ["/dev/fd/2", "stderr"],
]);

export interface StandardStreams {
  readonly stdin: TextReader;
  readonly stdout: TextWriter;
  readonly stderr: TextWriter;
}

/** The real file system. */
export class NodeFiles implements Files {
  readonly temporaries: Temporaries = new Set();
  private readonly writers = new Set<LiveWriter>();

  constructor(
    private readonly cwd: string | undefined,
    private readonly streams: StandardStreams,
    private readonly context: ReadContext,
  ) {}

  readText(path: string): string {
    if (isStandardInput(path)) return LineReader.of(this.streams.stdin).rest();
    return this.reading(path, (reader) => reader.readAll());
  }

  /** The encoding chosen for data applies only to a program that is not UTF-8. */
  readProgram(path: string): string {
    const decode = (bytes: Buffer): string =>
      new Decoder(quoted(path), isUtf8(bytes) ? undefined : this.context.encoding).decode(bytes, true);
    const text = isStandardInput(path) ? this.readText(path) : decode(this.reading(path, (file) => file.readBytes()));
    return text.replace(/\r\n?/g, "\n");
  }

  openText(path: string): TextReader {
    return isStandardInput(path) ? LineReader.of(this.streams.stdin) : this.openReader(path);
  }

  openWriter(path: string, append: boolean): FileWriter {
    const standard = this.standardWriter(path);
    if (standard) return { write: (text) => standard.write(text), close() {} };
    const name = quoted(path);
    this.prepare(path);
    const descriptor = attempt(`write ${name}`, () => openSync(this.locate(path), append ? "a" : "w"));
    const writer = new LiveWriter(descriptor, name, append);
    this.writers.add(writer);
    return {
      write: (text) => writer.write(text),
      seek: (position) => writer.seek(position),
      close: () => {
        if (!this.writers.delete(writer)) return;
        try {
          writer.flush();
        } finally {
          attempt(`write ${name}`, () => closeSync(descriptor));
        }
      },
    };
  }

  replace(path: string, produce: (writer: TextWriter) => void, encoding?: Encoding): void {
    const standard = this.standardWriter(path);
    if (standard) {
      produce(standard);
    } else {
      if (path === "") throw ioError('write ""', "ENOENT");
      this.prepare(path);
      replaceFile(this.locate(path), produce, { name: quoted(path), temporaries: this.temporaries, encoding });
    }
  }

  /** Like `replace`, in the encoding that the file has now. */
  rewrite(path: string, produce: (writer: TextWriter) => void): void {
    const encoding = this.reading(path, (reader) => {
      while (reader.read() !== undefined);
      return reader.decoder.found;
    });
    this.replace(path, produce, encoding);
  }

  inEncoding(label: string): Files {
    const name = encodingNamed(label);
    if (name === undefined) throw new XsError("domain", `there is no encoding "${label}"`);
    const context = { ...this.context, encoding: name };
    const openText = (path: string): TextReader =>
      isStandardInput(path) ? this.openText(path) : this.openReader(path, context);
    return {
      openText,
      readText: (path) =>
        isStandardInput(path) ? this.readText(path) : this.reading(path, (file) => file.readAll(), context),
      replace: (path, produce) => this.replace(path, produce, { name, hasMark: name.startsWith("utf-16") }),
      find: (path, beside) => this.find(path, beside),
      isSpecial: (path) => this.isSpecial(path),
    };
  }

  find(path: string, beside?: string): string | undefined {
    const candidate = beside === undefined ? this.locate(path) : within(dirname(this.locate(beside)), path);
    const stats = statOf(candidate);
    if (stats === undefined || stats.isDirectory()) return undefined;
    return stats.isFile()
      ? attempt(`read ${quoted(path)}`, () => realPath(candidate))
      : within(process.cwd(), candidate);
  }

  isSpecial(path: string): boolean {
    if (isStandardInput(path)) return true;
    const stats = statOf(this.locate(path));
    return stats !== undefined && !stats.isFile() && !stats.isDirectory();
  }

  /** Writes out what open handles hold back. One that fails does not cost the others their text. */
  flush(): void {
    const failures: unknown[] = [];
    for (const writer of this.writers) {
      try {
        writer.flush();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  flushIfStale(): void {
    for (const writer of this.writers) writer.flushIfStale();
  }

  removeTemporaries(): void {
    for (const tidy of this.temporaries) {
      this.temporaries.delete(tidy);
      tidy();
    }
  }

  private reading<Result>(path: string, read: (reader: DescriptorReader) => Result, context?: ReadContext): Result {
    const reader = this.openReader(path, context);
    try {
      return read(reader);
    } finally {
      reader.close();
    }
  }

  private openReader(path: string, context = this.context): DescriptorReader {
    const name = quoted(path);
    const stats = this.prepare(path);
    if (stats?.isDirectory()) throw ioError(`read ${name}`, "EISDIR");
    // Polling a named pipe can miss a writer that comes and goes without a byte, so it is done only where needed.
    const pollsPipe = this.context.isPolled && stats?.isFIFO() === true;
    const flags = constants.O_RDONLY | (pollsPipe || stats?.isCharacterDevice() ? constants.O_NONBLOCK : 0);
    const descriptor = attempt(`read ${name}`, () => openSync(this.locate(path), flags));
    return new DescriptorReader(descriptor, name, context, pollsPipe && !DESCRIPTOR_PATH.test(path));
  }

  /** Call before opening a path, which may be a file that a handle is writing, or may wait for another process. */
  private prepare(path: string): Stats | undefined {
    this.context.flush();
    const stats = statOf(this.locate(path));
    if (stats?.isFIFO()) this.context.beforeNamedPipe?.();
    return stats;
  }

  private standardWriter(path: string): TextWriter | undefined {
    const stream = STANDARD_PATHS.get(path);
    return stream === undefined || stream === "stdin" ? undefined : this.streams[stream];
  }

  private locate(path: string): string {
    return this.cwd === undefined || path === "" ? path : within(this.cwd, path);
  }
}

function isStandardInput(path: string): boolean {
  return STANDARD_PATHS.get(path) === "stdin";
}

/** Why a path cannot be looked at is for opening it to report. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
