import type { Module } from "@xs-lang/core";
import { cellWords } from "./cells.js";
import { definitionWords } from "./definitions.js";
import { evaluationWords } from "./evaluation.js";
import { helpWords } from "./help.js";
import { infix } from "./infix.js";
import { introspectionWords } from "./introspection.js";
import { liveScopeWords } from "./live-scopes.js";
import { loadingWords } from "./loading.js";
import { scopeWords } from "./scopes.js";

/** Checked definitions, evaluation, files of code, scopes and introspection. */
export const meta: Module = {
  name: "meta",
  isStandard: true,
  summary: "Checked definitions, evaluation, files of code, scopes and introspection.",
  words: [
    ...definitionWords,
    ...evaluationWords,
    infix,
    ...loadingWords,
    ...scopeWords,
    ...liveScopeWords,
    ...cellWords,
    ...helpWords,
    ...introspectionWords,
  ],
};
