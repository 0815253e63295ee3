import { testModule } from "@xs-lang/testing";
import { math } from "./index.js";

testModule(math);
