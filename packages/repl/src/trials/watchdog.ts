import type { Host, MemoryArea } from "@xs-lang/core";

/**
 * Runs work in a way that can stop it where it never asks whether to stop, as in a runaway pattern: at the user's wish,
 * or after `milliseconds`. It then throws an `interrupt` error.
 */
export type Guard = (work: () => void, milliseconds: number | undefined) => void;

/** What a trial run may spend. */
export interface Budget {
  readonly milliseconds: number;
  readonly bytes: number;
}

/** The guard waits a little longer than the budget, since a program that stops by itself closes its files. */
const GRACE_MS = 100;

/** Stands between an interpreter and its host, to hold trial runs to a budget. */
export class Watchdog {
  readonly host: Host;
  private deadline = Infinity;
  private bytesLeft = Infinity;

  /** `makeRoom` is asked to free memory when an entry lacks it, and says whether it did. */
  constructor(
    host: Host,
    private readonly guard: Guard,
    makeRoom: (bytes: number) => boolean,
  ) {
    const hasRoom = (bytes: number, area: MemoryArea, ceiling: number): boolean => {
      this.bytesLeft -= bytes;
      const fits = (): boolean => host.hasRoom?.(bytes, area, ceiling) ?? true;
      return this.bytesLeft >= 0 && (fits() || (this.deadline === Infinity && makeRoom(bytes) && fits()));
    };
    this.host = { ...host, hasRoom, interrupted: () => (host.interrupted?.() ?? false) || this.overrun === "slow" };
  }

  /** How the running work, or else the last, went over its budget. */
  get overrun(): "slow" | "large" | undefined {
    if (this.bytesLeft < 0) return "large";
    return this.deadline !== Infinity && Date.now() >= this.deadline ? "slow" : undefined;
  }

  watch(work: () => void, budget?: Budget): void {
    this.deadline = budget ? Date.now() + budget.milliseconds : Infinity;
    this.bytesLeft = budget?.bytes ?? Infinity;
    this.guard(work, budget && budget.milliseconds + GRACE_MS);
  }
}
