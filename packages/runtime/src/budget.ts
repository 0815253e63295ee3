import { type Host, type Limits, type MemoryArea, XsError } from "@xs-lang/core";

const STEPS_BETWEEN_POLLS = 1024;
const POLLS_BETWEEN_MEASURES = 2;
const BYTES_BETWEEN_MEASURES = 8 * 2 ** 20;

/** Counts the steps and the memory of a run, and notices when it should stop. */
export class Budget {
  /** Steps that may be taken before the next `refuel`. */
  fuel = 0;
  private banked = 0;
  private drawn = 0;
  private refuels = 0;
  private unmeasuredBytes = 0;

  constructor(
    public limits: Limits,
    private readonly host: Host,
  ) {}

  /** It only means something as a difference, within one run. */
  get stepsTaken(): number {
    return this.drawn - this.fuel;
  }

  start(limits: Limits): void {
    this.limits = limits;
    this.banked = limits.steps;
    this.drawn = 0;
    this.fuel = 0;
  }

  step(): void {
    if (this.fuel < 1) {
      this.poll();
      if (!this.refuel()) {
        throw new XsError("limit", `the program took more than ${this.limits.steps} steps`, { fatal: true });
      }
      if (this.refuels % POLLS_BETWEEN_MEASURES === 0) this.measure(0, "heap");
    }
    this.fuel--;
  }

  /** For compiled code, which cannot throw: whether it may go on. If not, `step` will soon say why. */
  tryToRefuel(): boolean {
    const isTimeToMeasure = (this.refuels + 1) % POLLS_BETWEEN_MEASURES === 0;
    if (this.host.interrupted?.() || (isTimeToMeasure && !this.hasRoom(0, "heap"))) {
      return false;
    }
    return this.refuel();
  }

  poll(): void {
    if (this.host.interrupted?.()) throw new XsError("interrupt", "the program was stopped");
  }

  claimMemory(bytes: number, area: MemoryArea): void {
    this.unmeasuredBytes += bytes;
    if (this.unmeasuredBytes < BYTES_BETWEEN_MEASURES && bytes <= this.limits.memory) return;
    this.unmeasuredBytes = 0;
    this.poll();
    this.measure(bytes, area);
  }

  private refuel(): boolean {
    const drawn = Math.min(this.banked, STEPS_BETWEEN_POLLS) | 0;
    this.drawn += drawn;
    this.banked -= drawn;
    this.fuel += drawn;
    this.refuels++;
    return drawn > 0;
  }

  private hasRoom(bytes: number, area: MemoryArea): boolean {
    return bytes <= this.limits.memory && (this.host.hasRoom?.(bytes, area, this.limits.memory) ?? true);
  }

  private measure(bytes: number, area: MemoryArea): void {
    if (this.hasRoom(bytes, area)) return;
    const amount =
      bytes < 2 ** 20 ? "more values" : `another ${Math.round(bytes / 2 ** 20).toLocaleString("en-US")} MB`;
    throw new XsError("limit", `there is not enough memory for ${amount}`);
  }
}
