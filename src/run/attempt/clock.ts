import { TimeLimitError } from '../../base/errors.js';

/**
 * The agent's time. A replayed reply is charged the time that it took live, and neither our set-up nor a
 * provider's rate limit is charged at all, so that limits and latency mean the same in every run.
 */
export class AgentClock {
  private readonly controller = new AbortController();
  private readonly started = performance.now();
  private adjustment = 0;
  private allowanceFrom = 0;
  private pauses = 0;
  private timer: NodeJS.Timeout | undefined;
  private stoppedAt: number | undefined;
  private readonly forward = (): void => this.controller.abort(this.outer.reason);
  readonly signal = this.controller.signal;

  constructor(
    private readonly limitSeconds: number,
    private readonly outer: AbortSignal,
  ) {
    if (outer.aborted) this.forward();
    outer.addEventListener('abort', this.forward);
    this.arm();
  }

  get seconds(): number {
    return Math.max(0, this.stoppedAt ?? (performance.now() - this.started) / 1000 + this.adjustment);
  }

  /** Negative to give time back. */
  charge(seconds: number): void {
    this.adjustment += seconds;
    if (seconds > 0) this.disarm();
    this.arm();
  }

  /** Charges a wait that is not really waited. One that never ends takes what is left of the limit. */
  skip(seconds: number): void {
    this.charge(seconds === Infinity ? this.left : seconds);
  }

  async paused<T>(work: () => Promise<T>): Promise<T> {
    const from = performance.now();
    this.pauses++;
    try {
      return await work();
    } finally {
      this.pauses--;
      this.charge((from - performance.now()) / 1000);
    }
  }

  /**
   * Counts the time of `work`, but lets it finish before the limit is applied. Only a request's end shows whether
   * the model was slow or the provider had hung.
   */
  async uninterrupted<T>(work: () => Promise<T>): Promise<T> {
    this.pauses++;
    const result = await work().finally(() => {
      this.pauses--;
      this.arm();
    });
    if (this.pauses === 0 && this.left <= 0) this.expire();
    this.signal.throwIfAborted();
    return result;
  }

  /** Grants the whole limit anew. */
  renew(): void {
    this.allowanceFrom = this.seconds;
  }

  stop(): void {
    this.stoppedAt ??= this.seconds;
    this.outer.removeEventListener('abort', this.forward);
    this.disarm();
  }

  /** The timer may ring early, since time is given back and paused without touching it. Then it is set again. */
  private arm(): void {
    if (this.pauses > 0 || this.stoppedAt !== undefined) return;
    this.timer ??= setTimeout(
      () => {
        this.disarm();
        if (this.pauses === 0 && this.left <= 0) this.expire();
        else this.arm();
      },
      Math.ceil(this.left * 1000),
    );
  }

  private disarm(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private get left(): number {
    const elapsed = (performance.now() - this.started) / 1000 + this.adjustment - this.allowanceFrom;
    return Math.max(0, this.limitSeconds - elapsed);
  }

  private expire(): void {
    this.controller.abort(
      new TimeLimitError(`The agent ran out of its ${this.limitSeconds} seconds (timeout_seconds).`),
    );
  }
}
