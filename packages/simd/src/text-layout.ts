// What the text loops and their callers agree on. It is compiled both as AssemblyScript and as TypeScript.

// A tape has an entry of four 32-bit words for each value. The first is its kind and flags. The second has where its
// bytes start and, in its upper half, where they end; a string's are inside its quotes. The rest depends on the kind.

export const NULL_ENTRY = 0;
export const FALSE_ENTRY = 1;
export const TRUE_ENTRY = 2;
/** The third word is the integer. */
export const INTEGER_ENTRY = 3;
/** The last two words are a double, for these two. */
export const WIDE_INTEGER_ENTRY = 4;
export const REAL_ENTRY = 5;
/** A well-formed JSON number that JavaScript has to convert. */
export const NUMERAL_ENTRY = 6;
export const ASCII_ENTRY = 7;
export const UTF8_ENTRY = 8;
/** A string with JSON's escapes. */
export const ESCAPED_ENTRY = 9;
/** A CSV cell in which quotes are doubled. With `AS_JSON`, the first of each pair stands for a backslash. */
export const DOUBLED_ENTRY = 10;
/** The third word is the number of the first child's entry, and the fourth the count or, for an object, its last key. */
export const ARRAY_ENTRY = 11;
export const OBJECT_ENTRY = 12;
/** A CSV cell that is left to JavaScript. */
export const UNREAD_ENTRY = 13;
export const KIND_MASK = 15;

/** The bytes are what xs would write for this value as JSON. */
export const AS_JSON = 16;
/** The cell's spelling is its text. */
export const SPELLED_TEXT = 32;
/** The cell's spelling is its count of decimals, which is the first word shifted by `DECIMALS_SHIFT`. */
export const SPELLED_DECIMALS = 64;
/** Among a row's flags: it has an `UNREAD_ENTRY`. */
export const HAS_UNREAD = 128;
export const DECIMALS_SHIFT = 8;

// How `tapeRows` reads a column.

export const READS_NOTHING = 0;
export const READS_TEXT = 1;
export const READS_INTEGERS = 2;
/** Integers, as reals. */
export const READS_WHOLE_REALS = 3;
export const READS_DECIMALS = 4;

// What a run of a column's cells has shown.

export const SAW_UNUSUAL_DECIMALS = 1;
export const SAW_PROOF_OF_MARK = 2;
/** Some cell has a spelling code other than 0. */
export const SAW_SPELLINGS = 4;
export const SAW_LONG_REAL = 8;
export const SAW_WIDE_INTEGER = 16;
export const SAW_QUOTED_SPACES = 32;
export const SAW_FULL_DICTIONARY = 64;
/** Some number is nan, and has to be converted from its text. */
export const SAW_UNCONVERTED = 128;

/** The spelling code of a cell that would be written the same anyway. */
export const USUAL_SPELLING = 16;

// `printRows` has a field for each column, of six 32-bit words: the address and length of its label, how it prints, and
// the addresses of its items, its tags and its details.

export const FIELD_WORDS = 6;
/** The items are 32-bit integers. */
export const PRINTS_INTEGERS = 0;
/** The items are doubles, for these two. */
export const PRINTS_WIDE_INTEGERS = 1;
export const PRINTS_REALS = 2;
/** The items are 32-bit indices into a list of texts, each of which has an address and a length. */
export const PRINTS_TEXTS = 3;
export const TAGGED_NULL = 1;
/** In place of this double there are a text's address and length. Any other tag but 0 marks an integer among reals. */
export const TAGGED_TEXT = 3;
/** As a count of decimals: as many as the real needs. */
export const ENOUGH_DECIMALS = 255;
/** Added to the length of a text that needs no quotes or escapes. */
export const AS_IT_IS = 1 << 30;
/** In place of a length: the cell's row is left to JavaScript. */
export const LEFT_OUT = -1;

/** Bytes for what is known about one column of a CSV. */
export const COLUMN_SIZE = 16;
/** Bytes for `JSON` keys and the tree of their orders. */
export const KEYS_SIZE = 1 << 21;
/** Stands for a quote or a comment sign that the text does not have: it is no byte of UTF-8. */
export const NO_BYTE = 255;
