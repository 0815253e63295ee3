import { countCharacters } from "./code-points.js";
import { KnownText } from "./known-text.js";

/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED = 2 ** 14 - 1;
const SAMPLES = 32;
const LEAST_ROOM = 8;
const MOST_UNITS = 2 ** 24;
const MOST_ALIKE = 8;
const MOST_FINGERPRINTS = 2 ** 17;

type Generation = Map<string | number, KnownText[]>;

/**
 * The strings whose characters have been counted. Each may be garbage by now, so only the latest few are kept, unless
 * strings that were let go come back, as the rows of a grid do.
 */
export class CountedTexts {
  private newer: Generation = new Map();
  private older: Generation = new Map();
  private newerCount = 0;
  private newerUnits = 0;
  private room = LEAST_ROOM;
  private readonly fingerprints = new Set<number>();

  find(text: string): KnownText | undefined {
    const key = keyOf(text);
    const recent = among(this.newer.get(key), text);
    if (recent) return recent;
    const earlier = among(this.older.get(key), text);
    if (earlier) this.keep(earlier);
    return earlier;
  }

  add(text: string): KnownText {
    const known = new KnownText(text, countCharacters(text));
    const { fingerprints } = this;
    const fingerprint = fingerprintOf(text);
    if (fingerprints.has(fingerprint)) this.room++;
    if (fingerprints.size === MOST_FINGERPRINTS) fingerprints.clear();
    fingerprints.add(fingerprint);
    this.keep(known);
    return known;
  }

  private keep(known: KnownText): void {
    if (this.newerCount >= (this.newerUnits > MOST_UNITS ? LEAST_ROOM / 2 : this.room)) {
      this.older = this.newer;
      this.newer = new Map();
      this.newerCount = this.newerUnits = 0;
    }
    const key = keyOf(known.text);
    this.newer.set(key, [known, ...(this.newer.get(key)?.slice(0, MOST_ALIKE - 1) ?? [])]);
    this.newerCount++;
    this.newerUnits += known.text.length;
  }
}

function among(alike: readonly KnownText[] | undefined, text: string): KnownText | undefined {
  if (alike === undefined) return undefined;
  for (const known of alike) {
    if (known.text !== text) continue;
    // An equal copy would be compared in full each time; the very same string is not.
    known.text = text;
    return known;
  }
  return undefined;
}

function keyOf(text: string): string | number {
  return text.length <= LONGEST_HASHED ? text : fingerprintOf(text);
}

/** A hash of the length and of units spread from the first to the last. */
function fingerprintOf(text: string): number {
  let hash = text.length;
  for (let i = 0; i <= SAMPLES; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(Math.floor(((text.length - 1) * i) / SAMPLES)), 0x01000193);
  }
  return hash >> 2;
}
