import { openSync } from "node:fs";
import { isatty, ReadStream, WriteStream } from "node:tty";
import type { Key, Size } from "@xs-lang/prompt";
import { onExit } from "signal-exit";
import { TERMINAL_PATH } from "../../cli/output/terminal.js";
import { KeyReader } from "./key-reader.js";
import { Screen } from "./screen.js";

const DISPLAY_PATH = process.platform === "win32" ? "\\\\.\\CONOUT$" : TERMINAL_PATH;
/** For a terminal that does not know its size. */
const USUAL_SIZE: Size = { columns: 80, rows: 24 };

export interface TerminalListener {
  keys(keys: readonly Key[]): void;
  resized(): void;
  /** The terminal has gone. */
  closed(): void;
}

/** The user's terminal, whatever standard input and output are. It is restored however the process ends. */
export class Terminal {
  readonly screen = new Screen((text) => this.output.write(text));
  size = USUAL_SIZE;
  private readonly input = isatty(0) ? process.stdin : new ReadStream(openSync(TERMINAL_PATH, "r+"));
  private readonly output = isatty(1) ? process.stdout : openDisplay();
  private isOpen = false;

  constructor() {
    this.measure();
  }

  open(listener: TerminalListener): void {
    const { input, output, screen } = this;
    const reader = new KeyReader(listener.keys);
    const redraw = (): void => {
      this.measure();
      screen.invalidate();
      listener.resized();
    };
    onExit(() => this.close());
    // This comes before the command's own listener, whose message would otherwise be erased with the frame.
    process.prependListener("uncaughtException", () => this.close());
    input.on("error", listener.closed).on("end", listener.closed);
    output.on("error", listener.closed);
    this.take();
    input.setEncoding("utf8").on("data", (text: string) => reader.feed(text));
    if (output === process.stdout) output.on("resize", redraw);
    else process.on("SIGWINCH", redraw);
    process.on("SIGTSTP", () => {
      const wasOpen = this.isOpen;
      this.close();
      // With this listener, the signal itself no longer stops the process.
      process.kill(process.pid, "SIGSTOP");
      if (!wasOpen) return;
      this.take();
      input.resume();
      redraw();
    });
    // The shell has had the terminal while the process was stopped.
    process.on("SIGCONT", () => {
      if (!this.isOpen) return;
      input.setRawMode(false);
      this.take();
      redraw();
    });
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.screen.close();
    this.input.setRawMode(false).pause();
  }

  private take(): void {
    this.isOpen = true;
    this.input.setRawMode(true);
    this.screen.open(this.size.columns);
  }

  /** Node keeps the size up to date only for standard output. Another stream knows it as of when it was made. */
  private measure(): void {
    const stream = this.output === process.stdout ? this.output : openDisplay();
    this.size = { columns: stream.columns || USUAL_SIZE.columns, rows: stream.rows || USUAL_SIZE.rows };
    if (stream !== this.output) stream.destroy();
  }
}

function openDisplay(): WriteStream {
  return new WriteStream(openSync(DISPLAY_PATH, "r+"));
}
