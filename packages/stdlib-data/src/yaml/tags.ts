// An application's own tag, such as `!Ref Store`, is a dictionary of one entry: `dict ["!Ref" "Store"]`.

import { Dict, type Value } from "@xs-lang/core";

const STANDARD_PREFIX = "tag:yaml.org,2002:";
const STANDARD_TAG = /^(?:tag:yaml\.org,2002:\w+|!)$/;
const SHORT_TAG = /^!(?:!(?!\w+$))?[\w#;/?:@&=+$.~*'()-]+$/;
const VERBATIM_TAG = /^!<(?!!|tag:yaml\.org,2002:)[\w#;/?:@&=+$,.!~*'()[\]-]+>$/;

/** The key that a node's tag is read as. YAML's standard tags have none: they only say the type. */
export function keyOfTag(tag: string | undefined): string | undefined {
  if (tag === undefined || STANDARD_TAG.test(tag)) return undefined;
  if (tag.startsWith(STANDARD_PREFIX)) return `!!${tag.slice(STANDARD_PREFIX.length)}`;
  return tag.startsWith("!") ? tag : `!<${tag}>`;
}

/** The type that a standard tag names, such as `float`. */
export function typeOfTag(tag: string | undefined): string | undefined {
  return tag?.startsWith(STANDARD_PREFIX) ? tag.slice(STANDARD_PREFIX.length) : undefined;
}

/** A value as the tag that it is written with, if any, and what follows the tag. */
export function untagged(value: Value): { tag?: string; content: Value } {
  const key = value instanceof Dict && value.size === 1 ? value.keyAt(0) : undefined;
  const isTag = typeof key === "string" && (SHORT_TAG.test(key) || VERBATIM_TAG.test(key));
  return isTag ? { tag: key, content: (value as Dict).values.at(0) } : { content: value };
}
