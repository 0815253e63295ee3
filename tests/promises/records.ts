// Compares two versions of a file of api/. A line holds if it is there unchanged, or with more alternatives.

/** The released lines that no longer hold. */
export function brokenLines(released: string, now: string): string[] {
  const current = now.split("\n");
  return released.split("\n").filter((line) => !current.some((other) => allowsAll(line, other)));
}

/** The same for TypeScript declarations, where a member must stay in its own class or interface. */
export function brokenDeclarations(released: string, now: string): string[] {
  return brokenLines(withOwners(released), withOwners(now));
}

function withOwners(record: string): string {
  let owner = "";
  const lines = record.split("\n").map((line) => {
    if (/^\w/.test(line)) owner = /(?:class|interface|type|function|const) (\w+)/.exec(line)?.[1] ?? owner;
    return line === "" ? line : `${owner} ${line.trim()}`;
  });
  return lines.join("\n");
}

function allowsAll(released: string, now: string): boolean {
  if (released === now) return true;
  const [before, after] = [released, now].map((line) => line.replaceAll(" | ", "|").replace(/;$/, "").split(" "));
  return before.length === after.length && before.every((part, i) => hasAlternatives(part, after[i]));
}

function hasAlternatives(released: string, now: string): boolean {
  const [before, after] = [released, now].map((part) => part.split(/[:|]/));
  return before.every((alternative) => after.includes(alternative));
}
