import { accessSync, closeSync, constants, lstatSync, openSync, readlinkSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { TextWriter } from "@xs-lang/core";
import { builtin } from "../builtins.js";
import { DescriptorWriter } from "../descriptors/writer.js";
import { attempt, ioError, unless } from "../errors.js";
import { DESCRIPTOR_PATH, realPath, settled, within } from "../paths.js";
import { createEncoder } from "../text/encoder.js";
import type { Encoding } from "../text/encodings.js";
import { openDraft, type Temporaries, tidying } from "./draft.js";
import { overwrite, renameOver } from "./settle.js";

const MAX_LINKS = 40;
const READ_ONLY_FOLDER = ["EACCES", "EPERM", "EROFS"];

/** Options of {@link replaceFile}. */
export interface ReplaceOptions {
  /** The file as messages call it. */
  readonly name: string;
  readonly temporaries: Temporaries;
  /** The file is xs's own: only its owner may read it, and it has no attributes to keep. */
  readonly isPrivate?: boolean;
  readonly encoding?: Encoding;
}

/**
 * Writes a draft, and touches the file only once that is whole. The draft is renamed over the file where that loses
 * nothing, and is otherwise copied into it. Links are followed. A pipe or a device is written directly.
 */
export function replaceFile(path: string, produce: (writer: TextWriter) => void, options: ReplaceOptions): void {
  const { name, temporaries, isPrivate = false, encoding } = options;
  const system = <Result>(work: () => Result): Result => attempt(`write ${name}`, work);
  const fill = (descriptor: number, settle?: () => void): void => {
    const close = (): void => system(() => closeSync(descriptor));
    tidying(temporaries, close, () => {
      const writer = new DescriptorWriter(descriptor, name, encoding && createEncoder(encoding, name));
      // Writing by position leaves the descriptor at the start, for whoever reads the draft.
      if (settle) writer.seek(0);
      produce(writer);
      writer.flush();
      if (settle) system(settle);
    });
  };

  const old = system(() => statSync(path, { throwIfNoEntry: false }));
  const target = old && !old.isFile() ? undefined : system(() => followLinks(path, name));
  if (target === undefined) {
    fill(system(() => openSync(path, "w")));
    return;
  }

  if (old) system(() => accessSync(target, constants.W_OK));
  const mode = old || isPrivate ? 0o600 : 0o666;
  const beside = system(() => unless(old ? READ_ONLY_FOLDER : [], () => openDraft(dirname(target), mode)));
  const draft = beside ?? system(() => openDraft(builtin("os").tmpdir(), mode));
  fill(draft, () => {
    const replacement = { draft, target, name, old, mode, isPrivate, temporaries };
    if (beside === undefined || !renameOver(replacement)) overwrite(replacement);
  });
}

/** The file that a path leads to, which need not exist yet, or `undefined` if it leads to an open descriptor. */
function followLinks(path: string, name: string): string | undefined {
  let current = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (DESCRIPTOR_PATH.test(current)) return undefined;
    if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
    current = settled(within(realPath(dirname(current)), readlinkSync(current)));
  }
  throw ioError(`write ${name}`, "ELOOP", "its links go round in a circle");
}
