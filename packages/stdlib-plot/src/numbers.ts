// Numbers as text.

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** As in `1 row` and `1,200 rows`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${withCommas(count)} ${count === 1 ? one : many}`;
}

/** A number short enough for an axis, with the digits that tell it from a neighbour `gap` away. */
export function shortNumber(number: number, gap = 0): string {
  if (Number.isSafeInteger(number)) return String(number);
  const magnitude = Math.abs(number);
  const forGap = gap > 0 ? Math.ceil(Math.log10(magnitude / gap)) + 2 : 0;
  const forWholePart = magnitude < 1e15 ? Math.ceil(Math.log10(magnitude)) : 0;
  return String(Number(number.toPrecision(Math.min(17, Math.max(6, forGap, forWholePart)))));
}

/** Numbers padded on the right, so that their decimal points line up when their ends do. */
export function alignPoints(numbers: readonly string[]): string[] {
  const decimals = numbers.map((number) => /\.\d+$/.exec(number)?.[0].length ?? 0);
  const most = Math.max(...decimals);
  return numbers.map((number, i) => number + " ".repeat(most - decimals[i]));
}
