import { reserveValues } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { xlsxLibrary } from "../library.js";
import type { Archive } from "./archive.js";

interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => Decoder;

/** The parser keeps every element that is open, and a visitor what it is shown, so memory is checked this often. */
const STEP_BYTES = 1 << 16;
/** About the most that is kept for a byte of XML. */
const KEPT_PER_BYTE = 64;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names of elements come without their prefix, which each program chooses for itself. */
export interface Visitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Told of each piece that has been read. */
  advance?(bytes: number): void;
}

export function visitXml(archive: Archive, path: string, visitor: Visitor): void {
  const parser = new (xlsxLibrary().SaxesParser)({ position: false });
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  parser.on("opentag", ({ name, attributes }) => visitor.open(local(name), attributes as Attributes));
  parser.on("closetag", ({ name }) => visitor.close?.(local(name)));
  parser.on("text", (text) => visitor.text?.(text));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", ({ message }) => damaged(`${path}: ${message.replace(/\.$/, "")}`));
  let decoder: Decoder | undefined;
  archive.read(path, (piece) => {
    if (piece.length === 0) return;
    decoder ??= new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[piece[0]] ?? "utf-8", { fatal: true });
    for (let at = 0; at < piece.length; at += STEP_BYTES) {
      const step = piece.subarray(at, at + STEP_BYTES);
      reserveValues(1, step.length * KEPT_PER_BYTE);
      parser.write(decoder.decode(step, { stream: true }));
    }
    visitor.advance?.(piece.length);
  });
  parser.write(decoder?.decode() ?? "").close();
}

/** Gathers a string's runs of text, without the guide to its pronunciation that Japanese ones have. */
export class RichText {
  private gathered = "";
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === "rPh") this.isInGuide = true;
    this.isInText = (name === "t" || name === "v") && !this.isInGuide;
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  close(name: string): void {
    if (name === "rPh") this.isInGuide = false;
    this.isInText = false;
  }

  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered;
  }
}
