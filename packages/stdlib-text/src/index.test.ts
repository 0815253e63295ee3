import { testModule } from "@xs-lang/testing";
import { text } from "./index.js";

testModule(text);
