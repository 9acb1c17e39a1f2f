import { bold, Dispatcher, type InputRichBlock } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { describe, expect, onTestFinished, test } from "vitest";

async function start(options = {}, dp = new Dispatcher()) {
  const t = await testBot(dp, { ...options, botOptions: { retry: false } });
  onTestFinished(() => t.close());
  const ann = t.user("Ann", { started: true });
  const draft = (params = {}) =>
    t.bot.sendMessageDraft({ chat_id: ann.id, draft_id: 1, ...params });
  const rich = (rich_message: object) =>
    t.bot.sendRichMessage({ chat_id: ann.id, rich_message: rich_message as never });
  return { t, ann, draft, rich };
}

describe("the emulator's drafts", () => {
  test("last 30 seconds from their latest version, or until the bot's next message", async () => {
    const { t, ann, draft } = await start();
    await draft();
    expect(ann.draft).toMatchObject({ text: "", canStop: false });
    t.advanceClock(20_000);
    await draft({ text: bold("Hi") });
    t.advanceClock(20_000);
    expect(ann.draft).toMatchObject({ text: "Hi", entities: [{ type: "bold" }] });
    t.advanceClock(10_000);
    expect(ann.draft).toBeUndefined();
    await draft({ text: "Again" });
    await t.bot.sendMessage({ chat_id: ann.id, text: "Done" });
    expect(ann.draft).toBeUndefined();
    expect(t.transcript()).toBe("draft: (thinking)\ndraft: Hi\ndraft: Again\nbot: Done");
  });

  test("are refused in a group, with the id 0, and when too long", async () => {
    const { t, ann, draft } = await start();
    const group = t.group("Team", { members: [ann] });
    await expect(draft({ chat_id: group.id })).rejects.toThrow("PEER_INVALID");
    await expect(draft({ draft_id: 0 })).rejects.toThrow("ID_INVALID");
    await expect(draft({ text: "a".repeat(4097) })).rejects.toThrow("too long");
  });

  test("share 20 calls in 5 seconds and 40 in 30 with chat actions", async () => {
    const { t, ann, draft } = await start({ floodLimits: true });
    const type = () => t.bot.sendChatAction({ chat_id: ann.id, action: "typing" });
    for (let round = 0; round < 2; round++) {
      await Promise.all(Array.from({ length: 20 }, (_, at) => (at % 2 ? draft() : type())));
      await expect(draft()).rejects.toMatchObject({ code: 429 });
      t.advanceClock(5000);
    }
    await expect(draft()).rejects.toMatchObject({ code: 429 });
    t.advanceClock(20_000);
    await draft();
  });

  test("tell the bot of a press of Stop, and stay briefly only if asked to", async () => {
    const dp = new Dispatcher();
    const events: unknown[] = [];
    dp.stoppedMessageGeneration((ctx) => void events.push(ctx.event));
    const { t, ann, draft } = await start({ transport: "polling" }, dp);
    await draft();
    await expect(ann.pressStop()).rejects.toThrow("sees no answer with a Stop button");
    await draft({ can_stop: true, message_thread_id: 4 });
    await ann.pressStop();
    expect(events).toMatchObject([{ chat: { id: ann.id }, draft_id: 1, message_thread_id: 4 }]);
    expect(ann.draft).toBeUndefined();
    await draft({ text: "Kept", can_stop: true, keep_on_stop: true });
    await ann.pressStop();
    expect(ann.draft).toMatchObject({ text: "Kept", canStop: false });
    t.advanceClock(5000);
    expect(ann.draft).toBeUndefined();
  });
});

describe("the emulator's edits", () => {
  test("count with the messages of a group, and not in a private chat", async () => {
    const { t, ann } = await start({ floodLimits: true });
    const editOften = async (chat_id: number) => {
      const { message_id } = await t.bot.sendMessage({ chat_id, text: "a" });
      let edits = 0;
      const edit = () => t.bot.editMessageText({ chat_id, message_id, text: `${edits}` });
      while (edits < 30 && (await edit().catch((error) => error.code)) !== 429) edits++;
      return edits;
    };
    expect(await editOften(ann.id)).toBe(30);
    expect(await editOften(t.group("Team", { members: [ann] }).id)).toBe(19);
  });
});

describe("the emulator's rich messages", () => {
  const paragraph = (text: unknown) => ({ type: "paragraph", text });
  const nested = (depth: number): unknown =>
    depth === 0 ? "a" : { type: "bold", text: nested(depth - 1) };
  const cell = { text: "a", align: "left", valign: "top" };
  const photo = { type: "photo", photo: { type: "photo", media: "https://x.org/a.png" } };

  test("take blocks, Markdown or HTML, and show as text", async () => {
    const { t, ann, rich } = await start();
    const sent = await rich({ markdown: "# Tea\n\n- green" });
    expect(sent.text).toBeUndefined();
    expect(sent.rich_message?.blocks).toMatchObject([
      { type: "heading", size: 1 },
      { type: "list", items: [{ label: "•" }] },
    ]);
    expect(ann.lastMessage).toMatchObject({ text: "Tea\n\n• green", note: "rich message" });
    await rich({ html: "<h1>A &amp; B</h1><p>c</p>" });
    expect(ann.lastMessage?.text).toBe("A & B\n\nc");
    const blocks: InputRichBlock[] = [{ type: "thinking", text: "Hm" }];
    await t.bot.sendRichMessageDraft({ chat_id: ann.id, draft_id: 1, rich_message: { blocks } });
    expect(ann.draft?.text).toBe("Hm");
    await expect(rich({ blocks })).rejects.toThrow("only in a draft");
    await expect(rich({ html: "a", markdown: "a" })).rejects.toThrow("exactly one");
  });

  test("are edited, unless nothing changes", async () => {
    const { t, ann, rich } = await start();
    const where = { chat_id: ann.id, message_id: (await rich({ markdown: "a" })).message_id };
    const edit = () => t.bot.editMessageText({ ...where, rich_message: { markdown: "b" } });
    await edit();
    await expect(edit()).rejects.toThrow("not modified");
    const plain = await t.bot.editMessageText({ ...where, text: "b" });
    expect([plain.text, plain.rich_message]).toEqual(["b", undefined]);
  });

  test.each([
    [32_768, "characters", (count: number) => [paragraph("я".repeat(count))]],
    [500, "blocks", (count: number) => Array(count).fill(paragraph("a"))],
    [16, "levels", (count: number) => [paragraph(nested(count - 1))]],
    [50, "media", (count: number) => Array(count).fill(photo)],
    [20, "columns", (count: number) => [{ type: "table", cells: [Array(count).fill(cell)] }]],
  ])("hold up to %i %s", async (limit, what, blocksOf) => {
    const { rich } = await start();
    await rich({ blocks: blocksOf(limit) });
    await expect(rich({ blocks: blocksOf(limit + 1) })).rejects.toThrow(`than ${limit} ${what}`);
  });
});
