import { InputFile } from "botwire/telegram";
import { methodSchemas } from "botwire/telegram/schemas";
import { startEmulator } from "botwire/telegram/testing";
import { describe, expect, test } from "vitest";
import { modelledMethods } from "../../../../src/platforms/telegram/testing/platform.js";
import { sampleOf } from "../../../../src/testing/sample.js";
import { type MethodName, telegram } from "./support.js";

const unmodelled = (Object.keys(methodSchemas) as MethodName[]).filter(
  (name) => !modelledMethods.includes(name),
);

/** Ways to meet the spec's either/or rules, whose fields are all marked optional. */
const CHOICES = [
  {},
  { inline_message_id: "i" },
  { text: "a" },
  { user_id: 1 },
  { shipping_options: [] },
  { rich_message: { html: "a" } },
];

function attached(value: unknown): unknown {
  if (value instanceof InputFile) return "attach://part";
  if (Array.isArray(value)) return value.map(attached);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, attached(item)]));
}

/** The least that a method takes, and the file that it may refer to. */
function paramsOf(method: MethodName, chatId: number) {
  const schema = methodSchemas[method].params;
  const candidates = CHOICES.map((more) => ({ ...(sampleOf(schema) as object), ...more }));
  const params = attached(
    candidates.find((each) => schema.safeParse(each).success) ?? {},
  ) as object;
  return "chat_id" in params ? { ...params, chat_id: chatId } : params;
}

const part = new File(["content"], "a.png");

describe("a method that is not modelled", () => {
  test("is recorded and answered with a value that fits the spec, for all of the spec", async () => {
    const { emulator, ann, call } = await telegram();
    for (const method of unmodelled) await call(method, { ...paramsOf(method, ann.id), part });
    expect(emulator.calls.map(({ method }) => method)).toEqual(unmodelled);
    expect(unmodelled.length).toBeGreaterThan(100);
  });

  test("is refused without any one of its required parameters, for all of the spec", async () => {
    const { ann, refusal } = await telegram();
    for (const method of unmodelled) {
      const params = paramsOf(method, ann.id);
      for (const name of Object.keys(params)) {
        const description = await refusal(method, { ...params, part, [name]: undefined });
        expect(description, `${method} ${name}`).toMatch(/^400 Bad Request: /);
      }
    }
  });

  test("is held to the spec's either/or rules", async () => {
    const { refusal } = await telegram();
    const params = { pre_checkout_query_id: "q", ok: false };
    expect(await refusal("answerPreCheckoutQuery", params)).toMatch(/^400 .*error_message/);
  });

  test("leaves a note in the chat if it sends a message, and obeys the chat's rules", async () => {
    const { emulator, ann, call, refusal } = await telegram();
    const poll = { question: "Tea?", options: [{ text: "Yes" }, { text: "No" }] };
    expect(await call("sendPoll", { chat_id: ann.id, ...poll })).toMatchObject({
      message_id: 1,
      chat: { id: ann.id },
      poll: { id: expect.any(String) },
    });
    expect(emulator.transcript()).toBe("bot: <poll>");
    expect(await refusal("sendPoll", { chat_id: 5, ...poll })).toContain("chat not found");
  });
});

describe("an answer that a test sets", () => {
  test("may be a value or a function, and lasts until it is removed", async () => {
    const { emulator, call, refusal } = await telegram();
    const remove = emulator.setAnswer("getMyName", { name: "Cafe" });
    emulator.setAnswer("exportChatInviteLink", async ({ chat_id }) => `link to ${chat_id}`);
    expect(await call("getMyName")).toEqual({ name: "Cafe" });
    expect(await call("exportChatInviteLink", { chat_id: 5 })).toBe("link to 5");
    expect(await refusal("exportChatInviteLink")).toContain("chat_id is empty");
    remove();
    expect(await call("getMyName")).toEqual({ name: "sample" });
  });

  test("stands in for a modelled method too", async () => {
    const { emulator, call } = await telegram();
    emulator.setAnswer("getChatMemberCount", 5000);
    expect(await call("getChatMemberCount", { chat_id: "@nowhere" })).toBe(5000);
  });

  test("fails the test if its function breaks the spec", async () => {
    const emulator = await startEmulator();
    emulator.setAnswer("getMyName", () => ({ name: 5 }) as never);
    const { status } = await fetch(`${emulator.apiRoot}/bot${emulator.token}/getMyName`);
    await expect(emulator.close()).rejects.toThrow("getMyName breaks the spec at result.name");
    expect(status).toBe(500);
  });
});
