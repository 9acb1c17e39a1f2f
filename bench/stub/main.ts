// A Bot API that costs as little as it can. It serves one backlog, and times the replies to it.
import type { AddressInfo } from "node:net";
import { type Backlog, messageOf, textsOf } from "../updates.js";
import { createStubServer, responseOf } from "./http.js";

export interface StubReport {
  readonly perSecond: number;
  /** Over the second half of the backlog, by when the code is compiled. */
  readonly warmPerSecond: number | undefined;
  /** Replies that came after a later one in their chat, or twice. */
  readonly outOfOrder: number;
}

/** A subject that has not finished by then is rated on what it has done. */
const patienceMs = 8000;

const { backlog, tls } = JSON.parse(process.argv[2] ?? "") as {
  backlog: Backlog;
  tls?: { key: string; cert: string };
};
const chatOf = (id: number): number => 1 + (id % backlog.chats);
const updates = textsOf(backlog).map((text, id) =>
  JSON.stringify({ update_id: id + 1, message: messageOf(id + 1, chatOf(id), text) }),
);
const half = Math.floor(updates.length / 2);
const me = responseOf('{"id":42,"is_bot":true,"first_name":"Bench","username":"bench_bot"}');
const sent = responseOf(JSON.stringify(messageOf(1, 1, "Hello")));
const done = responseOf("true");

const lastReplyIn = new Map<number, number>();
let startedAt: number | undefined;
let halfwayAt: number | undefined;
let replies = 0;
let outOfOrder = 0;

function report(): void {
  const rateOf = (count: number, since: number): number =>
    (count / (performance.now() - since)) * 1000;
  const perSecond = rateOf(replies, startedAt ?? 0);
  // With slow handlers, the second half is mostly the wait for the last of them.
  const warmPerSecond =
    backlog.slowShare === 0 && halfwayAt ? rateOf(replies - half, halfwayAt) : undefined;
  process.send?.({ perSecond, warmPerSecond, outOfOrder } satisfies StubReport);
}

function getUpdates(params: string): Buffer | undefined {
  if (startedAt === undefined)
    setTimeout(report, patienceMs * Math.max(1, updates.length / 20_000));
  startedAt ??= performance.now();
  const from = Math.max(0, Number(/offset\W+(\d+)/.exec(params)?.[1] ?? 0) - 1);
  const limit = Math.min(100, Number(/limit\W+(\d+)/.exec(params)?.[1] ?? 100));
  if (from >= updates.length) return undefined;
  return responseOf(`[${updates.slice(from, from + limit).join(",")}]`);
}

function countReply(body: string): void {
  const id = Number(/(?:echo|slow)(\d+)/.exec(body)?.[1]);
  if (Number.isNaN(id)) throw new Error(`This answers no update: ${body}`);
  if (id <= (lastReplyIn.get(chatOf(id)) ?? -1)) outOfOrder++;
  else lastReplyIn.set(chatOf(id), id);
  if (++replies === half) halfwayAt = performance.now();
  if (replies === updates.length) report();
}

function respond(target: string, body: string): Buffer | undefined {
  if (target.includes("/sendMessage")) {
    if (startedAt !== undefined) countReply(body);
    return sent;
  }
  if (target.includes("/getUpdates")) return getUpdates(target + body);
  return target.includes("/getMe") ? me : done;
}

const server = createStubServer(respond, tls);
server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }, () =>
  process.send?.((server.address() as AddressInfo).port),
);
process.on("disconnect", () => process.exit());
