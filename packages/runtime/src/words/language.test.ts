import { testModule } from "@xs-lang/testing";
import { language } from "./language.js";

testModule(language);
