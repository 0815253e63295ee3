import type { Module } from "@xs-lang/core";

/** Definitions, scopes, modules and introspection. */
export const meta: Module = {
  name: "meta",
  summary: "Definitions, scopes, modules and introspection.",
  words: [],
};
