import { attachmentString, BadRequestError, InputFile, parseAttachment } from "botwire/vk";
import { describe, expect, test } from "vitest";
import { caught, emulated, GROUP_ID, png, sampleMessage, stub } from "../support.js";

const picture = () => InputFile.fromBytes(png(), "cat.png");

describe("an upload", () => {
  test("of each kind is one call, and its attachment arrives with the same bytes", async () => {
    const { bot, ann } = await emulated();
    const peer = { peer_id: ann.id };
    const photo = await bot.uploadPhoto(picture(), peer);
    const doc = await bot.uploadDocument(InputFile.fromBytes("a,b", "Отчёт 1.csv"), peer);
    const voice = await bot.uploadVoice(InputFile.fromBytes("OggS", "hello.ogg"), peer);
    expect(photo.attachment).toBe(`photo-${GROUP_ID}_${photo.id}_${photo.access_key}`);
    expect(voice.attachment).toMatch(/^doc-/);
    await bot.messages.send({
      ...peer,
      attachment: [photo, doc, voice].map((each) => each.attachment),
    });
    expect(ann.lastMessage?.files).toMatchObject([
      { kind: "photo" },
      { kind: "document", name: "Отчёт 1.csv" },
      { kind: "voice" },
    ]);
    const copies = await Promise.all([photo, doc, voice].map((each) => bot.download(each)));
    expect(copies.map((bytes) => Buffer.from(bytes))).toEqual([
      png(),
      Buffer.from("a,b"),
      Buffer.from("OggS"),
    ]);
  });

  test("of a photo works in a chat that the community created", async () => {
    const { bot, emulator, ann } = await emulated();
    const { chat_id } = await bot.messages.createChat({ title: "Ours", user_ids: [ann.id] });
    const peer_id = 2_000_000_000 + chat_id!;
    const { attachment } = await bot.uploadPhoto(picture(), { peer_id });
    await bot.messages.send({ peer_id, attachment });
    expect(emulator.world.chats.get(peer_id)?.messages).toMatchObject([
      { files: [{ kind: "photo" }] },
    ]);

    // The plain way fails there.
    const { upload_url } = await bot.photos.getMessagesUploadServer({ peer_id });
    const body = new FormData();
    body.set("photo", new Blob([png()]), "cat.png");
    const reply = await fetch(upload_url, { method: "POST", body });
    const receipt = (await reply.json()) as { photo: string };
    expect(await caught(bot.photos.saveMessagesPhoto(receipt))).toMatchObject({ code: 1 });
  });

  test("gets the extension that the hosts insist on, and keeps its title", async () => {
    const { bot, emulator, ann } = await emulated();
    const doc = await bot.uploadDocument(InputFile.fromBytes("x", "README"), { peer_id: ann.id });
    expect(doc.title).toBe("README");
    expect(emulator.callsOf("upload")[0]?.params.file).toMatchObject({ name: "README.dat" });
  });

  test("is sent again after a dropped connection, and saved once", async () => {
    const { bot, emulator } = await emulated();
    emulator.inject("upload", { type: "drop", executed: true });
    await bot.uploadPhoto(picture());
    expect(emulator.calls.map(({ method }) => method)).toEqual([
      "photos.getMessagesUploadServer",
      "upload",
      "upload",
      "photos.saveMessagesPhoto",
    ]);
  });

  test("that is refused says what VK takes, and is not saved", async () => {
    const { bot, emulator, ann } = await emulated();
    const strip = await caught(bot.uploadPhoto(InputFile.fromBytes(png(2100, 100), "strip.png")));
    expect(strip).toBeInstanceOf(BadRequestError);
    expect(strip.message).toMatch(/not accepted.*JPG, PNG or GIF/);
    const song = await caught(
      bot.uploadDocument(InputFile.fromBytes("x", "a.mp3"), { peer_id: ann.id }),
    );
    expect(song.message).toMatch(/wrong_file.*no MP3/);
    expect(emulator.calls.filter(({ method }) => method.includes(".save"))).toEqual([]);
  });

  test("carries a length and no token, and explains a host that answers in plain text", async () => {
    const { bot, emulator, ann } = await emulated({ retry: false });
    const host = await stub(() => "try later");
    emulator.setAnswer("docs.getMessagesUploadServer", { upload_url: host.apiRoot });
    const error = await caught(
      bot.uploadDocument(InputFile.fromBytes("x", "a.txt"), { peer_id: ann.id }),
    );
    expect(error.message).toMatch(/document upload.*try later/);
    expect(host.requests[0]?.headers["content-length"]).toBe(String(host.requests[0]?.body.length));
    expect(JSON.stringify(host.requests)).not.toContain(emulator.token);
  });

  test("from a stream of unknown size declares its length", async () => {
    const { bot, emulator, ann } = await emulated({ retry: false });
    const host = await stub(() => "try later");
    emulator.setAnswer("docs.getMessagesUploadServer", { upload_url: host.apiRoot });
    const file = InputFile.fromStream(new Blob(["a,", "b"]).stream(), "a.csv");
    await caught(bot.uploadDocument(file, { peer_id: ann.id }));
    const { headers, body } = host.requests[0]!;
    expect([headers["content-length"], body]).toEqual([
      `${body.length}`,
      expect.stringContaining("a,b"),
    ]);
  });

  test("from a stream that stalls times out, and one without end is refused", async () => {
    const { bot } = await emulated({ retry: false });
    const stalled = InputFile.fromStream(new ReadableStream<Uint8Array>(), "a.png");
    await bot.uploadPhoto(picture());
    const error = await caught(bot.uploadPhoto(stalled, undefined, { timeoutMs: 1500 }));
    expect(error).toMatchObject({ name: "TimeoutError", outcome: "not-sent" });
    const endless = new ReadableStream({
      pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)),
    });
    await expect(bot.uploadPhoto(InputFile.fromStream(endless, "a.png"))).rejects.toThrow(
      "more than VK takes",
    );
  });

  test.each([
    ["chart 24.12.2026", "chart 24.12.2026.png"],
    ["chart.final", "chart.final.png"],
    ["chart.jpg", "chart.png"],
    ["chart.PNG", "chart.PNG"],
  ])("of a PNG named %j goes as %j", async (given, name) => {
    const { bot, emulator } = await emulated();
    await bot.uploadPhoto(InputFile.fromBytes(png(), given));
    expect(emulator.callsOf("upload")[0]?.params.file).toMatchObject({ name });
  });

  test("of a voice message whose name ends in a date gets an extension", async () => {
    const { bot, emulator, ann } = await emulated();
    await bot.uploadVoice(InputFile.fromBytes("OggS", "note 24.12"), { peer_id: ann.id });
    expect(emulator.callsOf("upload")[0]?.params.file).toMatchObject({ name: "note 24.12.ogg" });
  });

  test.each([
    [1, 2, "saved"],
    [9, 3, "BadRequestError"],
  ])("after %i empty receipts has been sent %i times: %s", async (empty, uploads, ending) => {
    const { bot, emulator } = await emulated();
    const host = await stub(() => ({
      server: 1,
      hash: "h",
      photo: host.requests.length > empty ? "p" : "",
    }));
    const address = { upload_url: host.apiRoot, album_id: 1, user_id: 1 };
    emulator.setAnswer("photos.getMessagesUploadServer", address);
    bot.use((call, next) =>
      call.method === "photos.saveMessagesPhoto" ? [{ owner_id: 1, id: 2 }] : next(call),
    );
    const once = InputFile.fromStream(new Blob([png()]).stream(), "cat.png");
    expect(
      await bot.uploadPhoto(once).then(
        () => "saved",
        (error) => error.name,
      ),
    ).toBe(ending);
    expect(host.requests).toHaveLength(uploads);
  });

  test("takes only an InputFile", async () => {
    const { bot } = await emulated();
    await expect(bot.uploadPhoto("cat.png" as never)).rejects.toThrow(/InputFile\.fromPath/);
  });
});

describe("attachment strings", () => {
  const attachment = (index: number) => sampleMessage(index).attachments![0]!;

  test("are made from received attachments, a voice message as a document", () => {
    expect(attachmentString(attachment(9))).toBe("photo410027733_457240118_5be07d1c94a2f3e861");
    expect(attachmentString(attachment(10))).toBe("doc410027733_671203954_c40f8a77d2e1b6039e");
    expect(() => attachmentString(attachment(11))).toThrow(/sticker_id/);
  });

  test("are parsed back", () => {
    expect(parseAttachment("photo-7_45_ab")).toEqual({
      type: "photo",
      owner_id: -7,
      id: 45,
      access_key: "ab",
    });
    expect(parseAttachment(attachmentString("wall", { owner_id: 1, id: 2 }))).toEqual({
      type: "wall",
      owner_id: 1,
      id: 2,
    });
    expect(parseAttachment("photo1_2,doc3_4")).toBeUndefined();
  });

  test("a link that a user sent is never downloaded", async () => {
    const { bot } = await emulated();
    const host = await stub(() => "page");
    await expect(bot.download({ type: "link", link: { url: host.apiRoot } })).rejects.toThrow(
      /got a link attachment/,
    );
    expect(host.requests).toEqual([]);
  });
});
