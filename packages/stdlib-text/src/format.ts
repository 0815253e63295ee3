import {
  DIGITS,
  Dict,
  describeType,
  type Fn,
  type Handle,
  isNumeric,
  List,
  note,
  Real,
  refuse,
  type Stream,
  type Sym,
  show,
  textOf,
  type Value,
  type Variables,
  type Word,
  word,
} from "@xs-lang/core";
import { joinText, placeOnColumns, quote, type TemplatePiece } from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";

const MAX_DECIMALS = 100;
/** A doubled brace, a field, or a brace that is neither. */
const BRACES = /\{\{|\}\}|\{([^{}]*)\}|[{}]/g;
const FIELD = /^([^:\s]+)(?::\.(\d+))?$/;
const FIELD_HINT = "write {name} or {name:.2}, and {{ or }} for a brace";

export const formatWords: readonly Word[] = [
  word({
    name: "repr",
    signature: "repr x:any -> S",
    summary: "A value as it prints, in a string.",
    examples: [
      ["repr [0.5 `ok]", '"[0.50000 `ok]"'],
      ['len repr "xs"', "4"],
    ],
    effects: "settings",
    run: (x, machine) => show(x, { digits: machine.read(DIGITS) }),
  }),
  word({
    name: "fmt",
    signature: "fmt template:S|L -> S",
    summary: "Fills each {name} with that variable's text, or {name:.2} with two decimals. Double a brace to keep it.",
    examples: [
      ['item:"tea"; cost:3; fmt "{item}: {cost:.2}"', '"tea: 3.00"'],
      ['xs:[0.5 2]; fmt "{{{xs}}}"', '"{[0.5 2]}"'],
      ['fmt "{missing}"', "error: name"],
    ],
    effects: "machine",
    role: { is: "template", read: piecesOf },
    run: (template, machine) => eachString(template, (text) => fillIn(text, machine.variables)),
  }),
];

function fillIn(template: string, variables: Variables): string {
  let text = "";
  readPieces(template, (piece) => {
    text = joinText(text, typeof piece === "string" ? piece : piece.write(fieldValue(piece.name, variables)));
  });
  return text;
}

function fieldValue(name: string, variables: Variables): Value {
  const value = variables.get(name);
  if (value instanceof List && placeOnColumns("fmt")) {
    note(`{${name}} is a whole column, and fmt writes all of it into one string`, {
      hint: `go row by row, as in (r:; r with (fmt "{${name}}"))'rows`,
    });
  }
  return value;
}

function piecesOf(template: string): TemplatePiece[] | undefined {
  const pieces: TemplatePiece[] = [];
  try {
    readPieces(template, (piece) => pieces.push(piece));
    return pieces;
  } catch {
    return undefined;
  }
}

function readPieces(template: string, take: (piece: TemplatePiece) => void): void {
  let start = 0;
  BRACES.lastIndex = 0;
  for (let found = BRACES.exec(template); found !== null; found = BRACES.exec(template)) {
    const [written, field] = found;
    if (found.index > start) take(template.slice(start, found.index));
    take(written === "{{" || written === "}}" ? written[0] : fieldPiece(written, field));
    start = BRACES.lastIndex;
  }
  if (start < template.length) take(template.slice(start));
}

function fieldPiece(written: string, field: string | undefined): TemplatePiece {
  const parts = FIELD.exec(field ?? "");
  if (!parts) return refuse("domain", `cannot read ${quote(written)}`, FIELD_HINT);
  const [, name, decimals] = parts;
  return { name, write: decimals === undefined ? textOf : (value) => withDecimals(value, Number(decimals)) };
}

function withDecimals(value: Value, decimals: number): string {
  if (decimals > MAX_DECIMALS) return refuse("domain", `can give at most ${MAX_DECIMALS} decimals`);
  if (value instanceof Real || value instanceof List || value instanceof Dict) return show(value, { digits: decimals });
  if (value === null) return textOf(value);
  if (!isNumeric(value)) {
    value satisfies string | Sym | Fn | Stream | Handle;
    return refuse("type", `cannot give decimals to ${describeType(value)}`);
  }
  return decimals === 0 ? `${BigInt(value)}` : `${BigInt(value)}.${"0".repeat(decimals)}`;
}
