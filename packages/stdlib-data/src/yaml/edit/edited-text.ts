import { note, type Value, XsError } from "@xs-lang/core";
import type { Document, ParsedNode } from "yaml";
import type { WriteOptions } from "../../options.js";
import type { Fail } from "../converter.js";
import { parseYaml } from "../parse.js";
import { declaring, passedOn } from "./directives.js";
import { Editor } from "./editor.js";
import { Entries } from "./entries.js";
import { isSame } from "./matching.js";

const fail: Fail = (_, problem, kind = "data") => {
  throw new XsError(kind, problem);
};

/** The text of a YAML input, ready to give its documents with other values. */
export class EditedText {
  /** For each document, the directives that it inherits. */
  readonly inherited: string[] = [""];
  private readonly text: string;
  private readonly values = new Map<ParsedNode, Value>();
  private readonly documents: readonly Document.Parsed[];
  private readonly entries: Entries;

  constructor(
    original: string,
    private readonly options: WriteOptions,
  ) {
    const text = original.replaceAll("\r\n", "\n");
    this.text = text === "" || text.endsWith("\n") ? text : `${text}\n`;
    this.documents = Array.from(parseYaml(this.text, { fail, values: this.values }), ([document]) => document);
    this.entries = new Entries(this.text);
    for (const i of this.documents.keys()) {
      this.inherited.push(passedOn(this.text.slice(this.startOf(i), this.startOf(i + 1)), this.inherited[i]));
    }
  }

  /** One document's text, edited to hold `value`. It is `undefined` if the value has to be written afresh. */
  document(position: number, value: Value): string | undefined {
    const { text, entries, documents, values } = this;
    const { contents } = documents[position];
    const [start, end] = [position, position + 1].map((boundary) => this.startOf(boundary));
    if (start === end) return undefined;
    if (contents === null) return value === null ? text.slice(start, end) : undefined;
    const oldValue = (node: ParsedNode | null): Value => (node && values.get(node)) ?? null;
    const own = new Editor(text, entries, oldValue, this.options).edited(contents, value);
    if (own === undefined) return undefined;
    const edited = text.slice(start, entries.startOf(contents)) + own + text.slice(entries.endOf(contents), end);
    if (documents.length === 1 && edited === text) return edited;
    if (readsAs(declaring(this.inherited[position], edited), value)) return edited;
    note("this YAML is written afresh, without its comments, since the edit does not fit into its text", {
      kind: "data",
      subject: "edited YAML",
    });
    return undefined;
  }

  private startOf(position: number): number {
    if (position === 0) return 0;
    if (position === this.documents.length) return this.text.length;
    const end = this.documents[position - 1].range[2];
    return this.text.indexOf("\n", end - 1) + 1;
  }
}

/** YAML has too many forms to trust an edit of its text unread. */
function readsAs(text: string, value: Value): boolean {
  try {
    const documents = Array.from(parseYaml(text, { fail }));
    return documents.length === 1 && isSame(documents[0][1], value);
  } catch (error) {
    if (error instanceof XsError && error.kind === "data") return false;
    throw error;
  }
}
