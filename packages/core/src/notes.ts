import type { Span } from "@xs-lang/parser";
import type { ErrorKind } from "./errors.js";
import { running } from "./supervisor.js";
import type { Value } from "./values/value.js";

/** Says that a result is probably not what was meant. The program goes on with that result. */
export interface Note {
  readonly message: string;
  /** What to write instead. */
  readonly hint: string | undefined;
  readonly span: Span | undefined;
  /** The kind of error that it is for a host that takes notes strictly. */
  readonly kind: ErrorKind;
}

/** Options of {@link note}. */
export interface NoteOptions {
  /** What to write instead. */
  readonly hint?: string;
  /** `domain` unless given. */
  readonly kind?: ErrorKind;
  /** A place gives one note, or with this, one for each subject, such as each file that it reads. */
  readonly subject?: string;
  /** The token that is running, unless given. */
  readonly span?: Span;
}

/** Gives the host a note, unless this place has given one. A strict host throws, so call it before changing anything. */
export function note(message: string, options: NoteOptions = {}): void {
  running.supervisor.note(message, options);
}

/** Whether a note from here would be heard. Ask before work that only a note needs. */
export function wantsNote(): boolean {
  return running.supervisor.wantsNote();
}

/** The place that a note would have now, for one that has to wait. */
export function placeForNote(): Span | undefined {
  return running.supervisor.placeForNote();
}

/** For work that a word leaves to a stream: its notes are that word's, not those of whatever reads the stream. */
export function notingHere(work: (item: Value) => Value): (item: Value) => Value {
  const span = placeForNote();
  return (item) => running.supervisor.notingAt(span, work, item);
}
