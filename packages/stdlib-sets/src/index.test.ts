import { testModule } from "@xs-lang/testing";
import { sets } from "./index.js";

testModule(sets);
