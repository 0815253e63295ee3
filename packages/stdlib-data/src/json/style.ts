import type { Style } from "../options.js";
import type { TextWindow } from "../text/window.js";

const ENOUGH = 1 << 16;

/** The indentation of the first line that has any. */
export function jsonStyle(window: TextWindow): Style {
  while (window.text.length < ENOUGH && window.refill());
  return { indent: /[\r\n]([ \t]+)\S/.exec(window.text.trimStart())?.[1] ?? "" };
}
