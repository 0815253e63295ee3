// An interpreter whose files are bytes in memory, for testing binary formats.

import { type Files, type Limits, type Module, type Note, show, XsError } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";

export class InMemory {
  readonly files = new Map<string, Uint8Array>();
  readonly notes: string[] = [];
  readonly interpreter: ReturnType<typeof createXs>["interpreter"];

  constructor(module: Module, files: Record<string, Uint8Array> = {}, limits?: Partial<Limits>) {
    this.files = new Map(Object.entries(files));
    const openText = (path: string) => {
      let rest = this.files.get(path);
      const readInto = (into: Uint8Array) => {
        const piece = rest.subarray(0, into.length);
        into.set(piece);
        rest = rest.subarray(piece.length);
        return piece.length;
      };
      return { readInto, close() {} };
    };
    const replace = (path: string, produce) => {
      const pieces = [];
      produce({ writeBytes: (bytes) => pieces.push(Buffer.from(bytes)) });
      this.files.set(path, Buffer.concat(pieces));
    };
    const host = {
      files: { openText, replace } as unknown as Files,
      note: ({ message }: Note) => this.notes.push(message),
    };
    this.interpreter = createXs({ modules: [module], host, limits }).interpreter;
  }

  /** The top of the stack exactly, or the error's kind and message. */
  run(program: string): string {
    const { interpreter } = this;
    try {
      interpreter.run(program);
      const top = interpreter.stack.depth > 0 ? interpreter.stack.pop() : "";
      return typeof top === "string" ? top : interpreter.within(() => show(top, { digits: null }));
    } catch (error) {
      if (!(error instanceof XsError)) throw error;
      return `${error.kind}: ${error.message}`;
    }
  }
}
