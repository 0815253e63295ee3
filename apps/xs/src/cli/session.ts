import type { Host, Module } from "@xs-lang/core";
import { createNodeHost, type NodeHost, type NodeHostOptions } from "@xs-lang/host-node";
import type { Interpreter } from "@xs-lang/runtime";
import { createXs } from "@xs-lang/xs";
import type { CommandLine } from "./command-line.js";

/** The process as a host, with the command line's arguments and encoding. */
export function createHostFor({ args, encoding }: CommandLine, overrides: NodeHostOptions = {}): NodeHost {
  return createNodeHost({ args, encoding, ...overrides });
}

/** An interpreter with the standard words and those of `modules`, which `loadModules` gives. */
export function createInterpreterFor({ compile }: CommandLine, modules: readonly Module[], host: Host): Interpreter {
  return createXs({ host, modules, compile }).interpreter;
}
