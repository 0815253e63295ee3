const AWKWARD = [..."\n\r\t \0\x1b\x7f\u00a0\u2028\ufeff\u0301é中😀", "\r\n", "\ud83d", "\ude00"];
const MAX_LENGTH = 20_000;

/** A small seeded generator (xorshift). */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** One of the target's samples with a few edits, or a string of its tokens. */
export function mutate({ samples, tokens }, random) {
  const { below, pick } = random;
  const token = () => pick(below(8) === 0 ? AWKWARD : tokens);
  if (below(5) === 0) return Array.from({ length: below(30) }, token).join("");
  let text = pick(samples);
  for (let edits = 1 + below(1 + below(8)); edits > 0; edits--) {
    const start = below(text.length + 1);
    const end = start + below(1 + below(12));
    const replacement = pick([
      () => "",
      token,
      () => token() + text.slice(start, end),
      () => String(below(10 ** below(10))) + text.slice(start, end),
      () => text.slice(start, end).repeat(below(50) === 0 ? below(1500) : below(4)),
      () => pick(samples).slice(below(40), below(80)),
    ])();
    text = (text.slice(0, start) + replacement + (below(30) === 0 ? "" : text.slice(end))).slice(0, MAX_LENGTH);
  }
  return text;
}

/** Text in pieces of random sizes, none ending inside a character. */
export function randomPieces(text, { below }) {
  const characters = [...text];
  const longest = 1 + below(1 + below(40));
  const pieces = [];
  while (characters.length > 0) pieces.push(characters.splice(0, 1 + below(longest)).join(""));
  return pieces;
}
