/** Notices a socket that owes answers and gives none, which TCP may not report for many minutes. */
export class SilenceWatch {
  readonly #limitMs: number;
  readonly #onSilence: () => void;
  #owed = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limitMs: number, onSilence: () => void) {
    this.#limitMs = limitMs;
    this.#onSilence = onSilence;
  }

  async watch<T>(answer: Promise<T>): Promise<T> {
    if (this.#owed++ === 0) this.#restart();
    try {
      return await answer;
    } finally {
      if (--this.#owed === 0) this.stop();
      else this.#restart();
    }
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #restart(): void {
    this.stop();
    const timer = setTimeout(() => {
      // If it was this process that stalled, the answer is waiting to be read.
      setImmediate(() => {
        if (this.#timer !== timer || this.#owed === 0) return;
        this.#restart();
        this.#onSilence();
      });
    }, this.#limitMs).unref();
    this.#timer = timer;
  }
}
