/** Latin letters, punctuation, box drawing, blocks and Braille. */
const ONE_CELL_EACH = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027\u2190-\u2193\u2212\u2500-\u259f▸▾\u2800-\u28ff]*$/;

/** Whether each UTF-16 unit is sure to be a character of its own that takes one terminal cell. Most text is so. */
export function isOneCellEach(text: string): boolean {
  return ONE_CELL_EACH.test(text);
}

/**
 * The terminal cells that printable text takes. The width tables are too large for every embedder to load, so a caller
 * that must be exact brings them as `measure`, which is asked only about text that needs them.
 */
export function displayWidth(text: string, measure: (text: string) => number = estimate): number {
  return isOneCellEach(text) ? text.length : measure(text);
}

function estimate(text: string): number {
  const wide =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303e\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}
