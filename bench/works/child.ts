// One subject under one load, in a process of its own.
import type { Create, Settings } from "../subjects/subject.js";
import { echo, firstReply, route, send, slowEcho } from "./loads.js";

export interface Task extends Settings {
  readonly subject: string;
  readonly load: "send" | "route" | "echo" | "slowEcho" | "import" | "firstReply";
  /** Whether the stub speaks HTTPS. */
  readonly tls?: boolean | undefined;
  readonly commands?: number | undefined;
}

const task = JSON.parse(process.argv[2] ?? "") as Task;

/** `undefined` for the loads that the stub times. */
async function measure(): Promise<number | undefined> {
  const startedAt = performance.now();
  if (task.load === "import") {
    await import(task.subject === "botwire" ? "botwire/telegram" : task.subject);
    return performance.now() - startedAt;
  }
  const path = `../subjects/${task.subject}.js`;
  const subject = await ((await import(path)) as { create: Create }).create(task);
  if (task.load === "send") return send(subject);
  if (task.load === "route") return route(subject, task.commands ?? 0);
  if (task.load !== "firstReply") return void { echo, slowEcho }[task.load](subject);
  await firstReply(subject);
  return performance.now() - startedAt;
}

const value = await measure();
if (value !== undefined) process.send?.(value);
process.on("message", () => process.send?.(process.resourceUsage().maxRSS / 1024));
process.on("disconnect", () => process.exit());
