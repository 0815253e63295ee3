// The parts of a workbook of one sheet, but for the sheet itself.

import { escaped } from "../cells.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const SHEET_PATH = "xl/worksheets/sheet1.xml";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT = "application/vnd.openxmlformats-";

/** What each style of cell adds to the plain one. A cell names its style by its place here. */
const STYLES = {
  plain: 'numFmtId="0" fontId="0"',
  header: 'numFmtId="0" fontId="1" applyFont="1" quotePrefix="1"',
  // Editing the cell then leaves it text too.
  guarded: 'numFmtId="0" fontId="0" quotePrefix="1"',
  // The plain style would show a long integer with an exponent.
  digits: 'numFmtId="1" fontId="0" applyNumberFormat="1"',
  date: 'numFmtId="164" fontId="0" applyNumberFormat="1"',
  time: 'numFmtId="165" fontId="0" applyNumberFormat="1"',
  timestamp: 'numFmtId="166" fontId="0" applyNumberFormat="1"',
};
const DATE_CODES = ["yyyy\\-mm\\-dd", "hh:mm:ss", "yyyy\\-mm\\-dd\\ hh:mm:ss"];

export type Style = keyof typeof STYLES;

export function styleAttribute(style: Style): string {
  return style === "plain" ? "" : ` s="${Object.keys(STYLES).indexOf(style)}"`;
}

export function otherParts(sheetName: string): Readonly<Record<string, string>> {
  const override = (path: string, kind: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT}officedocument.spreadsheetml.${kind}+xml"/>`;
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  return {
    "[Content_Types].xml": element("Types", `xmlns="${PACKAGE}/content-types"`, [
      `<Default Extension="rels" ContentType="${CONTENT}package.relationships+xml"/>`,
      '<Default Extension="xml" ContentType="application/xml"/>',
      override("xl/workbook.xml", "sheet.main"),
      override(SHEET_PATH, "worksheet"),
      override("xl/styles.xml", "styles"),
    ]),
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": element("workbook", `xmlns="${NAMESPACE}" xmlns:r="${LINKS}"`, [
      "<bookViews><workbookView/></bookViews>",
      `<sheets><sheet name="${escaped(sheetName)}" sheetId="1" r:id="rId1"/></sheets>`,
    ]),
    "xl/_rels/workbook.xml.rels": links({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": element("styleSheet", `xmlns="${NAMESPACE}"`, [
      counted(
        "numFmts",
        DATE_CODES.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`),
      ),
      counted("fonts", [font(""), font("<b/>")]),
      counted(
        "fills",
        ["none", "gray125"].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
      ),
      counted("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
      counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted(
        "cellXfs",
        Object.values(STYLES).map((own) => `<xf ${own} fillId="0" borderId="0" xfId="0"/>`),
      ),
      counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ]),
  };
}

function links(targets: Readonly<Record<string, string>>): string {
  const link = ([kind, target]: [string, string], i: number): string =>
    `<Relationship Id="rId${i + 1}" Type="${LINKS}/${kind}" Target="${target}"/>`;
  return element("Relationships", `xmlns="${PACKAGE}/relationships"`, Object.entries(targets).map(link));
}

function counted(name: string, children: readonly string[]): string {
  return element(name, `count="${children.length}"`, children);
}

function element(name: string, attributes: string, children: readonly string[]): string {
  return `<${name} ${attributes}>${children.join("")}</${name}>`;
}
