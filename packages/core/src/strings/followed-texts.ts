// JavaScript cannot say whether two strings are the same object, only whether they are equal. That is instant for the
// same object and for different lengths, but otherwise it copies both into one piece. So among strings of one length
// the right one has to be tried first. A loop uses its strings in the same order each round, and that order is learnt.
import type { KnownText } from "./known-text.js";

const MOST_FOLLOWED = 64;
/** Beyond this many units in all, only the latest few strings are followed, since each may be garbage by now. */
const MOST_UNITS = 2 ** 25;
const FEW_FOLLOWED = 4;
const MOST_MISTAKES = 16;
/** How many uses after an edit have their order learnt. */
const USES_LEARNT = 32;

/** One string through its edits. */
export interface Followed {
  latest: KnownText;
  /** What the last edit was made from, which the program may go on using. */
  previous: KnownText | undefined;
  /** What the last edit added at the end, if that is what it did. */
  added: string | undefined;
  /** The strings that were used, in order, after this one's last edit. */
  readonly usedNext: (Followed | undefined)[];
  lastUse: number;
  /** How often another string was taken for it since following it was last of use. */
  mistakes: number;
}

/** The long strings that are being edited, or may be about to be. */
export class FollowedTexts {
  /** Whether the last search mistook its string for one that is being edited. */
  hasDisturbedEdit = false;
  private all: Followed[] = [];
  private lastUsed: Followed | undefined = undefined;
  private lastEdited: Followed | undefined = undefined;
  private uses = 0;
  private usesAtEdit = 0;

  find(text: string): Followed | undefined {
    return this.findLatest(text) ?? this.branch(this.editedFrom(text));
  }

  findLatest(text: string): Followed | undefined {
    const expected = this.lastEdited?.usedNext[this.uses - this.usesAtEdit] ?? this.lastUsed;
    const found = expected?.latest.text === text ? expected : this.search(text, expected);
    if (found === undefined) return undefined;
    // An equal copy would be compared in full each time; the very same string is not.
    found.latest.text = text;
    return this.used(found);
  }

  /** The string whose last edit was made from this text. */
  editedFrom(text: string): Followed | undefined {
    for (const followed of this.all) {
      const { previous } = followed;
      if (previous?.text.length !== text.length) continue;
      if (previous.text === text) return followed;
      followed.previous = undefined;
    }
    return undefined;
  }

  /** Follows the version before a string's last edit in its own right. */
  branch(origin: Followed | undefined): Followed | undefined {
    if (origin?.previous === undefined) return undefined;
    const { previous } = origin;
    origin.previous = undefined;
    return this.follow(previous);
  }

  follow(known: KnownText): Followed {
    return this.used(this.admitted(known));
  }

  /** Notes the result of an edit, and gives its text. */
  advance(followed: Followed, edited: KnownText, added?: string): string {
    followed.previous = followed.latest;
    followed.latest = edited;
    followed.added = added;
    this.lastEdited = followed;
    this.usesAtEdit = this.uses;
    return edited.text;
  }

  private search(text: string, tried: Followed | undefined): Followed | undefined {
    this.hasDisturbedEdit = false;
    if (tried?.latest.text.length === text.length) this.mistook(tried);
    for (const followed of this.all) {
      if (followed === tried || followed.latest.text.length !== text.length) continue;
      if (followed.latest.text === text) return followed;
      this.mistook(followed);
    }
    return undefined;
  }

  private mistook(followed: Followed): void {
    this.hasDisturbedEdit ||= followed.previous !== undefined;
    if (++followed.mistakes > MOST_MISTAKES) this.forget(followed);
  }

  private used(followed: Followed): Followed {
    const turn = this.uses++ - this.usesAtEdit;
    if (this.lastEdited && turn < USES_LEARNT) this.lastEdited.usedNext[turn] = followed;
    followed.lastUse = this.uses;
    this.lastUsed = followed;
    return followed;
  }

  private admitted(latest: KnownText): Followed {
    const followed: Followed = {
      latest,
      previous: undefined,
      added: undefined,
      usedNext: [],
      lastUse: this.uses,
      mistakes: 0,
    };
    let units = this.all.reduce((sum, other) => sum + other.latest.text.length, 0);
    while (this.all.length >= (units > MOST_UNITS ? FEW_FOLLOWED : MOST_FOLLOWED)) {
      const idlest = this.all.reduce((a, b) => (b.lastUse < a.lastUse ? b : a));
      units -= idlest.latest.text.length;
      this.forget(idlest);
    }
    this.all.push(followed);
    return followed;
  }

  private forget(gone: Followed): void {
    this.all = this.all.filter((followed) => followed !== gone);
    for (const { usedNext } of this.all) {
      for (let turn = 0; turn < usedNext.length; turn++) if (usedNext[turn] === gone) usedNext[turn] = undefined;
    }
    if (this.lastUsed === gone) this.lastUsed = undefined;
    if (this.lastEdited === gone) this.lastEdited = undefined;
  }
}
