// A workbook is XML in a zip archive. The libraries for whole workbooks hold all of one in memory, believe its sizes,
// and read a formula with no stored value as 0. So the cells are read here, as the XML streams past.

import crc from "crc-32";
import { Inflate, strToU8, Zip, ZipDeflate } from "fflate";
import { SaxesParser } from "saxes";

interface Library {
  crc32: typeof crc.buf;
  Inflate: typeof Inflate;
  strToU8: typeof strToU8;
  Zip: typeof Zip;
  ZipDeflate: typeof ZipDeflate;
  SaxesParser: typeof SaxesParser;
}

/** The one way to these libraries, so that a bundle can replace this file with one that loads them on first use. */
export function xlsxLibrary(): Library {
  return { crc32: crc.buf, Inflate, strToU8, Zip, ZipDeflate, SaxesParser };
}
