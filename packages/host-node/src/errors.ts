import { XsError } from "@xs-lang/core";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBADF: "it is not open for that",
  EDQUOT: "the disk quota is used up",
  EISDIR: "it is a folder",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of the path is not a folder",
  EPERM: "permission denied",
  EPIPE: "its reader has gone",
  ERR_INVALID_ARG_VALUE: "a path cannot hold a null character",
  ESPIPE: "it is a pipe or a terminal, which has no positions",
};

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

/** An `io` error that reads `cannot ACTION: REASON`. */
export function ioError(action: string, code: string, fallback = code): XsError {
  return new XsError("io", `cannot ${action}: ${REASONS[code] ?? fallback}`);
}

/** Runs `work`, and reports a failed system call as an `io` error about `action`, as in `read "a.txt"`. */
export function attempt<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw ioError(action, code, /^\w+: ([^,]+)/.exec((error as Error).message)?.[1]);
  }
}

/** Runs `work`, giving `undefined` if a system call fails with one of these codes. */
export function unless<Result>(codes: readonly string[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (codes.includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** A path as messages show it. */
export function quoted(path: string): string {
  return `"${path.length > 300 ? `${path.slice(0, 300)}…` : path}"`;
}
