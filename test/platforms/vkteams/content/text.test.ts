import {
  bold,
  bulletList,
  code,
  Dispatcher,
  fmt,
  Formatted,
  formattedOf,
  italic,
  link,
  mention,
  numberedList,
  pre,
  quote,
  safeHtml,
  safeMarkdown,
  splitText,
  spoiler,
  strike,
  toHtml,
  toMarkdown,
  underline,
  type SendTextParams,
  type TextEntity,
} from "botwire/vkteams";
import { testBot } from "botwire/vkteams/testing";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";

/** Sends text through the emulator, which parses it as the service would. */
async function sender() {
  const t = await testBot(new Dispatcher());
  onTestFinished(() => t.close());
  const ann = t.user("Ann", { started: true });
  return async (text: SendTextParams["text"], parseMode?: SendTextParams["parseMode"]) => {
    await t.bot.sendText({ chatId: ann.id, text, parseMode }).catch((error: Error) => {
      throw new Error(`${error.message}\n${t.transcript().split("\n").slice(-3).join("\n")}`);
    });
    const { text: shown, entities } = ann.lastMessage!;
    const pieces = entities.map((e) => `${e.type} ${shown.slice(e.offset, e.offset + e.length)}`);
    return { text: shown, entities, pieces, params: t.callsOf("sendText").at(-1)!.params };
  };
}

