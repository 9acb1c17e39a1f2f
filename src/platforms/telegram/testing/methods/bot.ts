import { toFile, toUser } from "../objects.js";
import { badRequest } from "../refusals.js";
import { type Handlers, type ParamsOf, QUERY_TTL_MS } from "../service.js";

const MAX_DOWNLOAD_BYTES = 20 * 1024 * 1024;
const DEFAULT_MENU = menuKey({});

function menuKey({ scope, language_code }: ParamsOf<"getMyCommands">): string {
  return JSON.stringify([Object.entries(scope ?? { type: "default" }).sort(), language_code ?? ""]);
}

export const bot: Handlers = {
  getMe: ({ world }) => ({
    ...toUser(world.bot),
    can_join_groups: true,
    can_read_all_group_messages: false,
    supports_inline_queries: false,
    supports_guest_queries: false,
    can_connect_to_business: false,
    has_main_web_app: false,
    has_topics_enabled: false,
    allows_users_to_create_topics: false,
    can_manage_bots: false,
    supports_join_request_queries: false,
  }),

  setMyCommands(service, params) {
    const { commands } = params;
    for (const { command, description } of commands) {
      if (!/^\/?[a-z\d_]{1,32}$/.test(command)) throw badRequest("BOT_COMMAND_INVALID");
      if (description.trim() === "") throw badRequest("command description must be non-empty");
    }
    const menu = commands.map((each) => ({ ...each, command: each.command.replace("/", "") }));
    service.commands.set(menuKey(params), menu);
    if (menuKey(params) === DEFAULT_MENU) service.world.setCommands(menu);
    return true;
  },

  getMyCommands: (service, params) => service.commands.get(menuKey(params)) ?? [],

  deleteMyCommands(service, params) {
    service.commands.delete(menuKey(params));
    if (menuKey(params) === DEFAULT_MENU) service.world.setCommands([]);
    return true;
  },

  answerCallbackQuery({ queries, world }, { callback_query_id: id, text = "", show_alert, url }) {
    const query = queries.get(id);
    if (!query || world.nowMs() - query.atMs > QUERY_TTL_MS) {
      throw badRequest("query is too old and response timeout expired or query ID is invalid");
    }
    queries.delete(id);
    const { chatId, userId } = query;
    const toast = { chatId, userId, text, alert: show_alert === true, ...(url && { url }) };
    world.emit({ type: "toast", toast });
    return true;
  },

  getFile({ world, downloads }, { file_id }) {
    const file = world.files.get(file_id);
    if (!file) throw badRequest("invalid file_id");
    if (file.size > MAX_DOWNLOAD_BYTES) throw badRequest("file is too big");
    const extension = /\.\w{1,16}$/.exec(file.name)?.[0] ?? "";
    const file_path = `${file.kind}s/${file.id}${extension}`;
    downloads.set(file_path, file);
    return { ...toFile(file), file_path };
  },
};
