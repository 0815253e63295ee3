import type { Body, ExitOptions, Later } from "../model/body.js";
import type { Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { globals } from "../typed-source.js";

interface AttemptOptions {
  /** Translates more that may fail. */
  readonly use?: (result: Operand) => void;
  /** Translates a way of going on after `error`, which falls through if it cannot. */
  readonly recover?: () => void;
  readonly exit?: ExitOptions;
}

/**
 * Works out part of a word that changes nothing before it fails, so that the interpreter can go on from `retry` to raise
 * the error. A note hands back too, since only the interpreter knows its place. Once that place has given one, it need not.
 */
export function attempt(
  body: Body,
  source: string | Later,
  retry: State,
  { use, recover, exit }: AttemptOptions = {},
): Operand {
  const isSilent = body.unit.engine.notes.isSilent(retry.token?.span);
  const mute = (isMuted: boolean): string => (isSilent ? `${globals.engine.notes.isMuted} = ${isMuted};` : "");
  body.emit(`try { ${mute(true)}`);
  const result = body.define("any", source);
  body.emit(mute(false));
  use?.(result);
  body.emit(`} catch ${recover ? "(error)" : ""} { ${mute(false)}`);
  recover?.();
  body.emit(`${body.exit(retry, exit)} }`);
  return result;
}
