import type { UpdateTask } from "./task.js";

/** An album whose parts are being gathered behind the first. */
export class Album {
  readonly parts: UpdateTask[];
  /** Resolves once no part has come for a while. */
  readonly quiet: Promise<void>;
  /** Resolves at `close`. */
  readonly handled: Promise<void>;
  /** Its turn has come: a part that arrives from now on starts a new album. */
  readonly seal: () => void;
  /** Its handler has ended. */
  close!: () => void;
  readonly #quietMs: number;
  #onQuiet!: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(first: UpdateTask, quietMs: number, seal: () => void) {
    this.parts = first.album = [];
    this.quiet = new Promise((resolve) => (this.#onQuiet = resolve));
    this.handled = new Promise((resolve) => (this.close = resolve));
    this.seal = seal;
    this.#quietMs = quietMs;
    this.add(first);
  }

  add(part: UpdateTask): void {
    this.parts.push(part);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onQuiet, this.#quietMs);
  }
}

/** Gathers the messages of an album behind the first, which keeps their place in the queue. */
export class Albums {
  readonly #quietMs: number;
  readonly #open = new Map<string, Album>();

  constructor(quietMs: number) {
    this.#quietMs = quietMs;
  }

  /** Adds a later part to its album, if that has not started yet. Resolves when it is handled. */
  join(task: UpdateTask): Promise<void> | undefined {
    const album = this.#open.get(keyOf(task));
    // One that a stop gave up on will never run, and its parts come again after the next start.
    if (!album || album.parts[0]?.cancellation.isAbandoned) return undefined;
    album.add(task);
    return album.handled;
  }

  open(first: UpdateTask): Album {
    const key = keyOf(first);
    const album: Album = new Album(first, this.#quietMs, () => {
      if (this.#open.get(key) === album) this.#open.delete(key);
    });
    this.#open.set(key, album);
    return album;
  }
}

function keyOf({ botInfo, facts }: UpdateTask): string {
  return JSON.stringify([botInfo.key, facts.kind, facts.scope, facts.chatId, facts.albumId]);
}
