import { type List, pollAt, reserveNumbers } from "@xs-lang/core";
import { checkItems, listOfSlices } from "@xs-lang/core/internal";

const FIRST_CAPACITY = 1024;

/** The lines of a text, as offsets into it. A line ends in LF, CRLF or CR, and the last need not end at all. */
export function splitLines(text: string): List {
  let bounds: Int32Array = new Int32Array(2 * Math.min(text.length, FIRST_CAPACITY));
  let used = 0;
  let feed = -1;
  let carriageReturn = -1;
  for (let start = 0; start < text.length; ) {
    // Not finding one gives -1, which as an unsigned number lies past the end.
    if (feed < start) feed = Math.min(text.indexOf("\n", start) >>> 0, text.length);
    if (carriageReturn < start) carriageReturn = Math.min(text.indexOf("\r", start) >>> 0, text.length);
    const end = Math.min(feed, carriageReturn);
    if (used === bounds.length) bounds = grown(bounds, text.length / start);
    bounds[used++] = start;
    bounds[used++] = end;
    start = end + (feed === end + 1 ? 2 : 1);
    pollAt(used / 2);
  }
  checkItems(used / 2);
  return listOfSlices({ text, bounds: used < bounds.length * 0.75 ? bounds.slice(0, used) : bounds.subarray(0, used) });
}

/** `expectedGrowth` supposes that the rest of the text is like its beginning, which is trusted only so far. */
function grown(bounds: Int32Array, expectedGrowth: number): Int32Array {
  checkItems(bounds.length / 2 + 1);
  const lines = Math.ceil((bounds.length / 2) * Math.min(Math.max(expectedGrowth * 1.05, 1.25), 32));
  reserveNumbers(1, lines * 8);
  const larger = new Int32Array(lines * 2);
  larger.set(bounds);
  return larger;
}
