/** Latin, Greek and Cyrillic letters, punctuation, currencies, box drawing, blocks and Braille. */
const ONE_CELL_EACH =
  /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1eff\u2010-\u2027\u20a0-\u20bf\u2190-\u2193\u2212\u2500-\u259f▸▾\u2800-\u28ff]*$/;
/** The usual characters of Chinese, Japanese and Korean. */
const TWO_CELLS = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;

/** Whether each UTF-16 unit is sure to be a character of its own that takes one terminal cell. Most text is so. */
export function isOneCellEach(text: string): boolean {
  return ONE_CELL_EACH.test(text);
}

/**
 * The terminal cells that printable text takes. The width tables are too large for every embedder to load, so a caller
 * that must be exact brings them as `measure`, which is asked only about text that needs them.
 */
export function displayWidth(text: string, measure: (text: string) => number = estimate): number {
  if (isOneCellEach(text)) return text.length;
  const widened = text.replace(TWO_CELLS, "  ");
  return isOneCellEach(widened) ? widened.length : measure(text);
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
