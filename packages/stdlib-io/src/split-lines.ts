import { type List, pollAt } from "@xs-lang/core";
import { boundsAtUnit, boundsWithRoom, checkItems, firstBounds, fitted, listOfSlices } from "@xs-lang/core/internal";

const LINE_FEED = 10;

/** The lines of a text, as offsets into it. A line ends in LF, CRLF or CR, and the last need not end at all. */
export function splitLines(text: string): List {
  const lines = text.endsWith("\n") ? text.slice(0, -1) : text;
  const quickly = text.includes("\r") ? undefined : boundsAtUnit(lines, LINE_FEED);
  if (quickly) return listOfSlices({ text, bounds: quickly });
  let bounds = firstBounds();
  let used = 0;
  let feed = -1;
  let carriageReturn = -1;
  for (let start = 0; start < text.length; ) {
    // Not finding one gives -1, which as an unsigned number lies past the end.
    if (feed < start) feed = Math.min(text.indexOf("\n", start) >>> 0, text.length);
    if (carriageReturn < start) carriageReturn = Math.min(text.indexOf("\r", start) >>> 0, text.length);
    const end = Math.min(feed, carriageReturn);
    if (used === bounds.length) bounds = boundsWithRoom(bounds, ((used / 2) * text.length) / start);
    bounds[used++] = start;
    bounds[used++] = end;
    start = end + (feed === end + 1 ? 2 : 1);
    pollAt(used / 2);
  }
  checkItems(used / 2);
  return listOfSlices({ text, bounds: fitted(bounds, used) });
}
