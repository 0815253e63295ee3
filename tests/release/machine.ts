// A new user's machine: a temporary folder, and a PATH with no pnpm and none of this checkout's tools.

import { exec, execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect } from "vitest";
import { enter, open } from "../../apps/xs/test/interface-support.js";
import { ROOT } from "../../scripts/workspace.mjs";

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), "xs-release-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function newFolder(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function pathWithoutPnpm(): string {
  const bin = newFolder("bin");
  const linked = new Set(["pnpm", "pnpx", "corepack", "xs"]);
  for (const folder of process.env.PATH.split(delimiter)) {
    if (folder.includes("node_modules") || !existsSync(folder)) continue;
    for (const program of readdirSync(folder).filter((name) => !linked.has(name))) {
      linked.add(program);
      symlinkSync(join(folder, program), join(bin, program));
    }
  }
  return bin;
}

const FROM_THIS_RUN = /^(npm_(?!config_)|npm_config_(\w*prefix|user_agent|loglevel)|VITEST|NODE_|TURBO_|INIT_CWD|GIT_)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THIS_RUN.test(name))),
  PATH: pathWithoutPnpm(),
  XS_HOME: join(scratch, "xs-home"),
  NO_COLOR: "1",
};

/** What a shell command prints. If it fails, so does this, with all its output. */
export function sh(command: string, cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** A repository whose one commit is this checkout as it stands, committed or not. */
export async function cleanClone(name: string): Promise<string> {
  const clone = newFolder(name);
  const files = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { cwd: ROOT, encoding: "utf8" });
  for (const file of files.split("\0")) {
    if (file !== "" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  }
  await sh("git init -qb main && git add -A", clone);
  await sh("git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm copy", clone);
  return clone;
}

/** The xs under this npm prefix runs a script, reads and writes each format, and opens its interface. */
export async function expectWorkingCommand(prefix: string): Promise<void> {
  const command = join(prefix, "bin/xs");
  expect(realpathSync(command).startsWith(prefix)).toBe(true);
  const script = `echo 'puts sum fromyaml "[1, 2, 3]"' > sum.xs && bin/xs sum.xs`;
  expect(await sh(script, prefix)).toBe("6\n");
  await sh(`printf 'city,rain\\n東京,2.5\\n' > rain.csv`, prefix);
  for (const extension of ["csv.gz", "parquet", "arrow", "arrows", "xlsx"]) {
    const copy = `bin/xs -i rain.csv -o copy.${extension} && bin/xs -i copy.${extension} -t json`;
    expect(await sh(copy, prefix)).toBe('[{"city":"東京","rain":2.5}]\n');
  }
  expect(await sh("bin/xs -i rain.csv -t markdown", prefix)).toContain("| 東京 |");
  const packed = join(ROOT, "packages/format-columnar/test/fixtures/zstd.parquet");
  expect(await sh(`bin/xs -i "${packed}" -e '"i8"@'`, prefix)).toBe("[-128 0N 127]\n");
  const terminal = await open({ shell: '"$INSTALLED"', env: { INSTALLED: command } });
  await enter(terminal, "sum til 101", "5050");
}
