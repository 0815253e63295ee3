// Under YAML 1.1 a document's directives also hold for those after it, so one that moves may have to take them along.

const OPENING = /^(?:[ \t\ufeff]*(?:#[^\n]*)?\n|%[^\n]*\n)*\ufeff?/;

/** The lines such as `%YAML 1.1` that a document's text opens with. */
export function directivesOf(text: string): string {
  return (opening(text).match(/^%[^\n]*\n/gm) ?? []).join("");
}

/** The directives that the next document inherits from one with this text, which itself came after `inherited`. */
export function passedOn(text: string, inherited: string): string {
  const directives = directivesOf(text) || inherited;
  return /^%YAML\s+1\.1\b/m.test(directives) ? directives : "";
}

/** Whether a document's text starts with `---`, below any comments and directives. */
export function hasMarker(text: string): boolean {
  return /^---\s/.test(text.slice(opening(text).length));
}

/** A document's text with directives in front, unless it has its own. */
export function declaring(directives: string, text: string): string {
  return directives === "" || directivesOf(text) !== ""
    ? text
    : `${directives}${hasMarker(text) ? "" : "---\n"}${text}`;
}

function opening(text: string): string {
  return OPENING.exec(text)?.[0] ?? "";
}
