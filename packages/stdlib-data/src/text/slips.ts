/** Advice for a malformed line that has something in it from a chat or a web page. */
export function pastingHint(line: string): string | undefined {
  if (line.startsWith("```")) return "remove the ``` lines that were copied with the data";
  return line.includes("\u00a0") ? "this line has a no-break space, which does not count as a space" : undefined;
}
