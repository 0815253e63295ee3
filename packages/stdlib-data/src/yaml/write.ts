import { List, type TextWriter, type Value } from "@xs-lang/core";
import type { ValueWriter, WriteOptions } from "../options.js";
import type { YamlOriginal } from "../originals.js";
import { declaring, directivesOf, hasMarker, passedOn } from "./edit/directives.js";
import { EditedText } from "./edit/edited-text.js";
import { Kinship } from "./edit/kinship.js";
import { printYaml } from "./print.js";

/** Writes each result as a document. One that is a YAML input, edited, is written as an edit of that input's text. */
export function yamlWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const kinships = new Map<YamlOriginal, Kinship>();
  const texts = new Map<YamlOriginal, EditedText>();
  let isFirst = true;
  let hasEnded = false;
  let inForce = "";

  function writeAfresh(value: Value): void {
    if (!isFirst) output.write("---\n");
    printYaml(output, value, options);
    isFirst = hasEnded = false;
  }

  /** `inherited` is the directives that held where the text came from. */
  function writeText(own: string, inherited: string): void {
    const text = inherited === inForce ? own : declaring(inherited || "%YAML 1.2\n", own);
    if (!isFirst && !hasMarker(text)) output.write("---\n");
    if (!isFirst && !hasEnded && directivesOf(text) !== "") output.write("...\n");
    output.write(text);
    isFirst = false;
    hasEnded = /\n\.\.\.(?:[ \t].*)?\n$/.test(text);
    inForce = passedOn(text, inForce);
  }

  function writeAsEdit(value: Value, original: YamlOriginal): boolean {
    const kinship = kinships.get(original) ?? new Kinship(original.documents);
    kinships.set(original, kinship);
    const areDocuments = value instanceof List && kinship.areDocuments(value);
    const sources = areDocuments ? kinship.sourcesOfAll(value) : [kinship.sourceOf(value)];
    if (!areDocuments && sources[0] === undefined) return false;
    const text = texts.get(original) ?? new EditedText(original.text, options);
    texts.set(original, text);
    for (const [i, source] of sources.entries()) {
      const document = areDocuments ? value.at(i) : value;
      const edited = source === undefined ? undefined : text.document(source, document);
      if (source === undefined || edited === undefined) writeAfresh(document);
      else writeText(edited, text.inherited[source]);
    }
    return true;
  }

  return {
    write(value) {
      const originals = (options.originals?.() ?? []).filter((original) => original.format === "yaml");
      if (!byLikelihood(originals, value).some((original) => writeAsEdit(value, original))) writeAfresh(value);
    },
  };
}

/** Of several inputs with the same keys, the one that the value was made from comes first. */
function byLikelihood(originals: readonly YamlOriginal[], value: Value): YamlOriginal[] {
  const isSource = ({ documents }: YamlOriginal): number => Number(Kinship.sharesKeys(documents[0], value));
  return originals.toSorted((a, b) => isSource(b) - isSource(a));
}
