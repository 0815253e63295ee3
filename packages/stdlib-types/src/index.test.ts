import { testModule } from "@xs-lang/testing";
import { types } from "./index.js";

testModule(types);
