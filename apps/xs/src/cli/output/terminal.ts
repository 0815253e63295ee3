import { closeSync, fstatSync, openSync } from "node:fs";
import { createRequire } from "node:module";
import { escapeControls, type TextWriter } from "@xs-lang/core";

/** Where the keyboard is, wherever standard input comes from. */
export const TERMINAL_PATH = process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty";

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

const known: (boolean | undefined)[] = [];

/** Whether standard input (0), output (1) or error (2) is a terminal. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  known[descriptor] ??= isDevice(descriptor) && loadTty().isatty(descriptor);
  return known[descriptor];
}

/** Whether the process has a terminal, even with all its standard streams redirected. */
export function hasTerminal(): boolean {
  try {
    closeSync(openSync(TERMINAL_PATH, "r+"));
    return true;
  } catch {
    return isTerminal(0) && isTerminal(1);
  }
}

/** Whether the terminal, if there is one, understands escape sequences. */
export function understandsEscapes(): boolean {
  return process.env.TERM !== "dumb";
}

/** Whether the environment asks for colour or forbids it. As in Node, `FORCE_COLOR` wins over `NO_COLOR`. */
export function colourWish(): boolean | undefined {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return NO_COLOR ? false : undefined;
}

export function showsColour(descriptor: 1 | 2): boolean {
  return colourWish() ?? (understandsEscapes() && isTerminal(descriptor));
}

/** For a terminal: control characters in data are spelled out instead of obeyed. */
export function harmless(stdout: TextWriter): TextWriter {
  return { write: (text) => stdout.write(text.replace(CONTROL, (control) => escapeControls(control))) };
}

/** The quick half of `isTerminal`: false for a pipe or a file. */
function isDevice(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice();
  } catch {
    return false;
  }
}

/** It brings all of Node's streams and sockets with it, which takes milliseconds. */
function loadTty(): typeof import("node:tty") {
  return createRequire(process.execPath)("node:tty");
}
