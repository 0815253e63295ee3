// The history is JSON Lines: a header with the format's version, then one string for each entry. The file is only ever
// appended to, a whole record in one write, so processes need no lock. Each record starts with its line break: what a
// kill cuts short then stays on a line of its own and spoils nothing after it.

import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname } from "node:path";

const FORMAT = "xs-history";
const VERSION = 1;
const HEADER = JSON.stringify({ format: FORMAT, version: VERSION });
const HEADER_BYTES = 1024;
/** Only this much of the end is read, so that an old history does not slow the start. */
const RECENT_BYTES = 2 * 2 ** 20;
const CUT_RECORD = /^"(?:[^"\\]|\\.)*\\?$/;

/** The entries of this and earlier runs. What goes wrong with the file is told once, and never stops the prompt. */
export class HistoryFile {
  private isWritable = true;

  constructor(
    private readonly path: string,
    private readonly warn: (message: string) => void,
  ) {}

  /** The recent entries, oldest first. */
  read(): string[] {
    try {
      return this.load();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.giveUp(error);
      return [];
    }
  }

  add(entry: string): void {
    if (!this.isWritable) return;
    try {
      this.append([entry]);
    } catch (error) {
      this.giveUp(error);
    }
  }

  private load(): string[] {
    const descriptor = fs.openSync(this.path, "r");
    try {
      const { size, ino } = fs.fstatSync(descriptor);
      const version = versionOf(textAt(descriptor, 0, HEADER_BYTES).split("\n")[0]);
      if (version !== undefined && version > VERSION) throw new Error(`it is of format ${version}, from a newer xs`);
      const lines = textAt(descriptor, Math.max(0, size - RECENT_BYTES), RECENT_BYTES)
        .split(/\r?\n/)
        .slice(1);
      const records = lines.filter((line) => line !== "" && !CUT_RECORD.test(line)).map(parsed);
      const entries = records.filter((record) => typeof record === "string");
      if (version !== VERSION || entries.length < records.length) this.setAside(ino, entries);
      return entries;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private setAside(inode: number, readable: readonly string[]): void {
    // Another process may have found the damage first, and put a sound file in its place.
    if (fs.statSync(this.path, { throwIfNoEntry: false })?.ino !== inode) return;
    const aside = `${this.path}.damaged-${Date.now()}-${randomBytes(3).toString("hex")}`;
    fs.renameSync(this.path, aside);
    this.append(readable);
    this.warn(`the history file was damaged; it is now ${aside}, and what could be read of it was kept`);
  }

  private append(entries: readonly string[]): void {
    if (!fs.existsSync(this.path)) this.create();
    const descriptor = fs.openSync(this.path, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    try {
      fs.writeFileSync(descriptor, entries.map((entry) => `\n${JSON.stringify(entry)}`).join(""));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** The file appears with its header already in it, and never in place of one that another process has just made. */
  private create(): void {
    const draft = `${this.path}.${randomBytes(6).toString("hex")}.tmp`;
    fs.mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, HEADER, { mode: 0o600 });
    try {
      fs.linkSync(draft, this.path);
    } catch {
      // Some file systems have no links.
      if (!fs.existsSync(this.path)) fs.renameSync(draft, this.path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }

  private giveUp(error: unknown): void {
    this.isWritable = false;
    const reason = (error as Error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1");
    this.warn(`history will not be kept in ${this.path}: ${reason}`);
  }
}

function textAt(descriptor: number, position: number, length: number): string {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.toString("utf8", 0, fs.readSync(descriptor, bytes, 0, length, position));
}

function versionOf(header: string): number | undefined {
  const { format, version } = (parsed(header) ?? {}) as { format?: unknown; version?: unknown };
  return format === FORMAT && typeof version === "number" ? version : undefined;
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
