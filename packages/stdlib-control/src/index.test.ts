import { testModule } from "@xs-lang/testing";
import { control } from "./index.js";

testModule(control);
