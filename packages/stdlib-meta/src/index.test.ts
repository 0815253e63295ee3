import { testModule } from "@xs-lang/testing";
import { meta } from "./index.js";

testModule(meta);
