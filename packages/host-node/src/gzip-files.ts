import type { FormatOutput, TextWriter } from "@xs-lang/core";
import { DescriptorReader } from "./descriptors/reader.js";
import { quoted } from "./errors.js";
import { NodeFiles } from "./files.js";
import { GzipWriter } from "./gzip.js";
import { createEncoder } from "./text/encoder.js";
import type { Encoding } from "./text/encodings.js";

/** The real file system, packing what is written to a name that ends in `.gz`. */
export class GzipFiles extends NodeFiles {
  readonly hasGzip = true;
  /** A packed file that is being rewritten stays packed, whatever its name. */
  private rewritten: string | undefined;

  override replace(path: string, produce: (writer: TextWriter) => void, encoding?: Encoding): void {
    if (/\.gz$/i.test(path) || path === this.rewritten) {
      const encode = encoding && createEncoder(encoding, quoted(path));
      super.replace(path, (file) => new GzipWriter(file as FormatOutput, quoted(path), encode).fill(produce));
    } else {
      super.replace(path, produce, encoding);
    }
  }

  override rewrite(path: string, produce: (writer: TextWriter) => void): void {
    const reader = this.openText(path);
    try {
      if (reader instanceof DescriptorReader && reader.isGzip) this.rewritten = path;
      super.rewrite(path, produce);
    } finally {
      this.rewritten = undefined;
      reader.close();
    }
  }
}
