// What the last loop over a run of cells has to tell, beyond how many it took.

let flags = 0;
let gaps = 0;
let markers = 0;
let bytes: usize = 0;

// @inline
export function report(runFlags: i32, runGaps: i32, runMarkers: i32, runBytes: usize): void {
  flags = runFlags;
  gaps = runGaps;
  markers = runMarkers;
  bytes = runBytes;
}

/** How many cells to take the general way, after a loop for the commonest kind has taken some and stopped. */
// @inline
export function pauseAfter(taken: usize, lastPause: usize): usize {
  return taken > 1 ? 1 : 2 * lastPause + 1;
}

export function runFlags(): i32 {
  return flags;
}

/** The empty cells. */
export function runGaps(): i32 {
  return gaps;
}

/** The cells that were their column's word for a missing number. */
export function runMarkers(): i32 {
  return markers;
}

/** The bytes of text that were packed or printed. */
export function runBytes(): usize {
  return bytes;
}
