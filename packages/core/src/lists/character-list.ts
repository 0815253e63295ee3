import { Characters } from "../values/text.js";
import { makeList } from "./builder.js";
import type { List } from "./list.js";

/** A string's characters as a list in its own right, which no word takes for the string again. */
export function characterList(text: string): List {
  const characters = new Characters(text);
  return makeList(characters.length, (i) => characters.at(i));
}
