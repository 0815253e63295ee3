// Both TypeScript and AssemblyScript compile this file. A sort keeps these at the start of the table, then its keys.

/** The range of the keys is cut into this many even slices, and neighbouring slices make a bucket. */
export const SLICES = 1 << 15;
/** As many as can be written to quickly. Crowded slices can make up to twice this many. */
export const BUCKETS = 1 << 8;
/** A bucket with more keys than this is first dealt to a sixteenth as many places. */
export const MOST_PLACES = 1 << 14;
/** Each depth takes at least four of a key's 64 bits. */
const DEPTHS = 17;

export const ENDS_AT = 4 * SLICES;
export const PLACES_AT = ENDS_AT + 16 * BUCKETS;
export const KEYS_AT = PLACES_AT + 4 * MOST_PLACES * DEPTHS;
