const MISSING = /^(?:|na|n\/a|nan|nat|null|none|\\n|[-–—.?]|#(?:n\/a|div\/0!|value!|ref!|name\?|num!|null!))$/i;

/** Whether text is blank, or a marker such as N/A that files have in place of a value. */
export function isMissingText(text: string): boolean {
  return MISSING.test(text.trim());
}
