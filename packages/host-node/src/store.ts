import { linkSync, mkdirSync, readdirSync, readFileSync, renameSync, unlinkSync } from "node:fs";
import type { Store } from "@xs-lang/core";
import { attempt, quoted, unless } from "./errors.js";
import { within } from "./paths.js";
import type { Temporaries } from "./replacing/draft.js";
import { replaceFile } from "./replacing/replace.js";

const ENTRY = /^((?:[a-z0-9]|%[0-9A-F]{2})+)\.kept$/;
const MISSING = ["ENOENT"];

/** One file an entry, replaced whole. Processes therefore need no lock, and cannot lose each other's entries. */
export class FolderStore implements Store {
  constructor(
    private readonly folder: () => string,
    private readonly temporaries: Temporaries,
  ) {}

  names(): string[] {
    const folder = this.folder();
    const files = attempt(`read ${quoted(folder)}`, () => unless(MISSING, () => readdirSync(folder))) ?? [];
    return files.flatMap((file) => nameOf(file) ?? []);
  }

  get(name: string): string | undefined {
    const path = this.pathOf(name);
    return attempt(`read ${quoted(path)}`, () => unless(MISSING, () => readFileSync(path, "utf8")));
  }

  set(name: string, text: string): void {
    const folder = this.folder();
    const path = this.pathOf(name);
    attempt(`create ${quoted(folder)}`, () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    const options = { name: quoted(path), temporaries: this.temporaries, isPrivate: true };
    replaceFile(path, (writer) => writer.write(text), options);
  }

  delete(name: string): void {
    const path = this.pathOf(name);
    attempt(`remove ${quoted(path)}`, () => unless(MISSING, () => unlinkSync(path)));
  }

  setAside(name: string, damaged: string): string | undefined {
    const path = this.pathOf(name);
    const aside = `${path}.damaged-${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
    return attempt(`move ${quoted(path)}`, () =>
      unless(MISSING, () => {
        renameSync(path, aside);
        if (readFileSync(aside, "utf8") === damaged) return aside;
        // Another process got there first and has already put a good entry in its place.
        unless(["EEXIST"], () => linkSync(aside, path));
        unlinkSync(aside);
        return undefined;
      }),
    );
  }

  /** Capitals are escaped too, since many file systems ignore case. */
  private pathOf(name: string): string {
    const escaped = name.replace(/[^a-z0-9]+/g, (run) =>
      Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&"),
    );
    return within(this.folder(), `${escaped}.kept`);
  }
}

function nameOf(file: string): string | undefined {
  const escaped = ENTRY.exec(file)?.[1];
  try {
    return escaped && decodeURIComponent(escaped);
  } catch {
    return undefined;
  }
}
