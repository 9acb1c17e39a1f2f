import { timerActions } from "../../routing/job.js";
import type { ChatMove } from "../../state/chat-moves.js";
import type { UpdateTask } from "../task.js";
import { addHost, type Host } from "./hosts.js";
import type { Timers, TimerSetup } from "./types.js";

/** Where a dispatcher keeps its parts, for the test kit. */
export const partsKey: unique symbol = Symbol.for("botwire.parts");

let code: typeof import("#timers") | undefined;

async function loadCode(): Promise<NonNullable<typeof code>> {
  code ??= await import("#timers").catch(refuse);
  return "timersOf" in code ? code : refuse();
}

function refuse(cause?: unknown): never {
  throw new TypeError("This bundle has no timers, like any for the web. Run jobs on a server.", {
    cause,
  });
}

/** The little that every dispatcher has of timers. It loads the rest once there is a job. */
export class TimerHost implements Host {
  readonly setup: TimerSetup;
  loaded: Timers | undefined;
  startedWith: WeakSet<object> | undefined;

  constructor(setup: TimerSetup) {
    this.setup = setup;
    timerActions.load = loadCode;
    addHost(this);
  }

  get hasJobs(): boolean {
    return this.setup.routes.root.flatten().some((node) => node.jobs.length > 0);
  }

  /** Rejects if the storage keeps no timers. */
  async load(): Promise<Timers> {
    return (await loadCode()).timersOf(this);
  }

  async moveChat(task: UpdateTask, move: ChatMove): Promise<void> {
    if (this.hasJobs) await (await this.load()).moveChat(task, move);
  }
}
