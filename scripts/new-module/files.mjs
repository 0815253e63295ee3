// What a new standard module starts as.

const FENCE = "```";

function json(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function index(name) {
  return `import type { Module } from "@xs-lang/core";
import { ${name}Words } from "./words.js";

/** Words for ${name}. */
export const ${name}: Module = {
  name: "${name}",
  isStandard: true,
  summary: "Words for ${name}.",
  words: ${name}Words,
};
`;
}

function words(name, wordName) {
  return `import { broadcast1, type Word, word } from "@xs-lang/core";

export const ${name}Words: readonly Word[] = [
  word({
    name: "${wordName}",
    signature: "${wordName} x:num -> R",
    summary: "Half of x.",
    examples: [
      ["${wordName} 5", "2.50000"],
      ["${wordName} [1 2]", "[0.50000 1.00000]"],
    ],
    effects: "none",
    run: broadcast1((x) => x / 2),
  }),
];
`;
}

function tests(name, wordName) {
  return `import { errorOf, testModule } from "@xs-lang/testing";
import { expect, test } from "vitest";
import { ${name} } from "./index.js";

testModule(${name});

test("${wordName} refuses text", () => {
  expect(errorOf('${wordName} "five"').kind).toBe("type");
});
`;
}

function readme(name, wordName) {
  return `# @xs-lang/stdlib-${name}

The xs words for ${name}. \`@xs-lang/xs\` includes this module. For a smaller interpreter, give it to the runtime yourself:

${FENCE}sh
npm install @xs-lang/core @xs-lang/runtime @xs-lang/stdlib-${name}
${FENCE}

${FENCE}js
import { show } from "@xs-lang/core";
import { createInterpreter } from "@xs-lang/runtime";
import { ${name} } from "@xs-lang/stdlib-${name}";

const interpreter = createInterpreter({ modules: [${name}] });
interpreter.run("${wordName} 5");
console.log(show(interpreter.stack.pop())); // 2.50000
${FENCE}
`;
}

/** Each file's path and text. The publishing fields are those of the manifest `model`. */
export function moduleFiles(name, wordName, model) {
  const folder = `packages/stdlib-${name}`;
  return {
    [`${folder}/package.json`]: json({
      ...model,
      name: `@xs-lang/stdlib-${name}`,
      description: `Words for ${name} in xs`,
      dependencies: { "@xs-lang/core": "workspace:*" },
    }),
    [`${folder}/tsconfig.json`]: json({ extends: "../../tsconfig.base.json" }),
    [`${folder}/README.md`]: readme(name, wordName),
    [`${folder}/src/index.ts`]: index(name),
    [`${folder}/src/words.ts`]: words(name, wordName),
    [`${folder}/src/index.test.ts`]: tests(name, wordName),
    [`.changeset/add-${name}.md`]: `---\n"@xs-lang/stdlib-${name}": minor\n"@xs-lang/xs": minor\n---\n\nAdd the ${name} module.\n`,
  };
}
