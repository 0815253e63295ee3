import { join } from "node:path";
import {
  type Files,
  formatNote,
  type Host,
  type Note,
  type Store,
  type TextReader,
  type TextWriter,
} from "@xs-lang/core";
import { DescriptorReader, type ReadContext, type ReadProgress } from "./descriptors/reader.js";
import { StandardWriter } from "./descriptors/writer.js";
import { stateFolder } from "./folders.js";
import { GzipFiles } from "./gzip-files.js";
import { memoryCheck } from "./memory.js";
import { FolderStore } from "./store.js";
import { encodingNamed } from "./text/encodings.js";

/** Options of {@link createNodeHost}. Whatever is left out is the process's own. */
export interface NodeHostOptions {
  /** Where relative paths start. */
  readonly cwd?: string;
  /** What `args`, `opts` and `argv` see: none unless given. */
  readonly args?: readonly string[];
  /** What `env` sees. `XS_HOME` in it says where kept variables go. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The encoding of input that has no byte-order mark. Unless given, it is told from the bytes. */
  readonly encoding?: string;
  readonly stdin?: TextReader;
  readonly stdout?: TextWriter;
  readonly stderr?: TextWriter;
  /** Asked often while a program runs; true stops it. */
  readonly interrupted?: () => boolean;
  /** Takes the notes. Unless given, they are printed on standard error. */
  readonly note?: (note: Note) => void;
  /** Called after each read of a file or of standard input. */
  readonly onProgress?: (progress: ReadProgress) => void;
  /** Called before bytes go to the process's standard output (1) or error (2), to take a progress line away. */
  readonly beforeOutput?: (descriptor: 1 | 2) => void;
  /** Called before a named pipe is opened. Nothing in the process can end the wait for its other end. */
  readonly beforeNamedPipe?: () => void;
}

/** A host that gives programs everything that the process may do. */
export interface NodeHost extends Required<Host> {
  readonly files: Required<Files>;
  readonly store: Store;
  /** Removes half-written files, after a run was stopped from outside with no chance to unwind. */
  cleanUp(): void;
  /** Replaces a file as `files.replace` does, keeping its encoding and byte-order mark. */
  rewrite(path: string, produce: (writer: TextWriter) => void): void;
}

/** A host with real files, standard streams, environment and kept variables. */
export function createNodeHost(options: NodeHostOptions = {}): NodeHost {
  const { cwd, args = [], env = process.env, interrupted, onProgress, beforeOutput, beforeNamedPipe } = options;
  // Whoever sees a program's output may stop it there and then, and expects its files to have come as far.
  const beforeSending = (descriptor: 1 | 2) => (): void => {
    files.flush();
    beforeOutput?.(descriptor);
  };
  const output = new StandardWriter(1, beforeSending(1));
  const errors = new StandardWriter(2, beforeSending(2));
  const flush = (): void => {
    try {
      files.flush();
    } finally {
      errors.flush();
      output.flush();
    }
  };
  const context: ReadContext = {
    encoding: standardName(options.encoding),
    isPolled: interrupted !== undefined,
    flush,
    onProgress,
    beforeNamedPipe,
  };
  const streams = {
    stdin: options.stdin ?? new DescriptorReader(0, "standard input", context),
    stdout: options.stdout ?? after(errors, output),
    stderr: options.stderr ?? after(output, errors),
  };
  const files = new GzipFiles(cwd, streams, context);

  return {
    ...streams,
    files,
    store: new FolderStore(() => join(stateFolder(env), "kept"), files.temporaries),
    args,
    env,
    flush,
    hasRoom: memoryCheck(),
    interrupted(): boolean {
      files.flushIfStale();
      errors.flushIfStale();
      output.flushIfStale();
      return interrupted?.() ?? false;
    },
    cleanUp: () => files.removeTemporaries(),
    rewrite: (path, produce) => files.rewrite(path, produce),
    note: options.note ?? ((note) => streams.stderr.write(`${formatNote(note)}\n`)),
  };
}

/** The two standard streams often go to one place, where they must arrive in the order they were written. */
function after(other: StandardWriter, writer: StandardWriter): TextWriter {
  return {
    write(text): void {
      other.flush();
      writer.write(text);
    },
    writeBytes(bytes): void {
      other.flush();
      writer.writeBytes(bytes);
    },
    writeUtf8(bytes, length): void {
      other.flush();
      writer.writeUtf8(bytes, length);
    },
    seek: (position) => writer.seek(position),
  };
}

function standardName(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  const name = encodingNamed(label);
  if (name === undefined) throw new RangeError(`there is no encoding named ${label}`);
  return name;
}
