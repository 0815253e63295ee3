import { type Host, type Module, type Note, XsError } from "@xs-lang/core";
import { createNodeHost, type NodeHost, type NodeHostOptions } from "@xs-lang/host-node";
import type { Interpreter } from "@xs-lang/runtime";
import { createXs } from "@xs-lang/xs";
import { FORMAT_MODULES } from "./formats.js";
import type { CommandLine } from "./options/command-line.js";

/** The process as a host, with the command line's arguments, encoding and treatment of notes. */
export function createHostFor({ args, encoding, notes }: CommandLine, overrides: NodeHostOptions = {}): NodeHost {
  const note = { printed: overrides.note, strict: failWith, dropped: () => {} }[notes];
  return createNodeHost({ args, encoding, ...overrides, note });
}

function failWith({ kind, message, hint, span }: Note): never {
  throw new XsError(kind, message, { hint, span });
}

/** An interpreter with the standard words and formats, and those of `modules`, which `loadModules` gives. */
export function createInterpreterFor({ compile }: CommandLine, modules: readonly Module[], host: Host): Interpreter {
  return createXs({ host, modules: [...FORMAT_MODULES, ...modules], compile }).interpreter;
}
