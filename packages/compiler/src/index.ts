import type { Compiler } from "@xs-lang/runtime";
import { createCompiler } from "./create-compiler.js";

/** Give this to `createInterpreter` to have hot code and long array expressions run as generated JavaScript. */
export const compiler: Compiler = createCompiler({ hotAfter: 100, fuseFrom: 1024, lightRound: 32, freeTokens: 8000 });
