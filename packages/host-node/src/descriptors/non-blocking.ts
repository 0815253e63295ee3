// A thread that is blocked in a system call cannot be stopped, so the standard streams are better polled. But whether a
// descriptor blocks is shared with every process that inherited it, and the rest of a pipeline expects that it does.

import { constants, fstatSync, openSync } from "node:fs";
import { builtin } from "../builtins.js";

/** Makes a system call on a descriptor that leads where a standard one does, and gives EAGAIN in place of waiting. */
type Route = (call: (descriptor: number) => number) => number;

interface SocketHandle {
  setBlocking(blocks: boolean): void;
}

/** These belong to the process, as the standard descriptors do. */
const routes: (Route | undefined)[] = [];

/** From now on, calls on a standard stream do not block, as far as that can be had without troubling other processes. */
export function stopBlocking(descriptor: number): void {
  if (descriptor > 2 || process.platform === "win32") return;
  routes[descriptor] ??= routeTo(descriptor) ?? ((call) => call(descriptor));
}

export function callOn(descriptor: number, call: (descriptor: number) => number): number {
  const route = routes[descriptor];
  return route ? route(call) : call(descriptor);
}

function routeTo(descriptor: number): Route | undefined {
  try {
    const stats = fstatSync(descriptor);
    if (stats.isFIFO()) return reopened(descriptor);
    if (stats.isSocket()) return switched(descriptor);
    // Node opens a terminal anew as it makes its stream for it, and puts that in the old one's place.
    if (descriptor === 0 && stats.isCharacterDevice()) void process.stdin;
  } catch {
    // Blocking will do.
  }
  return undefined;
}

/** Linux can open the same pipe a second time, with flags of its own. */
function reopened(descriptor: number): Route {
  const access = descriptor === 0 ? constants.O_RDONLY : constants.O_WRONLY;
  const own = openSync(`/proc/self/fd/${descriptor}`, access | constants.O_NONBLOCK);
  return (call) => call(own);
}

/** A socket, such as Node gives its children, cannot be opened again. It is non-blocking only for each call's moment. */
function switched(descriptor: number): Route {
  const socket = new (builtin("net").Socket)({ fd: descriptor, readable: false, writable: true }).unref();
  const handle: SocketHandle = Reflect.get(socket, "_handle");
  handle.setBlocking(true);
  return (call) => {
    handle.setBlocking(false);
    try {
      return call(descriptor);
    } finally {
      handle.setBlocking(true);
    }
  };
}
