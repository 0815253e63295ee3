// What each package's main entry declares, as API Extractor reports it.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { packagesIn } from "../workspace.mjs";

const SILENT = { default: { logLevel: "none" } };

function entryOf({ folder }) {
  return join(folder, "dist/index.d.ts");
}

function configFor(library, reportFolder) {
  const compilerOptions = { target: "es2022", lib: ["es2023"], module: "nodenext", types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(library.folder, "package.json"),
    configObject: {
      projectFolder: library.folder,
      mainEntryPointFilePath: entryOf(library),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(library)] } },
      apiReport: {
        enabled: true,
        reportFileName: library.name,
        reportFolder,
        reportTempFolder: reportFolder,
        // This variant leaves out what is marked @internal.
        reportVariants: ["public"],
        // A type that an export mentions is just as frozen, whether or not it can be imported.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

/** The declarations alone, so that editing a comment or an import changes no record. */
function declarationsIn(report, library) {
  const [, code] = /```ts\n(.*)```/s.exec(report);
  const undocumented = code.match(/(?<=^\/\/ @public \(undocumented\)\n)export .*/gm);
  if (undocumented) throw new Error(`these exports of ${library} need a doc comment:\n${undocumented.join("\n")}`);
  const declarations = code
    .split(/^\/\/ @public.*\n/m)
    .slice(1)
    .map((text) => text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "").replace(/\s*\n/g, "\n"));
  return reachable(declarations).join("");
}

/** Drops the unexported types that only @internal members mention. */
function reachable(declarations) {
  const kept = new Set(declarations.filter((text) => text.startsWith("export ")));
  for (const user of kept) {
    const mentioned = user.split(/\W+/);
    for (const text of declarations) {
      if (mentioned.includes(/(?:class|const|function|interface|type) (\w+)/.exec(text)?.[1])) kept.add(text);
    }
  }
  return declarations.filter((text) => kept.has(text));
}

/** A file name and a text for each package. */
export function exportRecords() {
  const libraries = packagesIn("packages");
  const reportFolder = mkdtempSync(join(tmpdir(), "xs-api-"));
  try {
    const configs = libraries.map((library) => configFor(library, reportFolder));
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: libraries.map(entryOf) });
    const messageCallback = (message) => {
      message.handled = message.logLevel !== "error";
    };
    return libraries.map(({ name }, i) => {
      const { succeeded } = Extractor.invoke(configs[i], { compilerState, localBuild: true, messageCallback });
      if (!succeeded) throw new Error(`cannot read the API of ${name}`);
      return [`${name}.txt`, declarationsIn(readFileSync(join(reportFolder, `${name}.public.api.md`), "utf8"), name)];
    });
  } finally {
    rmSync(reportFolder, { recursive: true });
  }
}
