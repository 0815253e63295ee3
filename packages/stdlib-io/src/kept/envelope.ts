// A kept variable is one text: a header line with the format's version and a checksum, then the value's records.

import { poll } from "@xs-lang/core";

const FORMAT = "xs-kept";
export const VERSION = 1;

export type Opened =
  | { readonly state: "whole"; readonly body: string }
  | { readonly state: "newer"; readonly version: number }
  | { readonly state: "damaged" };

export function wrap(body: string): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksum(body) })}\n${body}`;
}

export function unwrap(text: string): Opened {
  const bodyStart = text.indexOf("\n") + 1;
  const { format, version, checksum: expected } = readHeader(text.slice(0, bodyStart));
  if (format !== FORMAT || typeof version !== "number") return { state: "damaged" };
  if (version > VERSION) return { state: "newer", version };
  const body = text.slice(bodyStart);
  return version === VERSION && expected === checksum(body) ? { state: "whole", body } : { state: "damaged" };
}

function readHeader(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

/** 32-bit FNV-1a over UTF-16 units. */
function checksum(text: string): string {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) {
    if ((i & 0xfffff) === 0) poll();
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}
