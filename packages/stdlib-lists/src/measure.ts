import { Dict, List, listOf, makeList, resolved, Stream, type Value, word } from "@xs-lang/core";
import { characterCount, checkItems } from "@xs-lang/core/internal";

export const len = word({
  name: "len",
  aliases: ["length"],
  signature: "len xs:L|S|D|T -> Z",
  summary: "How many items a list or stream has, characters a string, or entries a dictionary.",
  examples: [
    ["len [5 [6 7]]", "2"],
    ['len "naïve"', "5"],
    ['len dict ["k" 1]', "1"],
  ],
  effects: "none",
  role: { is: "length" },
  run(xs) {
    if (typeof xs === "string") return characterCount(xs);
    if (xs instanceof List) return xs.length;
    return xs instanceof Dict ? xs.size : countItems(xs);
  },
});

export const shape = word({
  name: "shape",
  signature: "shape x:any -> L",
  summary: "The length at each depth, for as deep as all the lists or strings there have the same one.",
  examples: [
    ["shape [[1 2 3] [4 5 6]]", "[2 3]"],
    ['shape ["ab" "cd" "ef"]', "[3 2]"],
    ["shape [[1 2] [3]]", "[2]"],
    ["shape 7", "[]"],
  ],
  effects: "none",
  run: (x) => listOf(dimensions(resolved(x))),
});

export const enumerate = word({
  name: "enum",
  signature: "enum xs:T|items -> L|T",
  summary: "Pairs each item with its index, as [index item]. A stream gives a stream.",
  examples: [
    ['enum "hi"', '[[0 "h"] [1 "i"]]'],
    ["first enum from 40", "[0 40]"],
  ],
  effects: "none",
  run(xs) {
    if (xs instanceof Stream) return numbered(xs);
    checkItems(xs.length + xs.weight);
    return makeList(xs.length, (i) => listOf([i, xs.at(i)]));
  },
});

function countItems(stream: Stream): number {
  let count = 0;
  stream.read(() => count++);
  return count;
}

function dimensions(value: Value): number[] {
  if (typeof value === "string") return [characterCount(value)];
  if (!(value instanceof List)) return [];
  if (value.length === 0 || value.storedNumberType) return [value.length];
  const shared = dimensions(value.at(0));
  for (let i = 1; i < value.length && shared.length > 0; i++) {
    const own = dimensions(value.at(i));
    const differing = shared.findIndex((length, depth) => length !== own[depth]);
    if (differing >= 0) shared.length = differing;
  }
  return [value.length, ...shared];
}

function numbered(stream: Stream): Stream {
  return stream.through((source) => {
    let index = 0;
    return () => {
      const item = source.next();
      return item === undefined ? undefined : listOf([index++, item]);
    };
  });
}
