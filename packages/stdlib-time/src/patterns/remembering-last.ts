/** Keeps what was last made of a pattern, since a program that goes row by row gives the same one each time. */
export function rememberingLast<Made>(make: (pattern: string) => Made): (pattern: string) => Made {
  let last: { readonly pattern: string; readonly made: Made } | undefined;
  return (pattern) => {
    if (last?.pattern !== pattern) last = { pattern, made: make(pattern) };
    return last.made;
  };
}
