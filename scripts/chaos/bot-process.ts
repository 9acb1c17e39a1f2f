import { fork, type ChildProcess } from "node:child_process";
import { on, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { BotMessage, BotSettings, MemorySample, ReturnedCall } from "./counter.js";

/** One place in the set-up, and the process that fills it now. Like a supervisor, it restarts it. */
export class BotProcess {
  /** How often each error was logged. */
  readonly errors = new Map<string, number>();
  isReady = false;
  readonly #program: string;
  readonly #settings: BotSettings;
  readonly #onReturn: (call: ReturnedCall) => void;
  #child: ChildProcess;
  #isStopping = false;

  constructor(program: string, settings: BotSettings, onReturn: (call: ReturnedCall) => void) {
    this.#onReturn = onReturn;
    this.#program = program;
    this.#settings = settings;
    this.#child = this.#start();
  }

  pid(): number | undefined {
    return this.#child.pid;
  }

  async kill(): Promise<void> {
    this.isReady = false;
    await this.#end("SIGKILL");
  }

  /** As a long pause of its machine does: it goes on afterwards, unaware that it was replaced. */
  async freeze(durationMs: number): Promise<void> {
    const child = this.#child;
    child.kill("SIGSTOP");
    await sleep(durationMs);
    child.kill("SIGCONT");
  }

  async stop(signal: "SIGTERM" | "SIGKILL"): Promise<void> {
    this.#isStopping = true;
    await this.#end(signal);
  }

  /** Measured after a full collection. */
  async memory(): Promise<MemorySample> {
    this.#child.send("memory");
    for await (const [message] of on(this.#child, "message")) {
      if (Object.hasOwn(message, "heapBytes")) return message as MemorySample;
    }
    throw new Error("The bot gave no memory sample.");
  }

  async #end(signal: NodeJS.Signals): Promise<void> {
    const child = this.#child;
    if (child.kill(signal)) await once(child, "exit");
  }

  #start(): ChildProcess {
    const child = fork(this.#program, [JSON.stringify(this.#settings)], {
      execArgv: ["--expose-gc", "--no-warnings"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    child.on("message", (message: BotMessage) => {
      if (message === "ready") this.isReady = true;
      else if ("updateId" in message) this.#onReturn(message);
    });
    child.stderr?.on("data", (chunk: Buffer) => {
      for (const line of chunk
        .toString()
        .split("\n")
        .filter((one) => /^\w*[A-Z]/.test(one))) {
        const kind = line.replace(/\d+/g, "N").slice(0, 200);
        this.errors.set(kind, (this.errors.get(kind) ?? 0) + 1);
      }
    });
    child.on("exit", () => {
      this.isReady = false;
      if (!this.#isStopping) this.#child = this.#start();
    });
    return child;
  }
}
