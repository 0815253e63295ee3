import { faint, type Line, piece } from "../text/line.js";

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const SPINNER_TURN_MS = 80;
/** Anything quicker shows no spinner, which would only flash. */
const NOTICEABLE_MS = 150;
const STUCK_MS = 2000;

/** Something that the evaluator is doing, and that the user may be waiting for. */
export class Task {
  private readonly started = Date.now();
  private stopAsked: number | undefined;

  constructor(readonly kind: "starting" | "running" | "working") {}

  get age(): number {
    return Date.now() - this.started;
  }

  private get seconds(): string {
    return `${(this.age / 1000).toFixed(1)} s`;
  }

  /** The next line can be typed meanwhile, since the task will not touch it. */
  get allowsTyping(): boolean {
    return this.kind !== "working";
  }

  get isStopping(): boolean {
    return this.stopAsked !== undefined;
  }

  get isStuck(): boolean {
    return this.stopAsked !== undefined && Date.now() - this.stopAsked > STUCK_MS;
  }

  /**
   * Whether a waiting Ctrl-C is for this task, which is then stopping. One that is behind other keys may be meant for
   * what they do, so it first gives a quick task the time to end.
   */
  stop(isNextKey: boolean): boolean {
    const isMeant = (isNextKey && this.kind === "running") || this.age > NOTICEABLE_MS;
    if (isMeant) this.stopAsked ??= Date.now();
    return isMeant;
  }

  progress(): Line | undefined {
    const { age } = this;
    if (age < NOTICEABLE_MS) return undefined;
    const turn = SPINNER[Math.floor(age / SPINNER_TURN_MS) % SPINNER.length];
    return [piece(turn, "accent"), piece(` ${this.isStopping ? "stopping" : this.kind} `), faint(this.seconds)];
  }
}
