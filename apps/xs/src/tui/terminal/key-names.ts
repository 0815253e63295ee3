// What terminals send for keys: control characters, xterm's and rxvt's sequences, and the two extended forms in which
// newer terminals report keys such as Shift-Enter.
import type { Key } from "@xs-lang/prompt";

const ESC = "\x1b";
const BY_CHARACTER: Readonly<Record<string, string>> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
  [ESC]: "escape",
};
const BY_LETTER: Readonly<Record<string, string>> = {
  ...{ A: "up", B: "down", C: "right", D: "left", H: "home", F: "end", Z: "shift-tab" },
  ...{ P: "f1", Q: "f2", R: "f3" },
};
const BY_NUMBER: Readonly<Record<string, string>> = {
  ...{ 1: "home", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end" },
  ...{ 11: "f1", 12: "f2", 13: "f3" },
};
const IRREGULAR: Readonly<Record<string, string>> = {
  ...{ OM: "enter", "[[A": "f1", "[[B": "f2", "[[C": "f3" },
  ...{ Oc: "ctrl-right", Od: "ctrl-left", "[3^": "ctrl-delete", "[7^": "ctrl-home", "[8^": "ctrl-end" },
};
const [SHIFT, ALT, CTRL] = [1, 2, 4];

/** The key for one character or one whole escape sequence. What is not known is no key at all. */
export function keyOf(sequence: string): Key | undefined {
  if (sequence === ESC || !sequence.startsWith(ESC)) return characterKey(sequence, 0);
  const body = sequence.slice(1);
  if ([...body].length === 1) return characterKey(body, ALT);
  if (Object.hasOwn(IRREGULAR, body)) return { name: IRREGULAR[body] };
  const [, parameters, final] = /^[[O]([\d;]*)([A-Zu~])$/.exec(body) ?? [];
  if (final === undefined) return undefined;
  const [first, second, third] = parameters.split(";").map(Number);
  const modifiers = (second || 1) - 1;
  const code = final === "u" ? first : final === "~" && first === 27 ? third : undefined;
  if (code !== undefined) return code < 0xe000 ? characterKey(String.fromCharCode(code), modifiers) : undefined;
  const name = final === "~" ? BY_NUMBER[first] : first <= 1 ? BY_LETTER[final] : undefined;
  return name === undefined ? undefined : { name: prefixOf(modifiers) + name };
}

function characterKey(character: string, modifiers: number): Key | undefined {
  const name = BY_CHARACTER[character];
  if (name) {
    const isShifted = (modifiers & SHIFT) !== 0 && (name === "enter" || name === "tab");
    return { name: `${prefixOf(modifiers)}${isShifted ? "shift-" : ""}${name}` };
  }
  if (character < " ") return characterKey(String.fromCharCode(character.charCodeAt(0) + 64), modifiers | CTRL);
  if (/\p{Cc}/u.test(character)) return undefined;
  const prefix = prefixOf(modifiers);
  if (prefix === "") return { name: "text", text: character };
  return { name: prefix + (modifiers & CTRL ? character.toLowerCase() : character) };
}

function prefixOf(modifiers: number): string {
  return `${modifiers & CTRL ? "ctrl-" : ""}${modifiers & ALT ? "alt-" : ""}`;
}
