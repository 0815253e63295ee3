const USUAL = /^(?:n\/?a|null|none|\\n|[-.?]|#(?:n\/a|div\/0!|value!|ref!|name\?|num!|null!|spill!|calc!))$/i;

/** Whether a cell is one of the usual ways to say that a number is missing. */
export function isUsualMarker(text: string): boolean {
  return USUAL.test(text);
}

/** Tells the cells that stand for null. */
export class MissingMarkers {
  /** Whether the user has named any. Those hold in every column, and may look like numbers. */
  readonly areGiven: boolean;
  private readonly given: ReadonlySet<string> | undefined;

  constructor(given: readonly string[] | undefined) {
    this.given = given && new Set(given.map((marker) => marker.trim()));
    this.areGiven = given !== undefined && given.length > 0;
  }

  amongNumbers(text: string): boolean {
    return this.given ? this.given.has(text) : isUsualMarker(text);
  }

  anywhere(text: string): boolean {
    return this.given?.has(text) ?? false;
  }
}
