export function clamp(number: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, number));
}

/** The first of `rows` visible items, moved from `top` no further than it takes to show `selected`. */
export function scrollTo(selected: number, top: number, rows: number): number {
  return Math.max(0, clamp(top, selected - rows + 1, selected));
}
