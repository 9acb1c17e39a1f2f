import * as telegram from "botwire/telegram";
import { expect, test } from "vitest";
import { failure, flood, hello, startApi } from "../../../runtime/client/support/api.js";

test.each([
  [400, "BadRequestError", undefined, {}],
  [400, "ChatMigratedError", { migrate_to_chat_id: -1001234567890 }, { newChatId: -1001234567890 }],
  [401, "UnauthorizedError", undefined, { message: expect.stringContaining("@BotFather") }],
  [403, "ForbiddenError", undefined, {}],
  [404, "NotFoundError", undefined, {}],
  [409, "ConflictError", undefined, {}],
  [413, "TooLargeError", undefined, {}],
  [418, "ApiError", undefined, {}],
  [429, "RateLimitError", { retry_after: 7 }, { retryAfterMs: 7000, transient: true }],
  [500, "ServerError", undefined, { outcome: "unknown", transient: true }],
] as const)("%i is a %s", async (code, name, parameters, fields) => {
  const api = await startApi((request) => request.fail(code, "The reason", parameters));
  const error = await failure(api.bot({ retry: false }).sendMessage(hello));
  for (const kind of [Reflect.get(telegram, name), telegram.ApiError, telegram.BotError])
    expect(error).toBeInstanceOf(kind);
  const usual = {
    name,
    code,
    method: "sendMessage",
    description: "The reason",
    outcome: "refused",
  };
  expect(error).toMatchObject({ ...usual, ...fields });
});

test("a file too big to download is a TooLargeError, though Telegram says 400", async () => {
  const api = await startApi((request) => request.fail(400, "Bad Request: file is too big"));
  expect(await failure(api.bot().download("id"))).toMatchObject({
    name: "TooLargeError",
    code: 400,
  });
});

test.each([
  [413, "", "TooLargeError", "refused"],
  [200, "<html>Welcome</html>", "ServerError", "unknown"],
  [200, '{"result":1}', "ServerError", "unknown"],
  [200, "null", "ServerError", "unknown"],
])("a %i with the body %j is a %s", async (status, body, name, outcome) => {
  const api = await startApi(({ response }) => response.writeHead(status).end(body));
  const error = await failure(api.bot().sendMessage(hello));
  expect(error).toMatchObject({ name, outcome });
  expect(error.message).toContain("check apiRoot");
});

test("a result is never rejected for its shape", async () => {
  const api = await startApi((request) => request.ok({ novelty: [null] }));
  expect(await api.bot({ validate: true }).getMe()).toEqual({ novelty: [null] });
});

test("forwarding several messages is not repeated after a 429, as some may have gone", async () => {
  const api = await startApi((request) => flood(request));
  const forward = (message_ids: number[]) =>
    failure(api.bot().forwardMessages({ chat_id: 1, from_chat_id: 2, message_ids }));
  expect(await forward([1, 2])).toMatchObject({ name: "RateLimitError", outcome: "unknown" });
  expect(api.requests).toHaveLength(1);
  expect(await forward([1])).toMatchObject({ outcome: "refused" });
  expect(api.requests).toHaveLength(6);
});

const midway = (number: number, reason: string) =>
  `Bad Request: failed to send message #${number} with the error message "${reason}"`;

test.each([
  ["Bad Request: can't parse entities: no end tag", "BadRequestError", "refused", "failed"],
  ["Bad Request: not enough rights to send photos", "BadRequestError", "refused", "failed"],
  ["Bad Request: Group send failed", "BadRequestError", "unknown", "unknown"],
  [midway(2, "WEBPAGE_CURL_FAILED"), "BadRequestError", "unknown", "unknown"],
  [midway(2, "A").replace("failed", "Failed"), "BadRequestError", "unknown", "unknown"],
  [midway(1, "USER_IS_BLOCKED"), "ForbiddenError", "refused", "blocked"],
  [midway(1, "INPUT_USER_DEACTIVATED"), "ForbiddenError", "refused", "blocked"],
  [midway(2, "USER_IS_BLOCKED"), "ForbiddenError", "unknown", "blocked"],
])("%s, for several messages, is a %s: %s, %s", async (description, name, outcome, status) => {
  const bot = (await startApi((request) => request.fail(400, description))).bot();
  const photo = { type: "photo", media: "id" } as const;
  const methods: telegram.Method<unknown, object, "telegram">[] = [
    new telegram.SendMediaGroup({ chat_id: 1, media: [photo, photo] }),
    new telegram.CopyMessages({ chat_id: 1, from_chat_id: 2, message_ids: [1, 2] }),
  ];
  for (const method of methods) {
    expect(await failure(bot(method))).toMatchObject({ name, outcome });
    expect(await telegram.broadcast(bot, [1], () => method)).toMatchObject({ [status]: 1 });
  }
});
