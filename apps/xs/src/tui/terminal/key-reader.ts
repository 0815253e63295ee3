import { EventEmitter } from "node:events";
import { emitKeypressEvents, type Interface, type Key as Keypress } from "node:readline";
import type { Key } from "@xs-lang/prompt";

const PASTE_END = "\x1b[201~";
/** How long Esc waits to become the start of another key. */
const ESCAPE_MS = 50;
const RENAMED: Readonly<Record<string, string>> = { return: "enter" };
/** Node gives these no name, or not the one that readline users know. */
const BY_SEQUENCE: ReadonlyMap<string, string> = new Map([
  ["\x1b", "escape"],
  ["\x1b\x1b", "escape"],
  ["\x1f", "ctrl-_"],
  ["\x1bOM", "enter"],
]);

/** Turns a terminal's input into keys, however it is cut into pieces. A paste is one key. */
export class KeyReader {
  private readonly decoder = new EventEmitter();
  private keys: Key[] = [];
  private paste: string | undefined;
  private isFeeding = false;
  private afterReturn = false;

  /** `deliver` gets together the keys that came together. */
  constructor(private readonly deliver: (keys: readonly Key[]) => void) {
    emitKeypressEvents(this.decoder as NodeJS.ReadableStream, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
    this.decoder.on("keypress", (_: unknown, keypress: Keypress) => this.take(keypress));
  }

  feed(input: string): void {
    this.isFeeding = true;
    for (let rest = input; rest !== ""; ) rest = this.paste === undefined ? this.decode(rest) : this.collect(rest);
    this.isFeeding = false;
    this.flush();
  }

  /** Stops after each `~`, which may have started a paste. Pasted text must never be read as keys. */
  private decode(input: string): string {
    const end = input.indexOf("~") + 1 || input.length;
    this.decoder.emit("data", input.slice(0, end));
    return input.slice(end);
  }

  private collect(input: string): string {
    const text = this.paste + input;
    const end = text.indexOf(PASTE_END, text.length - input.length - PASTE_END.length);
    this.paste = end < 0 ? text : undefined;
    if (end < 0) return "";
    this.keys.push({ name: "paste", text: text.slice(0, end) });
    return text.slice(end + PASTE_END.length);
  }

  private take(keypress: Keypress): void {
    const { sequence = "" } = keypress;
    const isSecondHalf = this.afterReturn && sequence === "\n";
    this.afterReturn = sequence === "\r";
    // Node reads Esc and a key's sequence straight after it as one key. Some terminals do send Alt and an arrow so.
    const isDoubled = sequence.startsWith("\x1b\x1b");
    const isTwo = isDoubled && !/^[[O][A-D]$/.test(sequence.slice(2));
    if (isTwo) this.keys.push({ name: "escape" });
    if (sequence.endsWith("[200~")) this.paste = "";
    else if (!isSecondHalf) this.keys.push(...keyOf(isDoubled ? { ...keypress, meta: !isTwo } : keypress));
    if (!this.isFeeding) this.flush();
  }

  private flush(): void {
    const { keys } = this;
    this.keys = [];
    if (keys.length > 0) this.deliver(keys);
  }
}

function keyOf({ sequence = "", name, ctrl, meta, shift }: Keypress): Key[] {
  const known = BY_SEQUENCE.get(sequence);
  if (known) return [{ name: known }];
  if (/^\P{Cc}$/u.test(sequence)) return [{ name: "text", text: sequence }];
  if (sequence.startsWith("\x1b") && /^\P{Cc}$/u.test(sequence.slice(1))) return [{ name: `alt-${sequence.slice(1)}` }];
  if (name === undefined || name === "undefined") return [];
  const modifiers = `${ctrl ? "ctrl-" : ""}${meta ? "alt-" : ""}${shift && name === "tab" ? "shift-" : ""}`;
  return [{ name: modifiers + (RENAMED[name] ?? name) }];
}
