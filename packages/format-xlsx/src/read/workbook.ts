// What a workbook's sheets have in common: their names, the strings and the formats of numbers.

import { type List, ListBuilder, listOf, nearestName, XsError } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { unescaped } from "../cells.js";
import type { Archive } from "./archive.js";
import { type DateLook, dateLookOf } from "./dates.js";
import { type Attributes, RichText, visitXml } from "./xml.js";

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

interface Link {
  readonly id: string | undefined;
  /** The last word of its type, which the two editions of the standard share. */
  readonly kind: string | undefined;
  readonly path: string;
}

const COVER_RATIO = 1.5;

export class Workbook {
  readonly sheets: Sheet[] = [];
  /** Old Macs counted days from 1904. */
  countsFrom1904 = false;
  private readonly links: readonly Link[];

  constructor(readonly archive: Archive) {
    const main = linksOf(archive, "").find(({ kind }) => kind === "officeDocument")?.path;
    if (main === undefined) throw new Error("it is a zip archive, but not a workbook");
    if (main.endsWith(".bin")) throw new Error("it is a binary workbook, .xlsb");
    this.links = linksOf(archive, main);
    visitXml(archive, main, {
      open: (name, attributes) => {
        if (name === "workbookPr") this.countsFrom1904 ||= ["1", "true"].includes(attributes.date1904 ?? "");
        if (name === "sheet") this.addSheet(attributes);
      },
    });
    if (this.sheets.length === 0) throw new Error("it has no sheets");
  }

  /** By its name or its number. Without either, the first that is not hidden. */
  sheet(wanted: string | undefined): Sheet {
    const { sheets } = this;
    if (wanted === undefined) return sheets.find(({ isHidden }) => !isHidden) ?? sheets[0];
    const found =
      sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
      (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined);
    if (found) return found;
    const names = sheets.map(({ name }) => name);
    const nearest = nearestName(wanted, names);
    const hint = `${nearest ? `did you mean "${nearest}"? ` : ""}it has "${names.join('", "')}"`;
    throw new XsError("data", `${this.archive.name} has no sheet "${wanted}"`, { hint });
  }

  /** A sheet in view that dwarfs this one, which may then be only a cover. */
  largerThan(path: string): Sheet | undefined {
    const sizeOf = (part: string): number => this.archive.sizeOf(part) ?? 0;
    return this.sheets.find((sheet) => !sheet.isHidden && sizeOf(sheet.path) > COVER_RATIO * sizeOf(path));
  }

  strings(advance: (bytes: number) => void): List {
    const path = this.pathOf("sharedStrings");
    if (path === undefined) return listOf([]);
    const strings = ListBuilder.forColumn();
    const rich = new RichText();
    visitXml(this.archive, path, {
      advance,
      open: (name) => rich.open(name),
      text: (text) => rich.text(text),
      close: (name) => (name === "si" ? strings.push(unescaped(rich.take())) : rich.close(name)),
    });
    return strings.finish();
  }

  /** For each style of cell, how it shows a date, if it does. A date is only a number with such a style. */
  dateLooks(): (DateLook | undefined)[] {
    const path = this.pathOf("styles");
    const codes = new Map<number, string | undefined>();
    const formats: number[] = [];
    let section = "";
    const open = (name: string, { numFmtId = "0", formatCode }: Attributes): void => {
      if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode);
      else if (name === "xf" && section === "cellXfs") formats.push(Number(numFmtId));
      else if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
    };
    if (path !== undefined) visitXml(this.archive, path, { open });
    return formats.map((id) => dateLookOf(id, codes.get(id)));
  }

  /** Some programs link to a part that they had no need to write. */
  pathOf(kind: string): string | undefined {
    const path = this.links.find((link) => link.kind === kind)?.path;
    const isLeftOut = path !== undefined && kind === "sharedStrings" && this.archive.sizeOf(path) === undefined;
    return isLeftOut ? undefined : path;
  }

  private addSheet(attributes: Attributes): void {
    const { name = "", state = "visible" } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    if (!id) return;
    const { kind, path } = this.links.find((link) => link.id === id) ?? damaged(`the sheet "${name}" is missing`);
    if (kind === "worksheet") this.sheets.push({ name: unescaped(name), path, isHidden: state !== "visible" });
  }
}

/** What a part refers to. The archive itself is the part with no name. */
function linksOf(archive: Archive, part: string): Link[] {
  const folder = part.split("/").slice(0, -1);
  const path = part.replace(/[^/]*$/, "_rels/$&.rels");
  const links: Link[] = [];
  const open = (name: string, { Id: id, Type: type, Target: target = "" }: Attributes): void => {
    if (name !== "Relationship") return;
    const steps = target.startsWith("/") ? [] : [...folder];
    for (const step of target.split(/[\\/]/)) {
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step);
    }
    links.push({ id, kind: type?.split("/").at(-1), path: steps.join("/") });
  };
  if (archive.sizeOf(path) !== undefined) visitXml(archive, path, { open });
  return links;
}
