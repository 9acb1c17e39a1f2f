/** Whom an update may run beside: anything, anything but another suspect, or nothing. */
export type Company = "any" | "no-suspects" | "none";

/** An update that was running in several crashes gets less company each time. */
export function companyFor(failedRetries: number, maxRetries: number): Company {
  if (failedRetries >= maxRetries - 1) return "none";
  return failedRetries > 0 ? "no-suspects" : "any";
}

interface Guest {
  readonly company: Company;
  /** More than one for an album, whose parts begin and finish together. */
  parts: number;
  admitted?: Promise<void>;
  admit?: () => void;
}

/**
 * Finds out which update kills the process, by keeping suspects apart. An update's last attempt
 * runs with nothing beside it, so a neighbour is never blamed.
 */
export class Quarantine {
  readonly #guests = new Map<string, Guest>();
  #waiting: Guest[] = [];
  #insideCount = 0;
  /** The one suspect that is inside, or is waiting for the others to leave. */
  #suspect: Guest | undefined;

  /** `lane` is the same for the parts of an album, and differs between concurrent handlers. */
  async enter(lane: string, company: Company): Promise<void> {
    const known = this.#guests.get(lane);
    if (known !== undefined) {
      known.parts++;
      return known.admitted;
    }
    const guest: Guest = { company, parts: 1 };
    this.#guests.set(lane, guest);
    if (this.#tryAdmit(guest)) return;
    this.#waiting.push(guest);
    return (guest.admitted = new Promise((resolve) => (guest.admit = resolve)));
  }

  /** Once for each `enter` that has resolved. */
  leave(lane: string): void {
    const guest = this.#guests.get(lane);
    if (guest === undefined || --guest.parts > 0) return;
    this.#guests.delete(lane);
    this.#insideCount--;
    if (this.#suspect === guest) this.#suspect = undefined;
    if (this.#waiting.length > 0) {
      this.#waiting = this.#waiting.filter((next) => !this.#tryAdmit(next));
    }
  }

  #tryAdmit(guest: Guest): boolean {
    if (guest.company === "any") {
      if (this.#suspect?.company === "none") return false;
    } else {
      this.#suspect ??= guest;
      if (this.#suspect !== guest) return false;
      if (guest.company === "none" && this.#insideCount > 0) return false;
    }
    this.#insideCount++;
    guest.admit?.();
    return true;
  }
}
