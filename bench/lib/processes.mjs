import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TIME_LIMIT = 180_000;

/** The built command, to be run by `process.execPath`. */
export const XS_COMMAND = join(import.meta.dirname, "../../apps/xs/dist/xs.cjs");

/** Runs a program to its end and gives its output. Throws if it fails. */
export function outputOf(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    timeout: TIME_LIMIT,
    ...options,
  });
  if (error) throw error;
  if (status !== 0) throw new Error(stderr.trim() || `${program} ended with status ${status}`);
  return stdout;
}

/** A Python that can import `module`, with both their versions, or `undefined`. `$PYTHON` is tried first. */
export function findPython(module) {
  const script = `import platform, ${module} as m; print(platform.python_version(), getattr(m, "__version__", ""))`;
  for (const path of [process.env.PYTHON, "/usr/bin/python3", "python3"].filter(Boolean)) {
    const { status, stdout } = spawnSync(path, ["-c", script], { encoding: "utf8" });
    if (status !== 0) continue;
    const [version, moduleVersion] = stdout.trim().split(" ");
    return { path, version, moduleVersion };
  }
  return undefined;
}

/** Gives `work` an empty folder, and removes it afterwards. */
export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "xs-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
