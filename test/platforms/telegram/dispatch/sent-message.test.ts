import { deleteSent, Dispatcher, editSent } from "botwire/telegram";
import { expect, test } from "vitest";
import { startUpdateServer } from "../../../support/update-server.js";
import { textUpdate } from "../../../support/updates.js";

const plain = { chat_id: 5, message_id: 9 };
const ephemeral = { chat_id: 5, receiver_user_id: 1, ephemeral_message_id: 3 };
const business = { business_connection_id: "b" };

test.each([
  [{ photo: [] }, { editMessageCaption: { ...plain, caption: "new" }, deleteMessage: plain }],
  [
    { text: "old", ...business },
    {
      editMessageText: { ...plain, ...business, text: "new" },
      deleteBusinessMessages: { ...business, message_ids: [9] },
    },
  ],
  [
    { text: "old", message_id: 0, ephemeral_message_id: 3, receiver_user: { id: 1 } },
    { editEphemeralMessageText: { ...ephemeral, text: "new" }, deleteEphemeralMessage: ephemeral },
  ],
])("a sent message with %j is edited and deleted by its own methods", async (fields, expected) => {
  const { bot, calls } = await startUpdateServer();
  const sent = { chat: { id: 5 }, message_id: 9, ...fields };
  const dp = new Dispatcher();
  dp.message((ctx) => editSent(ctx, sent, "new").then(() => deleteSent(ctx, sent)));
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect(calls.map(({ method, params }) => [method, params])).toEqual(Object.entries(expected));
});