describe("fmt", () => {
  it("becomes format ranges in UTF-16 units", async () => {
    const send = await sender();
    const { params, entities } = await send(
      fmt`😀 ${bold("b")}${italic("i")}${underline("u")}${strike("s")}${code("c")}${link("l", "https://a.example/")}${pre("p", "go")}${quote("q")}`,
    );
    const at = (offset: number) => ({ offset, length: 1 });
    expect(params.format).toEqual({
      bold: [at(3)],
      italic: [at(4)],
      underline: [at(5)],
      strikethrough: [at(6)],
      inline_code: [at(7)],
      link: [{ ...at(8), url: "https://a.example/" }],
      pre: [{ ...at(9), code: "go" }],
      quote: [at(10)],
    });
    const types = ["bold", "italic", "underline", "strike", "code", "link", "pre", "quote"];
    expect(entities.map(({ type }) => type)).toEqual(types);
  });

  it("spells a mention as the platform does, and moves the styles around it", async () => {
    const send = await sender();
    const { text, pieces } = await send(
      fmt`${bold("Hi ", mention("Al", "al@x.io"))}, ${italic("go")}`,
    );
    expect(text).toBe("Hi @[al@x.io], go");
    expect(pieces).toEqual(["bold Hi @[al@x.io]", "mention @[al@x.io]", "italic go"]);
    await expect(send(mention("Al", "a] @[b"))).rejects.toThrow(/needs a user's id/);
  });

  it("cuts what may not overlap, and leaves out the styles that the platform lacks", async () => {
    const send = await sender();
    expect((await send(bold("a", bold("b"), "c"))).pieces).toEqual(["bold abc"]);
    expect((await send(quote(["a", pre("b"), "c"]))).pieces).toEqual([
      "quote a",
      "pre b",
      "quote c",
    ]);
    const linked = link(["a ", mention("Al", "7")], "https://a.example/");
    expect((await send(linked)).pieces).toEqual(["link a ", "mention @[7]"]);
    expect((await send(spoiler("x"))).params).not.toHaveProperty("format");
  });
});

describe("markup helpers", () => {
  it("leave & raw in an address, and escape it in text", () => {
    expect(safeHtml`<a href="${'https://a.example/?a=1&b="2"'}">${"<&>"}</a>`).toBe(
      '<a href="https://a.example/?a=1&b=%222%22">&lt;&amp;&gt;</a>',
    );
  });

  it("escape inside code as well, and write mentions with their brackets escaped", () => {
    expect(toMarkdown(code("a-b"))).toBe("`a\\-b`");
    expect(toMarkdown(mention("Al", "a.l@x.io"))).toBe("@\\[a\\.l@x\\.io\\]");
    expect(toHtml(mention("Al", "a.l@x.io"))).toBe("@[a.l@x.io]");
  });

  it("start a quotation at the margin when a style runs into it", () => {
    expect(toMarkdown(bold("a\n", quote("b")))).toBe("*a*\n>*b*");
    expect(toMarkdown(quote(["a", pre("\n"), "b"]))).toBe(">a\n>b");
  });

  it("let a template make lists", async () => {
    const send = await sender();
    const { pieces } = await send(safeMarkdown`- ${"a"}\n- ${"b"}\n1. ${"- c"}`, "MarkdownV2");
    expect(pieces).toEqual(["unordered_list a\nb", "ordered_list - c"]);
  });

  it("skip a received range that cannot be placed", () => {
    const format = { bold: [{ offset: 9, length: 1 }, null as never, { offset: 1, length: 9 }] };
    expect(formattedOf({ text: "abc", format }).entities).toEqual([
      { type: "bold", offset: 1, length: 2 },
    ]);
  });
});

describe("any text", () => {
  const sign = fc.constantFrom(..."ab 1\n_*[]()~`>#+-=|{}.!\\<&\"';я", "😀", "```", "&amp;", "1. ");
  const text = fc.array(sign, { minLength: 1, maxLength: 14 }).map((signs) => signs.join(""));
  const style = fc.constantFrom(
    ...["bold", "italic", "underline", "strike", "code", "quote", "spoiler"].map((type) => ({
      type,
    })),
    { type: "pre", language: "c++" },
    { type: "link", url: "https://a.example/(x)?a=1&b=2" },
    { type: "mention", userId: "a.b_c@x.io" },
  );
  const formatted = fc
    .tuple(text, fc.array(fc.tuple(style, fc.nat(), fc.nat()), { maxLength: 5 }))
    .map(([content, ranges]) => {
      const signs = [...content];
      const at = (n: number) => signs.slice(0, n % (signs.length + 1)).join("").length;
      const entities = ranges.map(([each, a, b]) => {
        const [offset, end] = [at(a), at(b)].sort((x, y) => x - y) as [number, number];
        return { ...each, offset, length: end - offset } as TextEntity;
      });
      return new Formatted(content, entities);
    });
  const settings = { seed: 6, numRuns: 150 };

  it("with any styles is accepted, and reads the same in all three modes", async () => {
    const send = await sender();
    // Markdown puts a quotation on lines of its own, and parts two marks with a zero-width space.
    const bare = (shown: string) => shown.replace(/[\n\u200b]/g, "");
    const property = fc.asyncProperty(formatted, async (value) => {
      const { text: shown } = await send(value);
      expect((await send(toHtml(value), "HTML")).text).toBe(shown);
      expect(bare((await send(toMarkdown(value), "MarkdownV2")).text)).toBe(bare(shown));
    });
    await fc.assert(property, settings);
  });

  it("stays text in a template", async () => {
    const send = await sender();
    const property = fc.asyncProperty(text, async (value) => {
      const expected = [`bold ${value}`, `code ${value}`];
      const html = await send(safeHtml`<b>${value}</b> <code>${value}</code>`, "HTML");
      const markdown = await send(safeMarkdown`*${value}* \`${value}\``, "MarkdownV2");
      expect([html.pieces, markdown.pieces]).toEqual([expected, expected]);
    });
    await fc.assert(property, settings);
  });
});

describe("a list", () => {
  it("is sent as a native one, with the styles in and around it", async () => {
    const send = await sender();
    const { text, pieces } = await send(
      fmt`${mention("Bob", "bob@example.com")}:\n${bulletList([bold("😀 tea"), "• cake"])}\n${italic(numberedList(["boil", mention("Al", "7")]))}\n${code("end")}`,
    );
    expect(text).toBe("@[bob@example.com]:\n😀 tea\n• cake\nboil\n@[7]\nend");
    expect(pieces.toSorted()).toEqual([
      "bold 😀 tea",
      "code end",
      "italic boil\n@[7]",
      "mention @[7]",
      "mention @[bob@example.com]",
      "ordered_list boil\n@[7]",
      "unordered_list 😀 tea\n• cake",
    ]);
  });

  it.each([
    ["a marker of its own", bulletList(["a", "b"], "✅")],
    ["another first number", numberedList(["a", "b"], 5)],
    ["an item of two lines", bulletList(["a\nb"])],
    ["an empty item", bulletList(["a", ""])],
    ["a list inside", numberedList([fmt`a\n${bulletList(["b"])}`])],
    ["a code block inside", bulletList([pre("a")])],
    ["a quote around it", quote(bulletList(["a"]))],
    ["text on its first line", fmt`Buy: ${bulletList(["a"])}`],
    ["text on its last line", fmt`${bulletList(["a"])}!`],
    ["a user's own bullets", fmt`• a\n• b`],
  ])("stays text with %s", async (_, list) => {
    const { text, pieces } = await (await sender())(list);
    expect(text).toBe(list.text);
    expect(pieces.join()).not.toContain("_list");
  });

  it("goes on across the parts of a long text, and keeps its numbers", async () => {
    const send = await sender();
    const sent: string[] = [];
    for (const list of [bulletList, numberedList]) {
      for (const part of splitText(list(["aa", "bb", "cc"]), { maxLength: 12 })) {
        const { text, pieces } = await send(part);
        sent.push(pieces[0] ?? text);
      }
    }
    expect(sent).toEqual([
      "unordered_list aa\nbb",
      "unordered_list cc",
      "ordered_list aa\nbb",
      "3. cc",
    ]);
  });

  it("is still text with markers, and no entity, to the program", () => {
    expect(bulletList(["a", "b"])).toStrictEqual(new Formatted("• a\n• b"));
  });
});
