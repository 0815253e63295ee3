import * as yaml from "yaml";

/** The one way to the YAML library, so that a bundle can replace this file with one that loads it on first use. */
export function yamlLibrary(): typeof yaml {
  return yaml;
}
