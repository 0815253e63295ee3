import { escapeControls } from "@xs-lang/core";
import { createNodeHost, type NodeHost, type ReadProgress } from "@xs-lang/host-node";
import { isTerminal, understandsEscapes } from "./terminal.js";

const LARGE_INPUT = 8_000_000;
const REDRAW_MS = 100;
/** Output on the terminal is progress enough for this long. */
const QUIET_AFTER_OUTPUT_MS = 1000;
const ERASE = "\x1b[K";

/** A line on standard error that tells how much of a large input has been read. Only a terminal gets it. */
export class ProgressLine {
  private isShown = false;
  private nextDraw = 0;
  /** Apart from the program's, whose output erases this line. */
  private host: NodeHost | undefined;

  update({ name, bytes, total, finished }: ReadProgress): void {
    if (finished) this.erase();
    if (Math.max(bytes, total ?? 0) < LARGE_INPUT || !isTerminal(2) || !understandsEscapes()) return;
    if (finished || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.isShown = true;
    const share = total ? ` of ${megabytes(total)} (${Math.min(100, Math.floor((100 * bytes) / total))}%)` : "";
    // With wrapping off and the cursor put back, whatever is printed next lands where it would have.
    this.draw(`\x1b7\x1b[?7l${ERASE}reading ${escapeControls(name)}: ${megabytes(bytes)}${share}\x1b[?7h\x1b8`);
  }

  beforeOutput(descriptor: 1 | 2): void {
    if (this.nextDraw === 0 || !isTerminal(descriptor)) return;
    this.erase();
    this.nextDraw = Date.now() + QUIET_AFTER_OUTPUT_MS;
  }

  erase(): void {
    if (this.isShown) this.draw(ERASE);
    this.isShown = false;
  }

  /** A terminal that has gone is no reason to stop reading. */
  private draw(text: string): void {
    try {
      this.host ??= createNodeHost();
      this.host.stderr.write(text);
      this.host.flush();
    } catch {}
  }
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}
