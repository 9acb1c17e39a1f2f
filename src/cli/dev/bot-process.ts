import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import type { BotControl, BotEvent, BotStatus, TimerList } from "../playground/protocol.js";
import type { Launch } from "./launch.js";
import type { SkewOrder, TimerReport } from "./timer-link.js";

const STOP_GRACE_MS = 3000;
const LAST_OUTPUT_MS = 1000;

/** The user's bot as a child process, of which at most one runs at a time. */
export class BotProcess implements BotControl {
  readonly name: string;
  status: BotStatus = { state: "restarting" };
  /** Gets what the bot's process sends over the IPC channel. */
  onMessage: ((message: unknown) => void) | undefined;
  timers: TimerList = { skewMs: 0, timers: [] };
  readonly #launch: (skewMs: number) => Launch;
  readonly #listeners = new Set<(event: BotEvent) => void>();
  #child: ChildProcess | undefined;
  #queue: Promise<void> = Promise.resolve();
  #isRestartQueued = false;
  #isClosed = false;

  constructor(name: string, launch: (skewMs: number) => Launch) {
    this.name = name;
    this.#launch = launch;
  }

  subscribe(listener: (event: BotEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Also the first start. Calls made while one waits its turn count as that one. */
  restart(): void {
    if (this.#isRestartQueued || this.#isClosed) return;
    this.#isRestartQueued = true;
    this.#setStatus({ state: "restarting" });
    this.#queue = this.#queue.then(async () => {
      await this.#stop();
      this.#isRestartQueued = false;
      if (!this.#isClosed) this.#start();
    });
  }

  skipToTimer(): number {
    const { skewMs, timers } = this.timers;
    const leftMs = (timers[0]?.atMs ?? 0) - skewMs - Date.now();
    if (leftMs <= 0 || !this.#child?.connected) return 0;
    this.#setTimers({ skewMs: skewMs + leftMs, timers });
    this.#child.send({ botwireSkewMs: skewMs + leftMs } satisfies SkewOrder);
    return leftMs;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#queue.then(() => this.#stop());
  }

  /** Shows a line of our own among the bot's output. */
  warn(text: string): void {
    this.#emit({ type: "output", stream: "stderr", text: `botwire: ${text}\n` });
  }

  #start(): void {
    try {
      const { args, env } = this.#launch(this.timers.skewMs);
      // Detached, so that Ctrl+C reaches us alone and the bot gets one signal, not two.
      const detached = process.platform !== "win32";
      this.#watch(
        spawn(process.execPath, args, { env, detached, stdio: ["ignore", "pipe", "pipe", "ipc"] }),
      );
      this.#setStatus({ state: "running" });
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  #watch(child: ChildProcess): void {
    this.#child = child;
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8");
      child[stream]?.on("data", (text: string) => this.#emit({ type: "output", stream, text }));
    }
    child.on("message", (message) => this.onMessage?.(message));
    child.on("message", (message) => {
      const { botwireTimers } = Object(message) as Partial<TimerReport>;
      if (botwireTimers) this.#setTimers({ ...botwireTimers, skewMs: this.timers.skewMs });
    });
    child.on("error", (error) => this.#fail(error));
    child.once("exit", () => endLeftovers(child));
    child.once("close", (code, signal) => {
      if (this.timers.timers.length > 0) this.#setTimers({ ...this.timers, timers: [] });
      if (this.#child !== child) return;
      this.#child = undefined;
      const reason = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      this.#setStatus({ state: "stopped", reason });
    });
  }

  #fail(error: Error): void {
    this.warn(error.message);
    this.#setStatus({ state: "stopped", reason: "could not start" });
  }

  async #stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child?.pid === undefined) return;
    const impatience = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
    child.kill("SIGTERM");
    await once(child, "close").catch(() => {});
    clearTimeout(impatience);
  }

  #setStatus(status: BotStatus): void {
    this.status = status;
    this.#emit({ type: "status", status });
  }

  #setTimers(timers: TimerList): void {
    this.timers = timers;
    this.#emit({ type: "timers", timers });
  }

  #emit(event: BotEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}

/** What the bot has started would keep its ports and our pipes open through a restart. */
function endLeftovers({ pid, stdout, stderr }: ChildProcess): void {
  try {
    if (process.platform !== "win32") process.kill(-pid!, "SIGKILL");
  } catch {
    // Its process group is empty already.
  }
  setTimeout(() => [stdout, stderr].forEach((pipe) => pipe?.destroy()), LAST_OUTPUT_MS).unref();
}
