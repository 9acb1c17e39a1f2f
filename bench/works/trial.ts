import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "selfsigned";
import { built } from "../prepare.js";
import type { StubReport } from "../stub/main.js";
import type { Backlog } from "../updates.js";
import type { Task } from "./child.js";

export interface Sample {
  readonly value: number;
  readonly warmPerSecond?: number | undefined;
  readonly peakMb?: number;
  readonly outOfOrder?: number;
  /** Whatever else a work measures, by name. */
  readonly figures?: Readonly<Record<string, number>>;
}

const longestTrialMs = 180_000;

/** Runs a subject and a stub, each in a new process. */
export async function trial(task: Omit<Task, "apiRoot">, backlog: Backlog): Promise<Sample> {
  const cwd = mkdtempSync(join(built, "trial-"));
  const tls = task.tls ? await loopbackCertificate() : undefined;
  // Every subject trusts the stub the same way, with no option of its own.
  const trust = tls && { NODE_EXTRA_CA_CERTS: join(cwd, "ca.pem") };
  if (tls) writeFileSync(join(cwd, "ca.pem"), tls.cert);
  const env = { PATH: process.env.PATH, ...trust };
  const started: ChildProcess[] = [];
  const start = (file: string, argument: object): ChildProcess => {
    const options = { cwd, execArgv: [], env, timeout: longestTrialMs };
    started.push(fork(join(built, file), [JSON.stringify(argument)], options));
    return started.at(-1)!;
  };
  const nextFrom = <Message>(child: ChildProcess): Promise<Message> =>
    new Promise((resolve, reject) => {
      child.once("message", (message) => resolve(message as Message));
      const fail = (): void => reject(new Error(`${task.subject} failed under "${task.load}".`));
      for (const each of started) each.once("exit", fail);
    });
  try {
    const stub = start("stub/main.js", { backlog, tls });
    const apiRoot = `${tls ? "https" : "http"}://127.0.0.1:${await nextFrom<number>(stub)}`;
    const subject = start("works/child.js", { ...task, apiRoot });
    if (task.load !== "echo" && task.load !== "slowEcho") {
      return { value: await nextFrom<number>(subject) };
    }
    const { perSecond, ...notes } = await nextFrom<StubReport>(stub);
    subject.send("peak memory");
    return { value: perSecond, ...notes, peakMb: await nextFrom<number>(subject) };
  } finally {
    for (const child of started.reverse()) if (child.kill("SIGKILL")) await once(child, "exit");
    rmSync(cwd, { recursive: true });
  }
}

async function loopbackCertificate(): Promise<{ key: string; cert: string }> {
  const pems = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  });
  return { key: pems.private, cert: pems.cert };
}
