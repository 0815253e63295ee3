export { testCases } from "./cases.js";
export { testModule } from "./module.js";
export { errorOf, evaluate, type TestOptions } from "./outcome.js";
