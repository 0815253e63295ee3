import type { Host, NoteOptions } from "@xs-lang/core";
import type { Source, Span } from "@xs-lang/parser";

/** Passes notes to the host, once for each place. */
export class Notes {
  /** How many places have fallen silent. */
  count = 0;
  /** Set while compiled code runs a word whose place is silent. */
  isMuted = false;
  /** Set while a stream does the work of a word that has returned. */
  lazyPlace: Span | undefined = undefined;
  /** The offsets of the places that have given their note, and the subjects that have had theirs. */
  private readonly given = new WeakMap<Source, Set<number | string>>();
  private readonly givenNowhere = new Set<number | string>();

  constructor(private readonly host: Host) {}

  isSilent(span: Span | undefined): boolean {
    return span !== undefined && this.given.get(span.source)?.has(span.start) === true;
  }

  give(message: string, { hint, kind = "domain", subject }: NoteOptions, span: Span | undefined): void {
    const given = span ? (this.given.get(span.source) ?? new Set()) : this.givenNowhere;
    const key = subject === undefined ? (span?.start ?? hint ?? message) : `${span?.start} ${subject}`;
    if (given.has(key)) return;
    // A strict host throws, and must do so again if the program catches that and comes back here.
    this.host.note?.({ message, hint, kind, span });
    if (span) this.given.set(span.source, given);
    given.add(key);
    if (subject === undefined) this.count++;
  }
}
