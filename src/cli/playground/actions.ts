import { Buffer } from "node:buffer";
import { z } from "zod";
import type { Emulator } from "../../testing/emulator.js";
import { lengthProblem } from "./message-length.js";
import type { ActionReply, BotControl } from "./protocol.js";

const id = z.union([z.number(), z.string()]);
const where = { userId: id, chatId: id };
const text = z.string().superRefine((given, check) => {
  const problem = lengthProblem(given);
  if (problem) check.addIssue(problem);
});
const name = z.string().trim().min(1).max(64);

const actionSchema = z.discriminatedUnion("type", [
  z.object({
    ...where,
    type: z.literal("send"),
    text: text.optional(),
    replyToId: id.optional(),
    attachments: z
      .array(z.object({ name: z.string().min(1).max(255), base64: z.string() }))
      .max(10)
      .default([]),
  }),
  z.object({
    ...where,
    type: z.literal("press"),
    messageId: id.optional(),
    row: z.int(),
    column: z.int(),
  }),
  z.object({ ...where, type: z.literal("stop"), draftId: id }),
  z.object({ ...where, type: z.literal("edit"), messageId: id, text: text.min(1) }),
  z.object({ ...where, type: z.literal("delete"), messageId: id }),
  z.object({ ...where, type: z.enum(["join", "leave"]), memberId: id.optional() }),
  z.object({ ...where, type: z.enum(["block", "unblock"]) }),
  z.object({ type: z.literal("addUser"), name, languageCode: z.string().trim().min(2).max(35) }),
  z.object({ type: z.literal("addGroup"), title: name }),
  z.object({ type: z.literal("restart") }),
  z.object({ type: z.literal("skipToTimer") }),
]);

/** Does what the page asks. Throws a `RangeError` that the page can show. */
export function perform(
  given: unknown,
  emulator: Emulator,
  bot: BotControl | undefined,
): ActionReply {
  const { data: action, error } = actionSchema.safeParse(given);
  if (error) {
    const { path, message } = error.issues[0]!;
    throw new RangeError(`${path.join(".") || "The action"} is not valid. ${message}.`);
  }
  if (action.type === "addUser") {
    if (usersOf(emulator).some((user) => user.name === action.name)) {
      throw new RangeError(`There is a user called ${action.name} already.`);
    }
    return { chatId: emulator.user(action.name, { languageCode: action.languageCode }).chatId };
  }
  if (action.type === "addGroup") {
    return { chatId: emulator.group(action.title, { members: usersOf(emulator) }).id };
  }
  if (action.type === "restart") bot?.restart();
  else if (action.type === "skipToTimer") emulator.advanceClock(bot?.skipToTimer() ?? 0);
  else if (action.type !== "send") emulator.act(action);
  else {
    const { attachments, ...message } = action;
    const files = attachments.map((file) => {
      return { name: file.name, content: Buffer.from(file.base64, "base64") };
    });
    emulator.act({ ...message, files });
  }
  return {};
}

/** Two users with different languages, and a group, unless the emulator has its own. */
export function populate(emulator: Emulator): void {
  for (const [user, languageCode] of [
    ["Ann", "en"],
    ["Boris", "ru"],
  ] as const) {
    const users = usersOf(emulator);
    if (users.length < 2 && users[0]?.name !== user) emulator.user(user, { languageCode });
  }
  if ([...emulator.world.chats.values()].every((chat) => chat.type === "private")) {
    emulator.group("Team", { members: usersOf(emulator) });
  }
}

function usersOf({ world }: Emulator): { id: number | string; name: string }[] {
  return [...world.users.values()];
}
