/** A blank name becomes `column3`, and a repeated one `city_2`, in each case passing over names that are taken. */
export function distinctNames(written: readonly string[]): string[] {
  const taken = new Set(written);
  const copies = new Map<string, number>();
  return written.map((name, column) => {
    if (name !== "" && !copies.has(name)) {
      copies.set(name, 1);
      return name;
    }
    const base = name || `column${column + 1}`;
    let copy = copies.get(base) ?? 1;
    let distinct = base;
    while (taken.has(distinct)) distinct = `${base}_${++copy}`;
    if (name !== "") copies.set(base, copy);
    taken.add(distinct);
    return distinct;
  });
}
