import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createNodeHost, type NodeHost } from "@xs-lang/host-node";
import { interruptible, letCtrlCKill } from "./interruptible.js";
import { type Import, loadModules } from "./modules/load.js";
import type { CommandLine } from "./options/command-line.js";
import { completionScript } from "./options/completions.js";
import { helpText } from "./options/help.js";
import { chooseMode } from "./options/mode.js";
import { type Request, readRequest } from "./options/request.js";
import { reportOf, statusOf } from "./output/failure.js";
import { routeProcessOutput } from "./output/process-output.js";
import { ProgressLine } from "./output/progress.js";
import { PlainPrompt } from "./plain-prompt.js";
import { runProgram } from "./run-program.js";
import { createHostFor, createInterpreterFor } from "./session.js";

/** The build fills it in from the manifest. */
declare const XS_VERSION: string;

/** What the launcher knows and the bundle does not. */
export interface Installation {
  /** Where the built files are. */
  readonly folder: string;
  readonly load: Import;
}

/** Runs the command, and gives its exit status once all its output has been written. */
export async function main(args: readonly string[], installation: Installation): Promise<number> {
  const progress = new ProgressLine();
  let host: NodeHost | undefined;
  routeProcessOutput(() => host ?? createNodeHost());
  try {
    const request = await readRequest(args, installation.load);
    host = createHostFor(request.commandLine, {
      onProgress: (update) => progress.update(update),
      beforeOutput: (descriptor) => progress.beforeOutput(descriptor),
      beforeNamedPipe: letCtrlCKill,
    });
    const status = await run(request, host, installation);
    host.flush();
    return status;
  } catch (thrown) {
    return fail(thrown, host);
  } finally {
    progress.erase();
  }
}

/** Saves what output it can, reports what was thrown, and gives the exit status. */
export function fail(thrown: unknown, host: NodeHost = createNodeHost()): number {
  const failures = [thrown];
  host.cleanUp();
  try {
    host.flush();
  } catch (error) {
    failures.push(error);
  }
  try {
    host.stderr.write(failures.map(reportOf).join(""));
    host.flush();
  } catch {
    // With standard error unusable, only the status can tell.
  }
  return failures.map(statusOf).find((status) => status !== 0) ?? 0;
}

async function run({ commandLine, modules }: Request, host: NodeHost, { folder, load }: Installation): Promise<number> {
  const { about } = commandLine;
  if (about) {
    host.stdout.write(
      about === "help" ? helpText(modules) : about === "version" ? `${XS_VERSION}\n` : completionScript(about, modules),
    );
    return 0;
  }
  const mode = chooseMode(commandLine);
  if (mode === "interface") {
    const { openInterface } = await load(pathToFileURL(join(folder, "tui.mjs")).href);
    const status = await (openInterface as (commandLine: CommandLine) => Promise<number | undefined>)(commandLine);
    // Where the interface cannot run, the plain prompt takes its place.
    if (status !== undefined) return status;
  }
  // The interface would have loaded the modules itself.
  const loaded = mode === "interface" && modules.length === 0 ? await loadModules(commandLine, load) : modules;
  const interpreter = createInterpreterFor(commandLine, loaded, host);
  if (mode === "program") interruptible(() => runProgram(interpreter, commandLine, host));
  else new PlainPrompt(interpreter, commandLine, host).run();
  return 0;
}
