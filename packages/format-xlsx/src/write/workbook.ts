import { type FormatInput, type FormatOutput, type ValueWriter, type Writing, XsError } from "@xs-lang/core";
import { columnWriter } from "@xs-lang/stdlib-data/internal";
import { xlsxLibrary } from "../library.js";
import { Archive } from "../read/archive.js";
import { Workbook } from "../read/workbook.js";
import { DECLARATION, otherParts, SHEET_PATH } from "./parts.js";
import { writeSheet } from "./sheet.js";

const PIECE_LENGTH = 1 << 18;
const SHEET_NAME = /^(?!')[^\\/?*:[\]]{1,31}(?<!')$/;

/** Writes a workbook of one sheet. */
export function xlsxWriter(output: FormatOutput, { options, machine, isItemwise, readReplaced }: Writing): ValueWriter {
  const name = readReplaced?.(replaceableSheet) ?? (options.sheet as string | undefined) ?? "Sheet1";
  if (!SHEET_NAME.test(name)) {
    const hint = "a name has at most 31 characters, none of \\ / ? * : [ ], and no ' at either end";
    throw new XsError("domain", `a sheet cannot be called "${name}"`, { hint });
  }
  return columnWriter("a sheet", isItemwise, (columns, hasNames) => {
    const zip = new (xlsxLibrary().Zip)((error, bytes) => {
      if (error) throw error;
      output.writeBytes(bytes);
    });
    for (const [path, xml] of Object.entries(otherParts(name))) addPart(zip, path, (write) => write(DECLARATION + xml));
    addPart(zip, SHEET_PATH, (write) => writeSheet(columns, hasNames && !options["no-header"], machine, write));
    zip.end();
  });
}

type Zip = InstanceType<ReturnType<typeof xlsxLibrary>["Zip"]>;

function addPart(zip: Zip, path: string, produce: (write: (xml: string) => void) => void): void {
  const { ZipDeflate, strToU8 } = xlsxLibrary();
  const part = new ZipDeflate(path, { level: 3 });
  // The same table should give the same bytes.
  part.mtime = new Date(2000, 0, 1);
  zip.add(part);
  let held = "";
  produce((xml) => {
    held += xml;
    if (held.length < PIECE_LENGTH) return;
    part.push(strToU8(held));
    held = "";
  });
  part.push(strToU8(held), true);
}

/** The name of the one sheet in a workbook that has no more than xs writes. Replacing any other would lose something. */
function replaceableSheet(input: FormatInput): string {
  const archive = new Archive(input.bytes(), input.name);
  const own = [...Object.keys(otherParts("")), SHEET_PATH].map((path) => path.toLowerCase());
  if (archive.paths.every((path) => own.includes(path))) return new Workbook(archive).sheets[0].name;
  const problem = `--in-place would lose the formulas, the formatting and any other sheets of ${input.name}`;
  throw new XsError("domain", problem, { hint: "write a new file with -o" });
}
