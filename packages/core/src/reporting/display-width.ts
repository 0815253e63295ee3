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

/** Right for East Asian text and for emoji, with their joiners and modifiers. The patterns are slow to make, so they are made here. */
function estimate(text: string): number {
  const emoji =
    /\p{RI}\p{RI}|(?:\p{EPres}|\p{Emoji}\ufe0f|\p{EBase}(?=\p{EMod}))(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*/gu;
  const unseen = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/gu;
  const wide =
    /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/gu;
  return [...text.replace(emoji, "  ").replace(unseen, "").replace(wide, "  ")].length;
}
