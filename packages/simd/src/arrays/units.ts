// Text to and from UTF-16 units in a module's memory. Only a host's own `Buffer` does that quickly enough to pay.

interface HostBuffer {
  write(text: string, offset: number, encoding: "utf16le"): number;
  toString(encoding: "utf16le", start: number, end: number): string;
}

interface Host {
  readonly Buffer?: { from(memory: ArrayBufferLike): HostBuffer };
}

export function canCopyText(): boolean {
  return (globalThis as Host).Buffer !== undefined;
}

export function writeUnits(memory: Uint8Array, address: number, text: string): void {
  hostBuffer(memory).write(text, address, "utf16le");
}

export function readUnits(memory: Uint8Array, address: number, length: number): string {
  return hostBuffer(memory).toString("utf16le", address, address + 2 * length);
}

function hostBuffer(memory: Uint8Array): HostBuffer {
  return ((globalThis as Host).Buffer as NonNullable<Host["Buffer"]>).from(memory.buffer);
}
