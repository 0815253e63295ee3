export {
  Exit,
  formatError,
  formatNote,
  type Host,
  type Limits,
  type Module,
  type Note,
  Real,
  show,
  XsError,
} from "@xs-lang/core";
export { locate } from "@xs-lang/parser";
export { fromJs, type JsValue, type ToJsOptions, toJs } from "./convert.js";
export type { DefineOptions, JsFunction } from "./js-word.js";
export { standardModules } from "./standard-modules.js";
export { createXs, type Xs, type XsOptions } from "./xs.js";
