import { Buttons } from "botwire";
import { streamAnswer } from "botwire/stream";
import { Dispatcher } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import type { ChatMessage } from "botwire/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { markdown, pieces, SAMPLE, words, wordsOf } from "./support.js";

/** The messages that an answer ends as. The emulator refuses what Telegram would. */
async function messagesOf(source: string, options = {}) {
  const dp = new Dispatcher();
  dp.message(async (ctx) => void (await streamAnswer(ctx, pieces(source, 7), options)));
  await using t = await testBot(dp);
  const { messages, calls } = await t.user("Ann").send("go", { topicId: 5 });
  expect(calls.filter((call) => call.error)).toEqual([]);
  return messages;
}

const allWords = (messages: readonly ChatMessage[]) =>
  messages.flatMap(({ text }) => wordsOf(text));
const covering = ({ text, entities }: ChatMessage) =>
  entities.filter(({ length }) => length === text.length).map((one) => one.language ?? one.type);
const lines = (count: number, line: (word: string, index: number) => string) =>
  words(count).split(" ").map(line).join("\n");

describe("a long answer", () => {
  test("is cut between paragraphs, stays in the topic, and ends with the keyboard", async () => {
    const parts = Array.from({ length: 30 }, (_, at) => `## Part\n\n${words(60, " ", at * 60)}.`);
    const keyboard = new Buttons().callback("Again", "again");
    const messages = await messagesOf(parts.join("\n\n"), { keyboard });
    expect(allWords(messages)).toEqual(wordsOf(words(1800)));
    expect(messages.map(({ buttons, topicId }) => [buttons.length, topicId])).toEqual([
      [0, 5],
      [0, 5],
      [1, 5],
    ]);
    for (const { text } of messages) expect(text).toMatch(/^Part\n[^]*\.$/);
  });

  test.each([
    ["a code block", `\`\`\`py\n${lines(900, (word) => `  f(*${word}*)`)}\n\`\`\``, ["py"]],
    ["a line of code", `~~~py\n${words(1500)}\n~~~`, ["py"]],
    ["styles", `**_${words(1500)}_**`, ["bold", "italic"]],
    ["styles over lines", `> ~~${words(1500, "\n> ")}~~`, ["quote", "strike"]],
    ["a quote", `> ${words(1500)}`, ["quote"]],
    ["inline code", `\`${words(1500)}\``, ["code"]],
  ])("carries %s across", async (_, source, expected) => {
    const messages = await messagesOf(source);
    expect(messages.length).toBeGreaterThan(1);
    expect(allWords(messages)).toEqual(wordsOf(source));
    for (const message of messages) expect(covering(message).sort()).toEqual(expected);
  });

  test("carries code across that stands in a nested list", async () => {
    const code = lines(1000, (word) => `     # ${word}`);
    const [first, ...rest] = await messagesOf(
      `1. a\n   - b\n     \`\`\`sh\n${code}\n     \`\`\`\n2. c`,
    );
    expect(first?.text).toMatch(/^1\. a\n {4}• b\n# W0W\n/);
    expect(rest[0]?.entities[0]).toMatchObject({ type: "pre", language: "sh", offset: 0 });
    expect(rest[0]?.text).toMatch(/^# W\d+W\n/);
    expect(rest.at(-1)?.text).toMatch(/# W999W\n2\. c$/);
  });

  test("repeats a table's header, and goes on with a list's numbers", async () => {
    const table = await messagesOf(`|Name|N|\n|-|-|\n${lines(800, (word) => `|${word}|1|`)}`);
    expect(table.map(({ text }) => text.slice(0, 4))).toEqual(["Name", "Name"]);
    const list = await messagesOf(lines(600, (word, index) => `${index}. ${word}`));
    expect(list.map(({ text }) => text).join("\n")).toBe(
      lines(600, (word, at) => `${at}. ${word}`),
    );
  });

  test("ends a message before it has more links than Telegram shows, and cuts none", async () => {
    const messages = await messagesOf(words(250).replace(/\w+/g, "[a $&](https://x.org/$&)"));
    expect(messages.flatMap(({ entities }) => entities)).toHaveLength(250);
    expect(messages.map(({ text }) => text).join(" ")).toBe(words(250).replace(/\w+/g, "a $&"));
  });

  test.each(["a", "👨‍👩‍👧", "字"])("cuts a run of %s between characters", async (character) => {
    const messages = await messagesOf(character.repeat(4500));
    expect(messages.flatMap(({ text }) => text.split(character).slice(1))).toEqual(
      Array(4500).fill(""),
    );
  });

  test("sends no message for a long stretch of white space", async () => {
    const messages = await messagesOf(`a${"\r\n".repeat(40_000)}b${" \u200b".repeat(5000)}`);
    expect(messages.map(({ text }) => text[0])).toEqual(["a", "b"]);
  });

  test.each([false, true])("loses no word of any Markdown, with rich: %s", async (rich) => {
    const documents = fc.array(markdown, { minLength: 150, maxLength: 150 });
    for (const parts of fc.sample(documents, { seed: 19, numRuns: 6 })) {
      let serial = 0;
      const source = parts.join("").replace(/W\d+W/g, () => `W${serial++}W`);
      const messages = await messagesOf(source, { rich });
      const kept = new Set(wordsOf(JSON.stringify(messages)));
      expect(wordsOf(source).filter((word) => !kept.has(word))).toEqual([]);
    }
  });

  test("keeps within a rich message's limits", async () => {
    const wide = `${"|a".repeat(21)}|\n${"|-".repeat(21)}|\n\n`;
    const deep = `${"> - ".repeat(7)}***~~[\`deep\`](https://x.org)~~***\n\n`;
    const source = `${SAMPLE}\n${wide}${deep}${words(600, "\n\n")}\n\n${words(7000, " ", 600)}`;
    const messages = await messagesOf(source, { rich: true });
    expect(allWords(messages)).toEqual(wordsOf(source));
    expect(messages.map(({ note }) => note)).toEqual(Array(3).fill("rich message"));
  });
});
