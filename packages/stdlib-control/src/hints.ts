import type { XsError } from "@xs-lang/core";

/** For a word with a parameter `test:B`. Comparisons go item by item, so they often give a list by surprise. */
export function listAsTestHint({ message }: XsError): string | undefined {
  if (!message.includes("for test, not a list")) return undefined;
  return "any or every makes one boolean of a list, and == compares whole values";
}

/** The same for a word that picks one of two results. */
export function listAsChoiceHint(error: XsError): string | undefined {
  const hint = listAsTestHint(error);
  return hint && `choose picks item by item, as in choose n>1 "big" "small"; ${hint}`;
}
