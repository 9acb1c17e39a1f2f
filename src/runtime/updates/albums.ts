import type { UpdateTask } from "./task.js";

/** An album whose parts are being gathered behind the first. */
class Album {
  readonly parts: UpdateTask[];
  /** Resolves at `close`. */
  readonly handled: Promise<void>;
  /** Its handler has ended. */
  close!: () => void;
  readonly #quietMs: number;
  readonly #onQuiet: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(first: UpdateTask, quietMs: number, onQuiet: () => void) {
    this.parts = first.album = [];
    this.handled = new Promise((resolve) => (this.close = resolve));
    this.#onQuiet = onQuiet;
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
  /** Those that can still be joined. */
  readonly #open = new Map<string, Album>();
  readonly #byFirst = new Map<UpdateTask, Album>();
  /** How many later parts wait with their first. */
  size = 0;

  constructor(quietMs: number) {
    this.#quietMs = quietMs;
  }

  /** Adds a later part to its album, if that has not started yet. Resolves when it is handled. */
  join(task: UpdateTask): Promise<void> | undefined {
    const album = this.#open.get(keyOf(task));
    // One that a stop gave up on will never run, and its parts come again after the next start.
    if (!album || album.parts[0]?.cancellation.isAbandoned) return undefined;
    album.add(task);
    this.size++;
    return album.handled;
  }

  /** `onQuiet` is called once no part has come for a while. */
  open(first: UpdateTask, onQuiet: () => void): void {
    const album = new Album(first, this.#quietMs, onQuiet);
    this.#open.set(keyOf(first), album);
    this.#byFirst.set(first, album);
  }

  /** The album's turn has come: a part that arrives from now on starts a new one. */
  seal(first: UpdateTask): void {
    const key = keyOf(first);
    if (this.#open.get(key)?.parts === first.album) this.#open.delete(key);
    takeCaption(first);
  }

  /** Its handler has ended. */
  close(first: UpdateTask): void {
    const album = this.#byFirst.get(first);
    if (!album) return;
    this.#byFirst.delete(first);
    this.size -= album.parts.length - 1;
    album.close();
  }
}

/** An album's text is its caption, which apps put on the first part or on the last. */
function takeCaption(first: UpdateTask): void {
  const captioned = first.album?.find(({ facts }) => facts.text !== undefined);
  if (captioned === undefined || captioned === first) return;
  const { event, text } = captioned.facts;
  const joined = first.botInfo.platform.withCaption?.(first.facts.event, event);
  first.facts = { ...first.facts, text, event: joined ?? first.facts.event };
}

function keyOf({ botInfo, facts }: UpdateTask): string {
  return JSON.stringify([botInfo.key, facts.kind, facts.scope, facts.chatId, facts.albumId]);
}
