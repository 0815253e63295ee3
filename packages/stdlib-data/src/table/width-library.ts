import * as width from "string-width";

/** The one way to the width tables, so that a bundle can replace this file with one that loads them on first use. */
export function widthLibrary(): typeof width {
  return width;
}
