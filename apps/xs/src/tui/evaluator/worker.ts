// The thread that holds the interpreter and every value. It does one thing at a time, as it is asked.

import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { formatNote, Stream, type Value } from "@xs-lang/core";
import { Service } from "@xs-lang/prompt";
import { Session } from "@xs-lang/repl";
import { runInitFile } from "../../cli/init-file.js";
import { pushInputs } from "../../cli/inputs.js";
import { loadModules } from "../../cli/modules/load.js";
import { STANDARD_INPUT } from "../../cli/options/command-line.js";
import { messageOf, reportOf, statusOf } from "../../cli/output/failure.js";
import { ProgressLine } from "../../cli/output/progress.js";
import { printValues } from "../../cli/output/results.js";
import { createHostFor, createInterpreterFor } from "../../cli/session.js";
import { createGuard } from "./guard.js";
import { listFolder } from "./list-folder.js";
import {
  type Calls,
  Cell,
  type Complaint,
  type Lifecycle,
  type Report,
  type Request,
  type WorkerData,
} from "./protocol.js";
import { promptStreams } from "./worker-streams.js";

const port = parentPort as MessagePort;
const { commandLine, cells } = workerData as WorkerData;
const { input, output } = promptStreams(port, workerData);

/** Only until the interface is drawn, whose screen it would spoil. */
let progress: ProgressLine | undefined = new ProgressLine();
const processHost = createHostFor(commandLine, { onProgress: (update) => progress?.update(update) });
const promptHost = createHostFor(commandLine, {
  note: (note) => port.postMessage({ kind: "note", text: formatNote(note) } satisfies Report),
  stdin: input,
  stdout: output,
  stderr: output,
  interrupted: () => Atomics.load(cells, Cell.stop) !== 0,
  onProgress: (update) => progress?.update(update),
});

let session: Session;
let service: Service;
let inputs: Value[] = [];

const lifecycle: Lifecycle = {
  async launch() {
    try {
      const modules = await loadModules(commandLine);
      session = new Session({
        host: promptHost,
        createInterpreter: (host) => createInterpreterFor(commandLine, modules, host),
        guard: createGuard(cells, promptHost.cleanUp),
        listFolder,
      });
      service = new Service(session, commandLine.notes !== "dropped");
      const { interpreter } = session;
      pushInputs(interpreter, commandLine, processHost.stdin);
      inputs = interpreter.stack.take(interpreter.stack.depth).reverse().map(withPipeAnnounced);
      return undefined;
    } catch (thrown) {
      return complaintOf(thrown);
    } finally {
      progress?.erase();
      progress = undefined;
    }
  },

  start() {
    const initialized = session.prepare(runInitFile);
    const loaded = session.prepare(({ stack }) => {
      for (const value of inputs) stack.push(value);
    });
    inputs = [];
    return { words: session.words(), outcomes: [initialized, loaded] };
  },

  printTop() {
    const { interpreter } = session;
    const top = interpreter.stack.depth > 0 ? [interpreter.stack.peek()] : [];
    // A stream may be slow, so each item goes out as it comes.
    const write = (text: string): void => {
      processHost.stdout.write(text);
      processHost.flush();
    };
    try {
      printValues(interpreter, commandLine, top, {
        write,
        writeBytes: (bytes) => processHost.stdout.writeBytes?.(bytes),
      });
      return undefined;
    } catch (thrown) {
      return complaintOf(thrown);
    }
  },
};

/** Reading a pipe uses it up, which a preview must not do. */
function withPipeAnnounced(value: Value, index: number): Value {
  const { path } = commandLine.inputs[index];
  if (!(value instanceof Stream) || (path !== STANDARD_INPUT && !promptHost.files.isSpecial(path))) return value;
  return new Stream(() => {
    session.interpreter.announceEffect("reads a pipe");
    return value.open();
  });
}

function complaintOf(thrown: unknown): Complaint {
  return { report: reportOf(thrown), status: statusOf(thrown) };
}

port.on("message", async ({ name, args }: Request) => {
  const target = (name in lifecycle ? lifecycle : service) as Calls;
  try {
    port.postMessage({ kind: "reply", value: await Reflect.apply(target[name], target, args) } satisfies Report);
  } catch (error) {
    port.postMessage({ kind: "fault", message: messageOf(error) } satisfies Report);
  }
});
