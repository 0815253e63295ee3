import { refuse, reserveText } from "@xs-lang/core";

const ESCAPED: Readonly<Record<string, string>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
const HEX_ESCAPE = /^\\u[0-9a-fA-F]{4}/;
const LONGEST_ESCAPE = 6;
const PIECES_PER_CHUNK = 4096;

/** Text with JSON's backslash escapes read. Unlike in JSON, quotes and newlines may also stand bare. */
export function unescaped(text: string): string {
  let result = "";
  let pieces: string[] = [];
  let start = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", start)) {
    const simple = ESCAPED[text[at + 1]];
    pieces.push(text.slice(start, at), simple ?? readHexEscape(text.slice(at, at + LONGEST_ESCAPE)));
    start = at + (simple === undefined ? LONGEST_ESCAPE : 2);
    if (pieces.length === PIECES_PER_CHUNK) {
      result += joined(pieces);
      pieces = [];
    }
  }
  return result + joined(pieces) + text.slice(start);
}

function readHexEscape(written: string): string {
  if (HEX_ESCAPE.test(written)) return String.fromCharCode(Number.parseInt(written.slice(2), 16));
  const hint = "the escapes are \\n \\t \\r \\b \\f \\/ \\\\ and \\u with four hex digits";
  return refuse("domain", `cannot read the escape ${[...written].slice(0, 2).join("")}`, hint);
}

function joined(pieces: readonly string[]): string {
  const chunk = pieces.join("");
  reserveText(chunk.length);
  return chunk;
}
