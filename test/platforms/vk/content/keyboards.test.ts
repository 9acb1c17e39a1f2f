import { Buttons, Carousel, InlineKeyboard, KeyboardError, ReplyKeyboard } from "botwire/vk";
import { describe, expect, test } from "vitest";
import { emulated } from "../support.js";

const labels = ({ buttons }: InlineKeyboard | ReplyKeyboard) =>
  buttons.map((row) => row.map(({ action }) => ("label" in action ? action.label : action.type)));

function filled<Keyboard extends InlineKeyboard | ReplyKeyboard>(
  keyboard: Keyboard,
  count: number,
  perRow: number,
) {
  for (let n = 0; n < count; n++) keyboard.text(String(n));
  keyboard.adjust(perRow);
  return keyboard;
}

describe("a keyboard", () => {
  test("takes a payload on link, pay and app buttons, within VK's limit", () => {
    const keyboard = new InlineKeyboard()
      .url("Site", "https://example.com", { payload: { a: 1 } })
      .pay("action=pay-to-group", { payload: "order" })
      .webApp("App", { app_id: 7 }, { payload: 0 });
    expect(keyboard.buttons.flat()).toMatchObject(
      ['{"a":1}', '{"data":"order"}', "0"].map((payload) => ({ action: { payload } })),
    );
    expect(() => keyboard.pay("a=b", { payload: "x".repeat(255) })).toThrow(/VK takes 255/);
  });

  test("has every kind of button, and VK takes it", async () => {
    const keyboard = new ReplyKeyboard({ one_time: true })
      .text("Yes", { color: "positive", payload: { a: 1 } })
      .callback("More", "more", { color: "secondary" })
      .url("Site", "https://example.com")
      .requestLocation()
      .pay({ action: "transfer-to-group", group_id: 1, aid: 2 })
      .webApp("App", { app_id: 7, owner_id: -1, hash: "h" });
    expect(keyboard.toJSON()).toEqual({
      one_time: true,
      buttons: [
        [
          { action: { type: "text", label: "Yes", payload: '{"a":1}' }, color: "positive" },
          {
            action: { type: "callback", label: "More", payload: '{"data":"more"}' },
            color: "secondary",
          },
          { action: { type: "open_link", label: "Site", link: "https://example.com" } },
        ],
        [{ action: { type: "location" } }],
        [{ action: { type: "vkpay", hash: "action=transfer-to-group&group_id=1&aid=2" } }],
        [{ action: { type: "open_app", label: "App", app_id: 7, owner_id: -1, hash: "h" } }],
      ],
    });
    const { bot, ann } = await emulated();
    await bot.messages.send({ peer_id: ann.id, message: "?", keyboard });
    expect(ann.keyboard).toHaveLength(4);
    await bot.messages.send({ peer_id: ann.id, message: "Gone", keyboard: new ReplyKeyboard() });
    expect(ann.keyboard).toBeUndefined();
  });

  test("sends no empty row after a row() that follows each of four buttons", () => {
    const keyboard = new InlineKeyboard();
    for (const label of "abcd") keyboard.text(label).row();
    expect(labels(keyboard.row())).toEqual([["a"], ["b"], ["c"], ["d"]]);
  });

  test("is cloned with its options, and the copy goes its own way", () => {
    const original = new ReplyKeyboard({ one_time: true }).text("a");
    const copy = original.clone().text("b");
    expect([labels(original), labels(copy)]).toEqual([[["a"]], [["a", "b"]]]);
    expect(copy.toJSON().one_time).toBe(true);
    const inline = new InlineKeyboard().callback("a", 1).row().callback("b", 2);
    expect(InlineKeyboard.from(inline.toJSON()).toJSON()).toEqual(inline.toJSON());
  });

  test("may be as large as VK's limits", () => {
    expect(filled(new InlineKeyboard(), 10, 5).buttons).toHaveLength(2);
    expect(filled(new InlineKeyboard(), 6, 1).buttons).toHaveLength(6);
    expect(filled(new ReplyKeyboard(), 40, 4).buttons).toHaveLength(10);
    expect(new InlineKeyboard().callback("😀".repeat(40), ["x".repeat(251)]).buttons).toHaveLength(
      1,
    );
  });

  test.each<[RegExp, () => InlineKeyboard | ReplyKeyboard]>([
    [/Row 1 has 6 buttons/, () => filled(new ReplyKeyboard(), 6, 6)],
    [/11 buttons; VK takes 10/, () => filled(new InlineKeyboard(), 11, 5)],
    [/7 rows; VK takes 6/, () => filled(new InlineKeyboard(), 7, 1)],
    [/41 buttons; VK takes 40/, () => filled(new ReplyKeyboard(), 41, 5)],
    [/11 rows; VK takes 10/, () => filled(new ReplyKeyboard(), 11, 1)],
    [/41 characters/, () => new InlineKeyboard().text("x".repeat(41))],
    [/needs a label/, () => new InlineKeyboard().text(" ")],
    [/256 bytes/, () => new InlineKeyboard().callback("a", ["я".repeat(126)])],
    [/colour "red"/, () => new InlineKeyboard().text("a", { color: "red" as never })],
    [/http or https/, () => new InlineKeyboard().url("a", "example.com")],
    [/alone in row 1/, () => new ReplyKeyboard().text("a").requestLocation().adjust(2)],
  ])("past them throws %s", (message, build) => {
    expect(() => build().toJSON()).toThrow(message);
    expect(() => build().toJSON()).toThrow(KeyboardError);
  });

  test("of neutral buttons is held to the same limits before any request", async () => {
    const { bot, requests } = await emulated();
    const keyboard = new Buttons().callback("x".repeat(41), "a");
    await expect(bot.messages.send({ peer_id: 1, keyboard })).rejects.toThrow(KeyboardError);
    expect(requests).toEqual([]);
  });
});

describe("a carousel", () => {
  const card = (title: string) => ({
    title,
    description: "Tea",
    buttons: new InlineKeyboard().callback(`Buy ${title}`, { title }),
  });

  test("is sent as a template whose buttons show", async () => {
    const { bot, emulator, ann } = await emulated();
    const template = new Carousel().add(
      { ...card("A"), photo: "photo-1_2" },
      { ...card("B"), photo: { owner_id: -1, id: 3 }, url: "https://example.com" },
    );
    await bot.messages.send({ peer_id: ann.id, message: "Ours", template });
    expect(ann.lastMessage).toMatchObject({
      note: "carousel: A / B",
      buttons: [[{ text: "Buy A" }], [{ text: "Buy B" }]],
    });
    expect(emulator.callsOf("messages.send")[0]?.params.template?.elements).toMatchObject([
      { photo_id: "-1_2", action: { type: "open_photo" } },
      { photo_id: "-1_3", action: { type: "open_link", link: "https://example.com" } },
    ]);
  });

  test.each([
    [/no cards/, []],
    [/Card 11 is one too many/, Array(11).fill(card("A"))],
    [/title of 81/, [{ ...card("A"), title: "x".repeat(81) }]],
    [/needs a photo/, [{ ...card("A"), description: undefined }]],
    [/4 buttons/, [{ ...card("A"), buttons: filled(new InlineKeyboard(), 4, 4) }]],
    [/Card 2 .* all alike/, [card("A"), { ...card("B"), photo: "-1_2" }]],
  ])("throws %s", (message, cards) => {
    expect(() => new Carousel().add(...cards).toJSON()).toThrow(message);
  });
});
