import type { Job } from "./job.js";

interface OpenAlbum {
  readonly parts: Job[];
  /** Resolves once the leader's handler has ended. */
  readonly handled: Promise<void>;
  /** Starts the quiet period again. */
  touch(): void;
}

/**
 * Gathers the messages of an album behind the first, which keeps their place in the chat's order.
 * The quiet period runs while it waits in line, and takes no slot.
 */
export class Albums {
  readonly #quietMs: number;
  readonly #open = new Map<string, OpenAlbum>();

  constructor(quietMs: number) {
    this.#quietMs = quietMs;
  }

  /** Adds a later part to its album, if that has not started yet. */
  join(job: Job): Promise<void> | undefined {
    const album = this.#open.get(keyOf(job));
    // One that a stop gave up on will never run, and its parts come again after the next start.
    if (!album || album.parts[0]?.abandoned) return undefined;
    album.parts.push(job);
    album.touch();
    return album.handled;
  }

  /** Opens an album. Call the result when its handler has ended. */
  lead(job: Job, onQuiet: () => void): () => void {
    let quiet = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const touch = (): void => {
      if (quiet) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        quiet = true;
        onQuiet();
      }, this.#quietMs);
    };
    let onHandled!: () => void;
    const handled = new Promise<void>((resolve) => (onHandled = resolve));
    job.album = [job];
    this.#open.set(keyOf(job), { parts: job.album, handled, touch });
    touch();
    return onHandled;
  }

  /** The leader's turn has come: a part that arrives now starts a new album. */
  seal(job: Job): void {
    const key = keyOf(job);
    if (this.#open.get(key)?.parts === job.album) this.#open.delete(key);
  }
}

function keyOf({ line, facts }: Job): string {
  return JSON.stringify([line.key, facts.kind, facts.scope, facts.chatId, facts.albumId]);
}
