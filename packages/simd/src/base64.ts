const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

interface Decoders {
  readonly Buffer?: { from(text: string, encoding: "base64"): Uint8Array };
}

/** A host's own decoder saves the milliseconds that a loop takes while it is cold, but xs needs nothing of a host. */
export function fromBase64(text: string): Uint8Array {
  const { Buffer } = globalThis as Decoders;
  return Buffer ? new Uint8Array(Buffer.from(text, "base64")) : decodeBase64(text);
}

export function decodeBase64(text: string): Uint8Array {
  const worth = new Uint8Array(128);
  for (let i = 0; i < DIGITS.length; i++) worth[DIGITS.charCodeAt(i)] = i;
  const bytes = new Uint8Array((text.length / 4) * 3);
  for (let from = 0, to = 0; from < text.length; from += 4, to += 3) {
    const high = (worth[text.charCodeAt(from)] << 6) | worth[text.charCodeAt(from + 1)];
    const low = (worth[text.charCodeAt(from + 2)] << 6) | worth[text.charCodeAt(from + 3)];
    bytes[to] = high >> 4;
    bytes[to + 1] = (high << 4) | (low >> 8);
    bytes[to + 2] = low;
  }
  return bytes.subarray(0, bytes.length - Number(text.endsWith("=")) - Number(text.endsWith("==")));
}
