import { faint, type Line, lineWidth, piece } from "../text/line.js";

/** @internal A key and what it does. */
export type Hint = readonly [key: string, action: string];

/** @internal */
export function hintLine(hints: readonly Hint[]): Line {
  return hints.flatMap(([key, action], i) => [faint(i > 0 ? " · " : " "), piece(key), faint(` ${action}`)]);
}

/** The last one, which is the way out, always stays. */
export function hintsThatFit(hints: readonly Hint[], width: number): Hint[] {
  const shown = [...hints];
  while (shown.length > 1 && lineWidth(hintLine(shown)) > width) shown.splice(-2, 1);
  return shown;
}
