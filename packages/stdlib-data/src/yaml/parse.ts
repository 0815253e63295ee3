import { poll, reserveValues, type Value } from "@xs-lang/core";
import type { CST, Document, ParsedNode } from "yaml";
import { Converter, type Fail, tooDeep } from "./converter.js";
import { yamlLibrary } from "./library.js";

/** Aliases may repeat this many items and characters, or this many times the length of the text if that is more. */
const ALIAS_ALLOWANCE = 10_000_000;
const ALIAS_FACTOR = 100;
/** The library recurses, and fills the stack near 780 levels. V8 can abort there, if it has a pattern to compile. */
const MAX_NESTING = 512;
/** Composing a document takes about this much more for each of its tokens. */
const BYTES_PER_TOKEN = 100;
const TOKENS_PER_CHECK = 4096;

export interface ParseOptions {
  readonly fail: Fail;
  readonly nesting?: number;
  /** Filled with what each node was read as. The nodes then keep their tokens too. */
  readonly values?: Map<ParsedNode, Value>;
}

/** Each document of a text, with its value. */
export function* parseYaml(text: string, options: ParseOptions): Generator<[Document.Parsed, Value]> {
  const { fail, values } = options;
  const nesting = Math.min(options.nesting ?? MAX_NESTING, MAX_NESTING);
  const converter = new Converter(fail, nesting, Math.max(ALIAS_ALLOWANCE, ALIAS_FACTOR * text.length), values);
  for (const document of documents(text, nesting, fail, values !== undefined)) {
    yield [document, converter.document(document)];
  }
}

function documents(text: string, nesting: number, fail: Fail, keepSourceTokens: boolean): Iterable<Document.Parsed> {
  const { Composer, Lexer, Parser } = yamlLibrary();
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Composing recurses, so depth is checked before it. The stack also holds the document and a scalar.
      if (parser.stack.length > nesting + 2) fail(parser.offset, tooDeep(nesting), "limit");
      if (++count % TOKENS_PER_CHECK > 0) continue;
      poll();
      reserveValues(count, BYTES_PER_TOKEN);
    }
    yield* parser.end();
  }
  // The library's own check for repeated keys takes quadratic time.
  const options = { schema: "failsafe", keepSourceTokens, uniqueKeys: false, resolveKnownTags: false, merge: false };
  return new Composer(options).compose(tokens(), true, text.length);
}
