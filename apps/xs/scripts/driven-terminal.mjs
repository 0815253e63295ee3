// The built command in a real pseudo-terminal, with a terminal emulator to read the screen from. The tests, the
// benchmark and the README's picture all drive it.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const COMMAND = fileURLToPath(new URL("../dist/xs.cjs", import.meta.url));
const PATIENCE_MS = 40_000;

export const KEYS = {
  enter: "\r",
  tab: "\t",
  escape: "\x1b",
  backspace: "\x7f",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  pageDown: "\x1b[6~",
  f1: "\x1bOP",
  f2: "\x1bOQ",
  f3: "\x1bOR",
};

export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
export const alt = (key) => `\x1b${key}`;
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

export class DrivenTerminal {
  /** Everything that was written to the terminal. */
  written = "";
  #onChange = () => {};

  /**
   * Starts xs in a new folder that holds `files` and is also its `XS_HOME`. With `shell`, runs that line of `sh`
   * instead, in which `xs` is the command.
   */
  constructor({ args = [], shell, files = {}, env = {}, columns = 80, rows = 24 } = {}) {
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), "xs-terminal-")));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.folder, name), text);
    this.emulator = new xterm.Terminal({ cols: columns, rows, scrollback: 5000, allowProposedApi: true });
    const [program, ...programArgs] = shell
      ? ["sh", "-c", `xs() { "$0" "$XS_COMMAND" "$@"; }; ${shell}`, process.execPath]
      : [process.execPath, COMMAND, ...args];
    const { PATH } = process.env;
    this.process = spawn(program, programArgs, {
      name: "xterm-256color",
      cols: columns,
      rows,
      cwd: this.folder,
      env: { PATH, XS_COMMAND: COMMAND, XS_HOME: this.folder, ...env },
    });
    this.process.onData((data) => {
      this.written += data;
      this.emulator.write(data, () => this.#onChange());
    });
    /** Gives `{ exitCode, signal }` once all the output is on the screen. */
    this.exited = new Promise((resolve) => {
      this.process.onExit((ending) => {
        this.hasExited = true;
        this.emulator.write("", () => resolve(ending));
      });
    });
  }

  /** The rows of the window. */
  get screen() {
    return this.#rowsFrom(this.emulator.buffer.active.baseY);
  }

  /** The scrollback, then the window. */
  get all() {
    return this.#rowsFrom(0);
  }

  /** The part that is redrawn, which starts where the terminal's cursor rests. */
  get frame() {
    const { baseY, cursorY } = this.emulator.buffer.active;
    return this.#rowsFrom(baseY + cursorY);
  }

  /** The cells that show the first `text` in the frame. */
  cellsOf(text) {
    const buffer = this.emulator.buffer.active;
    const rows = this.frame.split("\n");
    const row = rows.findIndex((line) => line.includes(text));
    if (row < 0) throw new Error(`${text} is not in the frame:\n${this.frame}`);
    const line = buffer.getLine(buffer.baseY + buffer.cursorY + row);
    const cells = Array.from({ length: line.length }, (_, x) => line.getCell(x)).filter((cell) => cell.getWidth() > 0);
    const start = [...rows[row].slice(0, rows[row].indexOf(text))].length;
    return cells.slice(start, start + [...text].length);
  }

  send(...keys) {
    this.process.write(keys.join(""));
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.process.resize(columns, rows);
  }

  /** Waits until the window shows a text or a pattern, or until a function gives true. */
  until(wanted) {
    const holds = () => {
      // Output comes in pieces, and half a frame proves nothing.
      if (this.emulator.modes.synchronizedOutputMode) return false;
      if (typeof wanted === "function") return wanted();
      return typeof wanted === "string" ? this.screen.includes(wanted) : wanted.test(this.screen);
    };
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`never saw ${wanted} in:\n${this.screen}`)), PATIENCE_MS);
      this.#onChange = () => {
        if (!holds()) return;
        this.#onChange = () => {};
        clearTimeout(timer);
        resolve();
      };
      this.#onChange();
    });
  }

  /** Waits for the first screen. */
  async ready() {
    await this.until("│ try ");
    return this;
  }

  async close() {
    try {
      if (!this.hasExited) process.kill(-this.process.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    await this.exited;
    this.emulator.dispose();
    rmSync(this.folder, { recursive: true, force: true });
  }

  #rowsFrom(first) {
    const buffer = this.emulator.buffer.active;
    const rows = Array.from({ length: buffer.length - first }, (_, i) => buffer.getLine(first + i));
    return rows
      .map((row) => row.translateToString().trimEnd())
      .join("\n")
      .trimEnd();
  }
}
