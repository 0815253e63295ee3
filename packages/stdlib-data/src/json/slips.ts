import { pastingHint } from "../text/slips.js";

/** Advice on the usual ways in which text falls short of being JSON. */
export function hintFor(found: string, wanted: string): string | undefined {
  if (found === "/" || found === "#") return "JSON has no comments";
  if (/^['‘’“”]$/.test(found)) return 'JSON strings are written in plain double quotes: "';
  if (/^[\]}]$/.test(found) && /^a (value|key)/.test(wanted)) return "JSON allows no comma before a closing bracket";
  if (/^-?(NaN|Infinity|None|undefined)$/.test(found)) return `JSON has no ${found}; a missing value is null`;
  if (/^(true|false|null)$/i.test(found) && wanted === "a value") return `JSON spells it ${found.toLowerCase()}`;
  if (/^-?0\d/.test(found)) return "a JSON number has no leading zeros; put it in double quotes to keep them";
  return found === "`" ? pastingHint("```") : pastingHint(found);
}
