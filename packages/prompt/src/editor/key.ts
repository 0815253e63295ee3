/**
 * A key press. `name` is as in `left`, `ctrl-a`, `alt-enter`, `shift-tab` or `f2`. A typed character is `text`, and all
 * of a paste is one `paste`.
 * @internal
 */
export interface Key {
  readonly name: string;
  /** What it would insert. */
  readonly text?: string;
}

/** Bindings by key name, from a table in which several names may share a row: `"left ctrl-b"`. */
export function keymap<Binding>(table: Readonly<Record<string, Binding>>): ReadonlyMap<string, Binding> {
  return new Map(Object.entries(table).flatMap(([names, bound]) => names.split(" ").map((name) => [name, bound])));
}

/** The character that a key typed, or else its name. */
export function bindingName(key: Key): string {
  return key.name === "text" ? (key.text === " " ? "space" : (key.text as string)) : key.name;
}
