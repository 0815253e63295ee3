// The two ways in which a finished draft becomes the file.

import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  type Stats,
  statfsSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { dirname } from "node:path";
import { builtin } from "../builtins.js";
import { errorCode, ioError, quoted, unless } from "../errors.js";
import { copyDraft, type Temporaries, temporaryIn, tidying } from "./draft.js";
import { moveIn, pourInto } from "./system-tools.js";

/** A smaller draft is copied sooner than a process is started. */
const WORTH_LINKING = 8 * 1024 * 1024;
const UNSUPPORTED = ["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"];
/** The file is mounted there, is another's in a sticky folder, or on Windows is open somewhere. */
const HELD_IN_PLACE = ["EBUSY", "EXDEV", "EPERM", "EACCES"];

export interface Replacement {
  readonly draft: number;
  readonly target: string;
  /** The file as messages call it. */
  readonly name: string;
  readonly old: Stats | undefined;
  readonly mode: number;
  readonly isPrivate: boolean;
  readonly temporaries: Temporaries;
}

/** A reader or a crash finds the old content or the new. False if it cannot be done, or would change who may do what. */
export function renameOver(replacement: Replacement): boolean {
  const { draft, target, old, isPrivate } = replacement;
  if (isPrivate) return copyAndRename(replacement);
  if (old && !takeOwner(draft, old)) return false;
  if (old || fstatSync(draft).size >= WORTH_LINKING) {
    if (old) unless(UNSUPPORTED, () => fsyncSync(draft));
    const outcome = moveIn(draft, temporaryIn(dirname(target)), target, old !== undefined);
    if (outcome === "done") return true;
    if (old && (outcome === "failed" || mayHideAcl(old))) return false;
  }
  return copyAndRename(replacement);
}

/** The file itself stays, and so all its attributes do. */
export function overwrite({ draft, target, name }: Replacement): void {
  const room = unless(UNSUPPORTED, () => statfsSync(target));
  const growth = fstatSync(draft).size - statSync(target).size;
  const blocks = process.geteuid?.() === 0 ? room?.bfree : room?.bavail;
  // A file system that does not count its blocks says that it has none.
  if (room?.blocks && growth > (blocks ?? 0) * room.bsize) throw ioError(`write ${name}`, "ENOSPC");
  closeSync(openSync(target, constants.O_WRONLY));
  if (pourInto(draft, target) === "done") return;
  try {
    copyDraft(draft, () => openSync(target, "w"));
  } catch (error) {
    const rescued = temporaryIn(builtin("os").tmpdir(), "saved");
    copyDraft(draft, () => openSync(rescued, "wx", 0o600));
    const failure = ioError(`write all of ${name}`, errorCode(error) ?? "EIO");
    failure.hint = `the new content is in ${quoted(rescued)}`;
    throw failure;
  }
}

function copyAndRename({ draft, target, old, mode, temporaries }: Replacement): boolean {
  const temporary = temporaryIn(dirname(target));
  const takeOver = (descriptor: number): void => {
    if (!old) return;
    takeOwner(descriptor, old);
    unless(UNSUPPORTED, () => fchmodSync(descriptor, old.mode & 0o7777));
    unless(UNSUPPORTED, () => fsyncSync(descriptor));
  };
  const rename = (): boolean => {
    renameSync(temporary, target);
    return true;
  };
  return tidying(
    temporaries,
    () => removeQuietly(temporary),
    () => {
      copyDraft(draft, () => openSync(temporary, "wx", mode), takeOver);
      return unless(old ? HELD_IN_PLACE : [], rename) ?? false;
    },
  );
}

/** Whether the file now has the old one's owner and group. */
function takeOwner(descriptor: number, old: Stats): boolean {
  unless(UNSUPPORTED, () => fchownSync(descriptor, old.uid, old.gid));
  const { uid, gid } = fstatSync(descriptor);
  return uid === old.uid && gid === old.gid;
}

/**
 * Under a Linux ACL, the mode's bits for the group are the most that anyone named in it may do. Without the ACL they
 * would go to the whole group, which matters if they allow more than everybody has.
 */
function mayHideAcl({ mode }: Stats): boolean {
  return process.platform === "linux" && ((mode >> 3) & ~mode & 0o7) !== 0;
}

/** Another failure may be on its way, which matters more than one here would. */
function removeQuietly(path: string): void {
  try {
    unlinkSync(path);
  } catch {}
}
