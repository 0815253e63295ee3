import {
  columnsOf,
  Dict,
  describeType,
  List,
  listOf,
  listOfNumbers,
  makeList,
  type NumberArray,
  type Numbers,
  refuse,
  reserveText,
  resolved,
  tableOf,
  type Value,
  word,
} from "@xs-lang/core";
import {
  allocate,
  Characters,
  emptiedTable,
  MODEST_LIST,
  resized,
  showsColumns,
  specialised,
  toArray,
  widthOf,
} from "@xs-lang/core/internal";

export const flip = word({
  name: "flip",
  signature: "flip xs:L|S|D -> L|D",
  summary:
    "Swaps rows and columns. A flat list becomes one column. A table becomes a dictionary of its columns, " +
    "and such a dictionary a table.",
  examples: [
    ["flip [[1 2 3] [4 5 6]]", "[[1 4] [2 5] [3 6]]"],
    ['flip ["no" "go"]', '["ng" "oo"]'],
    ["flip [7 8]", "[[7] [8]]"],
    ['flip dict ["n" [4 6]]', '[dict ["n" 4] dict ["n" 6]]'],
    ['flip [dict ["x" 1] dict ["y" 2]]', 'dict ["x" [1 0N] "y" [0N 2]]'],
  ],
  effects: "none",
  run(xs) {
    if (typeof xs === "string") return new Characters(xs);
    if (xs instanceof Dict) return flipColumns(xs);
    if (showsColumns(xs)) return columnsOf(xs);
    const rows = toArray(xs);
    if (rows.length === 0) return xs;
    if (rows.every((row) => typeof row === "string")) return flipStrings(rows);
    if (rows.some((row) => row instanceof List)) return transpose(rows.map(asLine));
    const isTable = rows.some((row) => row instanceof Dict) && rows.every((row) => row instanceof Dict || row === null);
    return isTable ? columnsOf(xs) : makeList(rows.length, (i) => listOf([rows[i]]));
  },
});

function flipColumns(dict: Dict): List {
  const columns = toArray(dict.values).map(asLine);
  return sharedWidth(columns) === 0 ? emptiedTable(dict.keys()) : tableOf(dict.withValues(listOf(columns)));
}

function transpose(rows: readonly List[]): List {
  const width = sharedWidth(rows);
  const quickly = width > MODEST_LIST && rows.length > MODEST_LIST ? transposeNumbers(rows, width) : undefined;
  return quickly ?? makeList(width, (column) => makeList(rows.length, (row) => rows[row].at(column)));
}

/** For rows of one type with no nulls. */
function transposeNumbers(rows: readonly List[], width: number): List | undefined {
  const views = rows.map((row) => (row.viewSpelled() ? undefined : row.viewNumbers()));
  const type = views[0]?.type;
  if (!type || !views.every((view): view is Numbers => view?.type === type && !view.tags)) return undefined;
  const bytes = views.reduce((widest, { data }) => Math.max(widest, widthOf(data)), 1);
  const sources = views.map(({ data }) => (widthOf(data) === bytes ? data : resized(data, width, bytes, width)));
  return makeList(width, (column) => {
    const data = allocate(bytes, rows.length);
    specialised(columnLoop, data.length, sources, column, data);
    return listOfNumbers({ type, data });
  });
}

function columnLoop(rows: readonly NumberArray[], column: number, data: NumberArray): void {
  for (let row = 0; row < data.length; row++) data[row] = rows[row][column];
}

function flipStrings(strings: readonly string[]): List {
  reserveText(strings.reduce((length, text) => length + text.length, 0));
  const rows = strings.map((text) => new Characters(text));
  return makeList(sharedWidth(rows), (column) => rows.map((row) => row.at(column)).join(""));
}

/** A row or a column, as a list. */
function asLine(value: Value): List {
  const line = resolved(value);
  if (line instanceof List) return line;
  if (typeof line === "string") return new Characters(line);
  return refuse("type", `needs every row or column to be a list, not ${describeType(line)}`);
}

function sharedWidth(lines: readonly List[]): number {
  const width = lines[0]?.length ?? 0;
  const odd = lines.find((line) => line.length !== width);
  if (odd)
    refuse("length", `needs rows or columns of one length, not ${width} and ${odd.length}`, "pad evens them out");
  return width;
}
