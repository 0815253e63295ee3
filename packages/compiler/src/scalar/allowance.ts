/** Translating a token takes about as long as interpreting this many calls or rounds. */
const REFUSALS_PER_TOKEN = 16;
/** What any attempt at translation costs besides its tokens. */
const TOKENS_PER_ATTEMPT = 20;

/** Keeps a program from spending more on compiling than it would have on interpreting, once its free tokens are gone. */
export class Allowance {
  constructor(private tokens: number) {}

  /** Whether to compile now. The interpreter does what is refused, and that pays off the debt. */
  grants(): boolean {
    if (this.tokens > 0) return true;
    this.tokens += 1 / REFUSALS_PER_TOKEN;
    return false;
  }

  charge(tokens: number): void {
    this.tokens -= TOKENS_PER_ATTEMPT + tokens;
  }
}
