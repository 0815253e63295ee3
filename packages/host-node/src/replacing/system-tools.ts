// Node can neither copy an ACL or extended attributes, nor give a name to an open file, nor hold a signal back. The
// system's own tools can. Paths reach them as arguments, never as part of a script.

import { builtin } from "../builtins.js";

/** What came of a script. It is `unable` where the system lacks what it needs. */
export type Outcome = "done" | "failed" | "unable";

const UNABLE = 3;

const MOVE_IN = `
  { ln -L -- /dev/fd/3 "$1" || cp -- /dev/fd/3 "$1"; } &&
    { [ -z "$3" ] || cp --attributes-only --preserve=mode,ownership,xattr -- "$2" "$1"; } &&
    mv -fT -- "$1" "$2" && exit
  rm -f -- "$1"
  cp --attributes-only --version || exit ${UNABLE}
  exit 1`;

/** Renames a draft over `target` by way of `temporary`, with all the attributes of the file there, if there is one. */
export function moveIn(draft: number, temporary: string, target: string, exists: boolean): Outcome {
  return process.platform === "linux" ? run(MOVE_IN, draft, [temporary, target, exists ? "exists" : ""]) : "unable";
}

/** Empties `target` and fills it from a draft, whose descriptor must be at its start. */
export function pourInto(draft: number, target: string): Outcome {
  return process.platform === "win32"
    ? "unable"
    : run(`command -v cat || exit ${UNABLE}; cat <&3 >"$1"`, draft, [target]);
}

/** The script has the draft as descriptor 3, and runs to its end even if this process is stopped. */
function run(script: string, draft: number, args: readonly string[]): Outcome {
  try {
    const command = ["-c", `trap '' HUP INT TERM; ${script}`, "xs", ...args];
    const { status, error } = builtin("child_process").spawnSync("/bin/sh", command, {
      stdio: ["ignore", "ignore", "ignore", draft],
      env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? "/usr/local/bin"}` },
    });
    return error || status === UNABLE ? "unable" : status === 0 ? "done" : "failed";
  } catch {
    // Node's permission model may forbid child processes.
    return "unable";
  }
}
