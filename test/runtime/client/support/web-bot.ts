// Bundled as for a Worker. Prints how each use of the bot ends.
import { Bot, type BotOptions, InputFile } from "botwire/telegram";

// A Worker has none.
Reflect.deleteProperty(process, "getBuiltinModule");

const apiRoot = process.argv[2]!;
const bot = (options?: BotOptions) => new Bot("1:made-up", { apiRoot, ...options });
const upload = (document: InputFile) => bot().sendDocument({ chat_id: 1, document });
const uses = {
  upload: () => upload(InputFile.fromBytes("content", "a.txt")),
  download: async () => new TextDecoder().decode(await bot().download("id")),
  path: () => upload(InputFile.fromPath(process.argv[1]!)),
  validate: () => bot({ validate: true }).getMe(),
  proxy: () => bot({ proxy: apiRoot }).getMe(),
};
const endings: Record<string, unknown> = {};
for (const [name, use] of Object.entries(uses)) endings[name] = await use().catch(String);
console.log(JSON.stringify(endings));
