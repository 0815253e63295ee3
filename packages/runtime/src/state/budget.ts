import { type Host, type Limits, type MemoryArea, XsError } from "@xs-lang/core";

const STEPS_BETWEEN_POLLS = 1024;
const BYTES_BETWEEN_MEASURES = 8 * 2 ** 20;

/** Counts the steps and the memory of a run, and notices when it should stop. */
export class Budget {
  /** Steps that may be taken before the next `refuel`. */
  fuel = 0;
  private banked = 0;
  private drawn = 0;
  private wasInterrupted = false;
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
    if (this.tryStep()) return;
    if (this.wasInterrupted) throw interruption();
    if (this.banked > 0) throw outOfMemory(0);
    throw new XsError("limit", `the program took more than ${this.limits.steps} steps`, { fatal: true });
  }

  /** Takes a step if the program may go on. Compiled code uses this, and leaves it to `step` to say why not. */
  tryStep(): boolean {
    if (this.fuel < 1 && !this.refuel()) return false;
    this.fuel--;
    return true;
  }

  poll(): void {
    if (this.host.interrupted?.()) throw interruption();
  }

  /** What compiled code is refused, the interpreter will ask for again, and that must not slip through unmeasured. */
  claimMemory(bytes: number, area: MemoryArea, willAskAgain = false): void {
    const unmeasured = this.unmeasuredBytes + bytes;
    if (unmeasured < BYTES_BETWEEN_MEASURES && bytes <= this.limits.memory) {
      // A fraction would change this object's layout, and V8 would discard all the code that counts steps.
      this.unmeasuredBytes = unmeasured | 0;
      return;
    }
    this.unmeasuredBytes = 0;
    this.poll();
    if (this.hasRoom(bytes, area)) return;
    if (willAskAgain) this.unmeasuredBytes = BYTES_BETWEEN_MEASURES;
    throw outOfMemory(bytes);
  }

  /** Small amounts at first, so that V8 has seen this happen before it optimises the code that leads here. */
  private refuel(): boolean {
    this.wasInterrupted = this.host.interrupted?.() ?? false;
    if (this.wasInterrupted || (this.drawn > STEPS_BETWEEN_POLLS && !this.hasRoom(0, "heap"))) return false;
    const drawn = Math.min(this.banked, this.drawn + 16, STEPS_BETWEEN_POLLS) | 0;
    this.banked -= drawn;
    this.drawn += drawn;
    this.fuel += drawn;
    return drawn > 0;
  }

  private hasRoom(bytes: number, area: MemoryArea): boolean {
    return bytes <= this.limits.memory && (this.host.hasRoom?.(bytes, area, this.limits.memory) ?? true);
  }
}

function interruption(): XsError {
  return new XsError("interrupt", "the program was stopped");
}

function outOfMemory(bytes: number): XsError {
  const amount = bytes < 2 ** 20 ? "more values" : `another ${Math.round(bytes / 2 ** 20).toLocaleString("en-US")} MB`;
  return new XsError("limit", `there is not enough memory for ${amount}`);
}
