// Which files of the command are loaded together. A part is loaded when a name that it defines is first used, so this
// table decides only how soon the command starts. What no line matches is in the part `main`.

/** Every other part may use this one's names at no cost, so it cannot use theirs while it is loading. */
export const BASE = "base";

/** The first pattern that matches a file's path within `packages` gives its part. */
const PARTS = [
  [/^core\/dist\/(index|internal)\.js|\/cli\/modules\/share-core/, "shared-core"],
  [/^core\/dist\/(sorting|distinct|vectors|tables|reading)\//, "core-$1"],
  [/^core\/dist\/(lists\/(?!\S*builder)|words\/(fold|kernel-|broadcast|vectorised))/, "core-lists"],
  [/^core\/dist\/storage\/(journal|spelled|gaps)/, "core-lists"],
  [/^core\/dist\/values\/layouts/, "scalar"],
  [/^simd\/dist\/compiled\/text/, "bytes"],
  [/^simd\/dist\/compiled\/lines/, "core-reading"],
  [/^simd\/dist\/(arrays|compiled)/, "core-vectors"],
  [/^runtime\/dist\/(columns|errors\/column-notes)/, "table-functions"],
  [/^(lexer|parser|core|runtime|simd)\//, BASE],
  [/^compiler\/dist\/(scalar\/(hot-spots|profile|allowance|closures)|fusion\/(fuser|coded|expression))/, "main"],
  [/^compiler\/dist\/(scalar|fusion)\//, "$1"],
  [/^host-node\/dist\/(replacing|gzip\.|text\/(encoder|legacy))/, "files"],
  [/\/cli\/(plain-prompt|modules\/|options\/(completions|help|usage-hints))/, "command-extras"],
  [/^stdlib-data\/dist\/formats\/(catalogue|given-options)/, "main"],
  [/^stdlib-data\/dist\/(csv|json|yaml|bytes)\//, "$1"],
  [/^(?:stdlib|format)-([a-z]+)\//, "$1"],
];

export function partOf(file) {
  const path = file.startsWith("\0") ? "" : file.replaceAll("\\", "/").split("/packages/").at(-1);
  for (const [pattern, part] of PARTS) {
    const match = pattern.exec(path);
    if (match) return part.replace("$1", match[1]);
  }
  return "main";
}
