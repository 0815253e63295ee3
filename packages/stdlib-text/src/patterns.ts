import {
  type List,
  ListBuilder,
  listOf,
  operator,
  pollAt,
  refuse,
  remembered,
  reserveText,
  reserveValues,
  type Setting,
  show,
  type Word,
} from "@xs-lang/core";
import { checkTextLength } from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";

const REMEMBERED = 64;
const SHOWN_LENGTH = 60;
/** Work whose result could be larger than this is measured first, since the engine cannot be stopped midway. */
const SURELY_SMALL = 2 ** 22;
const BYTES_PER_MATCH = 64;
const ESCAPE_HINT = "of the signs, only ^ $ \\ . * + ? ( ) [ ] { } | / take a backslash; write the others bare";

/** Patterns compiled lately, so that a loop compiles its own once. Every use sets `lastIndex` first. */
const COMPILED: Setting<Map<string, RegExp>> = { initial: () => new Map() };

export const patternWords: readonly Word[] = [
  operator({
    name: "match",
    aliases: ["like", "contains", "startswith", "endswith"],
    signature: "pattern:S match s:S|N|L|T -> B",
    summary: "Whether a JavaScript pattern, in Unicode mode, is found anywhere in the string. Null matches nothing.",
    examples: [
      ['"\\.csv$" match ["sales.csv" "csv.txt" 0n]', "100b"],
      ['"[" match "x"', "error: domain"],
    ],
    hint: ({ message }) =>
      message.includes("for pattern, not a list") ? 'the pattern goes on the left, as in "^O" match city' : undefined,
    effects: "none",
    run(source, s) {
      const pattern = compile(source);
      return eachString(s, (text) => isFound(pattern, text), false);
    },
  }),
  operator({
    name: "matches",
    signature: "pattern:S matches s:S|N|L|T -> L",
    summary: "Every match of a pattern. If it has groups, each match is the list of them, with null for one not used.",
    examples: [
      ['"\\p{L}+" matches "déjà vu!"', '["déjà" "vu"]'],
      ['"(\\d+)(px)?" matches "12px 7"', '[["12" "px"] ["7" 0N]]'],
    ],
    effects: "none",
    run(source, s) {
      const pattern = compile(source);
      return eachString(s, (text) => matches(pattern, text));
    },
  }),
  operator({
    name: "sub",
    signature: "pattern:S sub new:S s:S|N|L|T -> S",
    summary:
      "Puts new in place of every match of a pattern. In new, $1 is the first group, $& the match and $$ a dollar.",
    examples: [['"(\\d+)-(\\d+)" sub "$2/$1" "due 12-31"', '"due 31/12"']],
    effects: "none",
    run(source, replacement, s) {
      const pattern = compile(source);
      return eachString(s, (text) => substitute(pattern, replacement, text));
    },
  }),
  operator({
    name: "split",
    signature: "pattern:S split s:S|N|L|T -> L",
    summary: "The pieces between the matches of a pattern. What its groups capture is kept among them.",
    examples: [
      ['" *[,;] *" split "red , green;blue"', '["red" "green" "blue"]'],
      ['"([+-])" split "7+5"', '["7" "+" "5"]'],
    ],
    effects: "none",
    run(source, s) {
      const pattern = compile(source);
      return eachString(s, (text) => split(pattern, text));
    },
  }),
];

function compile(source: string): RegExp {
  const compiled = remembered(COMPILED);
  const known = compiled.get(source);
  if (known) return known;
  let pattern: RegExp;
  try {
    pattern = new RegExp(source, "gu");
    // The engine finds some faults, such as being too large, only on first use.
    pattern.test("");
  } catch (error) {
    const reason = (error as Error).message.split(": ").at(-1)?.toLowerCase();
    const hint = reason?.includes("escape") ? ESCAPE_HINT : undefined;
    return refuse("domain", `cannot read the pattern ${show(source, { maxLength: SHOWN_LENGTH })}: ${reason}`, hint);
  }
  if (compiled.size === REMEMBERED) compiled.clear();
  compiled.set(source, pattern);
  return pattern;
}

function isFound(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text);
}

function eachMatch(pattern: RegExp, text: string, visit: (match: RegExpExecArray) => void): void {
  pattern.lastIndex = 0;
  for (let count = 1, match = pattern.exec(text); match !== null; count++, match = pattern.exec(text)) {
    pollAt(count);
    // An empty match would be found again.
    if (match[0] === "") pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    visit(match);
  }
}

function matches(pattern: RegExp, text: string): List {
  const found = new ListBuilder();
  eachMatch(pattern, text, (match) => {
    found.push(match.length === 1 ? match[0] : listOf(match.slice(1).map((group) => group ?? null)));
  });
  return found.finish();
}

function split(pattern: RegExp, text: string): List {
  // A pattern has fewer groups than characters.
  if (text.length * pattern.source.length > SURELY_SMALL) {
    let pieces = 1;
    eachMatch(pattern, text, (match) => {
      pieces += match.length;
    });
    reserveValues(pieces, BYTES_PER_MATCH);
  }
  return listOf(text.split(pattern).map((piece) => piece ?? null));
}

function substitute(pattern: RegExp, replacement: string, text: string): string {
  const longestReplacement = replacement.length * (replacement.includes("$") ? text.length + 1 : 1);
  if ((text.length + 1) * (longestReplacement + 1) > SURELY_SMALL) reserveSubstitution(pattern, replacement, text);
  const result = text.replace(pattern, replacement);
  checkTextLength(result.length);
  return result;
}

/** Counts each reference to a group as the longest group, so it may ask for somewhat more than is needed. */
function reserveSubstitution(pattern: RegExp, replacement: string, text: string): void {
  const references = replacement.match(/\$[$&`'<\d]/g) ?? [];
  const countOf = (kind: RegExp): number => references.filter((reference) => kind.test(reference)).length;
  const [groups, befores, afters] = [/[&<\d]/, /`/, /'/].map(countOf);
  let length = text.length;
  let count = 0;
  eachMatch(pattern, text, (match) => {
    const longest = groups > 0 ? match.reduce((most, group) => Math.max(most, group?.length ?? 0), 0) : 0;
    const context = befores * match.index + afters * (text.length - match.index);
    length += replacement.length - match[0].length + groups * longest + context;
    count++;
  });
  reserveText(length);
  reserveValues(count * (references.length + 1), BYTES_PER_MATCH / 2);
}
