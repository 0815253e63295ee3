// The command line names modules, and their formats decide what the rest of it may say.

import type { Module } from "@xs-lang/core";
import { type Import, loadModules } from "../modules/load.js";
import { moduleSpecs, UsageError } from "./arguments.js";
import { type CommandLine, parseCommandLine } from "./command-line.js";
import { FLAGS } from "./flags.js";
import { chooseMode } from "./mode.js";

export interface Request {
  readonly commandLine: CommandLine;
  /** Those of `-m`. The interface loads its own, in its worker. */
  readonly modules: readonly Module[];
}

/** Throws a `UsageError` if the arguments make no sense. */
export async function readRequest(args: readonly string[], load: Import): Promise<Request> {
  const plain = parsedWithoutModules(args);
  const specs = plain?.modules ?? moduleSpecs(args, FLAGS);
  // Loading a module runs its code, so that is done in two threads only if the arguments need it.
  const needsNone = plain && (specs.length === 0 || (!plain.about && chooseMode(plain) === "interface"));
  if (needsNone) return { commandLine: plain, modules: [] };
  const modules = await loadModules({ modules: specs }, load);
  return { commandLine: parseCommandLine(args, modules), modules };
}

function parsedWithoutModules(args: readonly string[]): CommandLine | undefined {
  try {
    return parseCommandLine(args);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
