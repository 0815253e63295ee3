export { formatError, Real, show, XsError } from "@xs-lang/core";
export { fromJs, type JsValue, toJs } from "./convert.js";
export type { DefineOptions, JsFunction } from "./js-word.js";
export { standardModules } from "./standard-modules.js";
export { createXs, type Xs, type XsOptions } from "./xs.js";
