import type { Format, Module } from "@xs-lang/core";
import { GRID_OPTIONS } from "@xs-lang/stdlib-data/internal";
import { readXlsx } from "./read/table.js";
import { xlsxWriter } from "./write/workbook.js";

const format: Format = {
  name: "xlsx",
  summary: "a sheet of an Excel workbook",
  extensions: ["xlsx"],
  options: [{ name: "sheet", value: "NAME", summary: "the sheet, by its name or its number from 1" }, ...GRID_OPTIONS],
  isBinary: true,
  keepsItems: true,
  read: readXlsx,
  writer: xlsxWriter,
};

/** The format `xlsx`, for `load` and `save`. */
export const xlsx: Module = {
  name: "xlsx",
  isStandard: true,
  summary: "Excel workbooks.",
  words: [],
  formats: [format],
};
