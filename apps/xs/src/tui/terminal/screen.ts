// Ink lays the frame out, but does not put it on the terminal: it would wipe the scrollback when a frame no longer
// fits, and it loses count of its rows when the terminal wraps them anew after a resize.
//
// Here the terminal's cursor rests, hidden, on the frame's first cell, and the one that the user sees is drawn.
// To the terminal the frame is one long wrapped line. On a resize some wrap it anew and keep the cursor on its cell,
// and some leave the cursor's line alone. Either way, all that is below the cursor is frame, and all above transcript.

const CSI = "\x1b[";
/** Erasing a whole row at once would undo its joins to its neighbours. */
const BLANK_ROW = ` ${CSI}999X\r`;
/** Runs over the right edge, wherever that is, which starts a row that continues this one. */
const JOINED_ROW = `${CSI}999C  `;
/** In two steps, since tmux takes an erase from the top left corner as a wish to keep the screen in its scrollback. */
const ERASE_DOWN = `\r${CSI}2K${CSI}C${CSI}J\r`;
const [WRAP, NO_WRAP] = [`${CSI}?7h`, `${CSI}?7l`];
const [HOLD, RELEASE] = [`${CSI}?2026h`, `${CSI}?2026l`];
const [OTHER_SCREEN, MAIN_SCREEN] = [`${CSI}?1049h${CSI}H`, `${CSI}?1049l`];
const [PASTE_MARKS, NO_PASTE_MARKS] = [`${CSI}?2004h`, `${CSI}?2004l`];
const [HIDE_CURSOR, SHOW_CURSOR] = [`${CSI}?25l`, `${CSI}?25h`];

/** A transcript that scrolls away for good, and under it a frame that is redrawn in place. */
export class Screen {
  private drawn: readonly string[] | undefined;
  private transcript = "";
  private isFull = false;

  constructor(private readonly write: (text: string) => void) {}

  /** `columns` spaces wrap to a new row only if something has left the cursor in the middle of one. */
  open(columns: number): void {
    this.write(`${HIDE_CURSOR}${PASTE_MARKS}${" ".repeat(columns)}\r`);
    this.invalidate();
  }

  /** Adds rows to the transcript, with the next frame. */
  append(rows: readonly string[]): void {
    for (const row of rows) this.transcript += `${row}\r\n`;
  }

  /** Moves what is in a window of this height up into the scrollback. */
  scrollAway(rows: number): void {
    this.transcript += `${"\n".repeat(rows - 1)}${CSI}H`;
  }

  /** What is on the terminal is no longer known. */
  invalidate(): void {
    this.drawn = undefined;
  }

  /** `frame` must have fewer rows than the window. A full one goes on the other screen, and the transcript waits. */
  draw(frame: readonly string[], isFull: boolean): void {
    let output = "";
    if (isFull !== this.isFull) {
      output += isFull ? ERASE_DOWN + OTHER_SCREEN : MAIN_SCREEN;
      this.isFull = isFull;
      this.invalidate();
    }
    const transcript = isFull ? "" : this.takeTranscript();
    const drawn = transcript === "" && this.drawn?.length === frame.length ? this.drawn : undefined;
    if (drawn?.every((row, i) => row === frame[i])) return;
    const back = frame.length > 1 ? `\r${CSI}${frame.length - 1}A` : "\r";
    if (!drawn)
      output += (isFull ? `${CSI}H` : "") + ERASE_DOWN + transcript + JOINED_ROW.repeat(frame.length - 1) + back;
    // Without wrapping, a window that has just narrowed cannot put the count of rows out.
    const rows = frame.map((row, i) => (row === drawn?.[i] ? "" : BLANK_ROW + row)).join(`\r${CSI}B`);
    this.write(`${HOLD}${output}${NO_WRAP}${rows}${back}${WRAP}${RELEASE}`);
    this.drawn = frame;
  }

  /** Takes the frame away, and leaves the terminal as it was found. */
  close(): void {
    const leave = this.isFull ? MAIN_SCREEN : "";
    this.isFull = false;
    this.write(`${leave}${ERASE_DOWN}${this.takeTranscript()}${NO_PASTE_MARKS}${SHOW_CURSOR}`);
  }

  private takeTranscript(): string {
    const { transcript } = this;
    this.transcript = "";
    return transcript;
  }
}
