import * as flechette from "@uwdata/flechette";

/** The one way to Flechette, so that a bundle can replace this file with one that loads it on first use. */
export function arrowLibrary(): typeof flechette {
  return flechette;
}
