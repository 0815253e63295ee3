import { compare, Dict, listOf, show, type Word, word } from "@xs-lang/core";
import { Builtin, describeSpan, Enclosed } from "@xs-lang/core/internal";
import { VERSION } from "./version.js";

export const introspectionWords: readonly Word[] = [
  word({
    name: "defined",
    signature: "defined name:name -> B",
    summary: "Whether a name has a value.",
    examples: [["[defined `rev defined `reverse]", "10b"]],
    effects: "machine",
    run: (name, { variables }) => variables.lookup(name) !== undefined,
  }),
  word({
    name: "words",
    signature: "words -> L",
    summary: "Every name that has a value, sorted.",
    examples: [['("^sums?$" match) filter words', '["sum" "sums"]']],
    effects: "machine",
    run: ({ variables }) => listOf(variables.names().sort(compare)),
  }),
  word({
    name: "source",
    signature: "source name:name -> S|N",
    summary: "The text of what a name is bound to, or null for a built-in word.",
    examples: [["double:(2*); source `double", '"(2*)"']],
    effects: "machine",
    run(name, { variables }) {
      const value = variables.get(name);
      return value instanceof Builtin && !(value instanceof Enclosed) ? null : show(value, { digits: null });
    },
  }),
  word({
    name: "here",
    signature: "here -> D",
    summary: "The `file`, `line` and `column` of this token.",
    examples: [['["line" "column"]@here', "[1 19]"]],
    effects: "machine",
    run: ({ place }) => Dict.from(describeSpan(place)),
  }),
  word({
    name: "version",
    signature: "version -> S",
    summary: "The release of xs.",
    examples: [['"^\\d+\\.\\d+\\.\\d+" match version', "1b"]],
    effects: "none",
    run: () => VERSION,
  }),
  word({
    name: "modules",
    signature: "modules -> L",
    summary: "The names of the loaded modules.",
    examples: [['"math" in modules', "1b"]],
    effects: "machine",
    run: ({ modules }) => listOf(modules.map(({ name }) => name)),
  }),
];
