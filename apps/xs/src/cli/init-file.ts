import { join } from "node:path";
import type { Files } from "@xs-lang/core";
import { configFolder } from "@xs-lang/host-node";
import type { Source } from "@xs-lang/parser";
import type { Interpreter } from "@xs-lang/runtime";

/** Runs the user's `init.xs`, if there is one. It throws what that program throws. */
export function runInitFile(interpreter: Interpreter): void {
  const { files, env } = interpreter.host;
  const path = join(configFolder(env), "init.xs");
  if (files?.find(path) !== undefined) interpreter.run(readSource(files, path));
}

/** A file of xs code. */
export function readSource(files: Files, path: string): Source {
  return { name: path, text: files.readProgram?.(path) ?? files.readText(path), path: files.find(path) };
}
