/** Longer names are not typing slips. */
const MAX_LENGTH = 64;

/** The name that `typed` is most likely a slip for, if any is close. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  let nearest: string | undefined;
  let nearestDistance = (typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2) + 1;
  // Sorted, so that a tie does not depend on the order in which names were first met.
  for (const name of names.toSorted()) {
    if (Math.abs(name.length - typed.length) >= nearestDistance) continue;
    const distance = slips(typed.toLowerCase(), name.toLowerCase());
    if (distance < nearestDistance) [nearest, nearestDistance] = [name, distance];
  }
  return nearest;
}

/** Edit distance in which swapping two neighbours, the commonest slip, counts once. */
function slips(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = isSwap ? rows[i - 2][j - 2] + 1 : rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
