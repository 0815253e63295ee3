import {
  describeType,
  gather,
  List,
  listOf,
  makeList,
  numbersOf,
  refuse,
  resolved,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { allocateIndices, chooseNumbers, joined, MODEST_LIST, SHORT_LIST, sharedLength } from "@xs-lang/core/internal";

export const chooseWord: Word = word({
  name: "choose",
  aliases: ["ifelse", "iif"],
  signature: "choose mask:B|N|L a:any b:any -> any",
  summary: "Item by item, a where the mask is true and b where it is false. A null in the mask gives null.",
  examples: [
    ['choose 5<[3 8] "high" "low"', '["low" "high"]'],
    ["choose 101b [1 2 3] 0", "[1 0 3]"],
    ["choose 10b [1 2 3] 0", "error: length"],
  ],
  effects: "none",
  run: (mask, a, b) => choose(mask, resolved(a), resolved(b)),
});

function choose(mask: Value, a: Value, b: Value): Value {
  if (!(mask instanceof List)) {
    if (mask !== null && typeof mask !== "boolean")
      refuse("type", `needs booleans for mask, not ${describeType(mask)}`);
    return mask === null ? null : mask ? a : b;
  }
  sharedLength(mask, a);
  sharedLength(mask, b);
  const flags = mask.length > SHORT_LIST ? numbersOf(mask) : undefined;
  if (flags?.type !== "bool") return makeList(mask.length, (i) => choose(mask.at(i), itemOf(a, i), itemOf(b, i)));
  const quickly = flags.tags || mask.length <= MODEST_LIST ? undefined : chooseNumbers(flags.data, a, b);
  if (quickly) return quickly;
  // Both sides go end to end with a null after them, and the mask picks from those.
  const [yes, no] = [a, b].map((side) => (side instanceof List ? side : listOf([side])));
  const [yesStep, noStep] = [a, b].map((side) => Number(side instanceof List));
  const { data, tags } = flags;
  const picks = allocateIndices(mask.length);
  for (let i = 0; i < picks.length; i++) picks[i] = data[i] * yesStep * i + (data[i] ^ 1) * (yes.length + noStep * i);
  if (tags) for (let i = 0; i < picks.length; i++) if (tags[i] !== 0) picks[i] = yes.length + no.length;
  return gather(joined(tags ? [yes, no, listOf([null])] : [yes, no]), picks);
}

function itemOf(side: Value, index: number): Value {
  return side instanceof List ? side.at(index) : side;
}
