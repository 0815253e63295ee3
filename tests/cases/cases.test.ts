import { readdirSync, readFileSync } from "node:fs";
import { testCases } from "@xs-lang/testing";
import { describe } from "vitest";

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".txt"));

describe.each(files)("%s", (name) => testCases(readFileSync(new URL(name, import.meta.url), "utf8")));
