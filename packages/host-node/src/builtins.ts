import { createRequire } from "node:module";

interface Builtins {
  child_process: typeof import("node:child_process");
  net: typeof import("node:net");
  tty: typeof import("node:tty");
  os: typeof import("node:os");
  v8: typeof import("node:v8");
  zlib: typeof import("node:zlib");
  vm: typeof import("node:vm");
  worker_threads: typeof import("node:worker_threads");
}

/** One of Node's own modules, loaded when it is first needed. Importing them all would slow every start. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`);
}
