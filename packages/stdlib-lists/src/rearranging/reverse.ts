import { gather, type List, listOfNumbers, makeList, type NumberArray, reserveText, word } from "@xs-lang/core";
import { allocateIndices, resized, SHORT_LIST, widthOf } from "@xs-lang/core/internal";
import { joinAll } from "../sequence.js";

/** UTF-16 units turned into text at a time: each is an argument of one call. */
const CHUNK = 4096;

export const rev = word({
  name: "rev",
  aliases: ["reverse"],
  signature: "rev xs:L|S -> L|S",
  summary: "The items or characters, last first.",
  examples: [
    ["rev [1 [2 3] 4]", "[4 [2 3] 1]"],
    ['rev "stressed"', '"desserts"'],
  ],
  effects: "none",
  run: (xs) => (typeof xs === "string" ? reverseText(xs) : reverseList(xs)),
});

function reverseList(list: List): List {
  const { length } = list;
  if (length <= SHORT_LIST) return length === 0 ? list : makeList(length, (i) => list.at(length - 1 - i));
  const numbers = list.viewNumbers();
  if (numbers) {
    const { type, data, tags } = numbers;
    return listOfNumbers({ type, data: reversed(data), tags: tags && reversed(tags) });
  }
  const indices = allocateIndices(length);
  for (let i = 0; i < length; i++) indices[i] = length - 1 - i;
  return gather(list, indices);
}

function reversed<Items extends NumberArray>(items: Items): Items {
  return resized(items, items.length, widthOf(items), items.length).reverse() as Items;
}

function reverseText(text: string): string {
  reserveText(text.length);
  const chunks: string[] = [];
  for (let end = text.length; end > 0; ) {
    const units: number[] = [];
    while (end > 0 && units.length < CHUNK) {
      const isPair = end > 1 && (text.codePointAt(end - 2) as number) > 0xffff;
      if (isPair) units.push(text.charCodeAt(end - 2));
      units.push(text.charCodeAt(end - 1));
      end -= isPair ? 2 : 1;
    }
    chunks.push(String.fromCharCode(...units));
  }
  return joinAll(chunks);
}
