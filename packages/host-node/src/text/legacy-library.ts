import { createRequire } from "node:module";

/** The one way to the tables of legacy encodings, which load on first use. A bundle replaces this file. */
export function legacyLibrary(): typeof import("iconv-lite") {
  return createRequire(import.meta.url)("iconv-lite");
}
