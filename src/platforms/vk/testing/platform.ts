import { methodSchemas } from "../../../generated/vk/schemas/index.js";
import type { Core, EmulatedPlatform } from "../../../testing/core.js";
import type { Dialect } from "../../../testing/dialect.js";
import { plain, type WireRequest, type WireResponse } from "../../../testing/wire.js";
import { CHAT_PEER_OFFSET } from "../content/peer.js";
import { serveApi } from "./api.js";
import { Community } from "./community.js";
import { notify, push, type RawUpdate } from "./events.js";
import { LONG_POLL, serveLongPoll } from "./long-poll.js";
import { handlers } from "./methods/index.js";
import { invalid, refusal } from "./refusals.js";
import { serveUpload, UPLOAD } from "./uploads.js";

const GROUP_ID = 200_000_001;

/** The methods that the emulator carries out. */
export const modelledMethods: readonly string[] = [...Object.keys(handlers), "execute"].sort();

export const emulatedVk: EmulatedPlatform = {
  token: tokenFor(GROUP_ID),
  tokenFor,
  bot: (token) => ({
    id: -Number(/-(\d{1,9})$/.exec(token)?.[1] ?? GROUP_ID),
    name: "Test Bot",
    username: "test_bot",
    isBot: true,
  }),
  ids: {
    user: (serial) => 100_000 + serial,
    chat: (serial) => CHAT_PEER_OFFSET + serial,
    // A message's id in the world is its `conversation_message_id`.
    message: (serial) => serial,
    file: (serial) => String(457_000_000 + serial),
  },
  schemas: methodSchemas,
  pollMethods: [LONG_POLL],
  otherMethods: [UPLOAD],
  createDialect(core: Core): Dialect {
    const community = new Community(core);
    return {
      serve: (request) => serve(community, request),
      notify: (event) => notify(community, event),
      pushRaw: (update) => push(community, update as RawUpdate),
      invalid: (_method, problem) => invalid(problem),
      rateLimited: () => refusal(6),
    };
  },
};

function tokenFor(groupId: number): string {
  return `vk1.a.emulated-community-${groupId}`;
}

async function serve(community: Community, request: WireRequest): Promise<WireResponse> {
  const [, section, name = ""] = /^\/([a-z]+)\/([^/]+)$/.exec(request.path) ?? [];
  if (section === "method") return serveApi(community, name, request);
  if (section === "poll") return serveLongPoll(community, request);
  if (section === "upload") return serveUpload(community, name, request);
  const file = section === "file" ? community.world.files.get(name) : undefined;
  return file ? plain(file.bytes, 200, "application/octet-stream") : plain("Not Found", 404);
}
