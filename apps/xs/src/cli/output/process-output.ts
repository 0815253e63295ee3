import { createRequire } from "node:module";
import type { Writable } from "node:stream";
import type { NodeHost } from "@xs-lang/host-node";
import { isTerminal } from "./terminal.js";

/**
 * Sends what a module writes to `process.stdout` and `process.stderr`, as `console.log` does, through the host. Node's
 * own streams would make a pipe non-blocking for every process on it, and queue what does not fit until after the
 * command has ended. A terminal has neither trouble, and keeps its stream.
 */
export function routeProcessOutput(host: () => NodeHost): void {
  for (const [name, descriptor] of [
    ["stdout", 1],
    ["stderr", 2],
  ] as const) {
    const own = Object.getOwnPropertyDescriptor(process, name)?.get;
    let stream: Writable | undefined;
    const get = (): Writable => {
      stream ??= isTerminal(descriptor)
        ? (own?.call(process) as Writable)
        : streamTo(descriptor, (bytes) => host()[name].writeBytes?.(bytes));
      return stream;
    };
    Object.defineProperty(process, name, { get });
  }
}

function streamTo(descriptor: number, send: (bytes: Uint8Array) => void): Writable {
  const streams: typeof import("node:stream") = createRequire(process.execPath)("node:stream");
  const write = (bytes: Uint8Array, _encoding: string, done: (error?: Error) => void): void => {
    try {
      send(bytes);
    } catch (error) {
      done(error as Error);
      return;
    }
    done();
  };
  return Object.assign(new streams.Writable({ write }), { fd: descriptor });
}
