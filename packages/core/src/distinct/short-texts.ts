import { allocateIndices } from "../storage/buffers.js";
import { reserveNumbers } from "../supervisor.js";

/** Longer texts are compared faster by the engine, and would cost too much to copy. */
const MAX_LENGTH = 32;
const MAX_UNITS = 2 ** 24;

/** Numbered short texts, packed together. They stay in the cache, where the strings they came from are scattered. */
export class ShortTexts {
  /** For each text its length, then its UTF-16 units. */
  private units = new Uint16Array(MAX_LENGTH);
  private used = 1;
  /** Where each text is, or 0. */
  private places: Int32Array = new Int32Array(16);

  has(id: number): boolean {
    return id < this.places.length && this.places[id] !== 0;
  }

  /** Keeps a text, if it is short and there is room. */
  add(id: number, text: string): void {
    const { length } = text;
    if (length > MAX_LENGTH || this.used > MAX_UNITS) return;
    if (this.used + length >= this.units.length) this.grow();
    if (id >= this.places.length) {
      const { places } = this;
      this.places = allocateIndices(2 * id);
      this.places.set(places);
    }
    const { units, used } = this;
    this.places[id] = used;
    units[used] = length;
    for (let i = 0; i < length; i++) units[used + 1 + i] = text.charCodeAt(i);
    this.used += length + 1;
  }

  /** Whether a text that was kept is the same as this stretch. */
  matches(id: number, text: string, from: number, to: number): boolean {
    const { units } = this;
    const place = this.places[id];
    if (units[place] !== to - from) return false;
    for (let i = from; i < to; i++) if (units[place + 1 + i - from] !== text.charCodeAt(i)) return false;
    return true;
  }

  private grow(): void {
    reserveNumbers(1, 8 * this.units.length);
    const larger = new Uint16Array(4 * this.units.length);
    larger.set(this.units);
    this.units = larger;
  }
}
