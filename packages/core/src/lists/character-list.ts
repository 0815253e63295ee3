import { Characters } from "../storage/characters.js";
import type { List } from "../storage/list.js";
import { makeList } from "./builder.js";

/** A string's characters as a list in its own right, which no word takes for the string again. */
export function characterList(text: string): List {
  const characters = new Characters(text);
  return makeList(characters.length, (i) => characters.at(i));
}
