import { parseJson } from "../../spec/read.js";
import type { Importer } from "../importer.js";
import { toReading } from "./document.js";
import { readAiogram } from "./formats/aiogram.js";
import { readBotApiSpec } from "./formats/bot-api-spec.js";
import { readPage } from "./formats/page.js";

export const telegramImporter: Importer = {
  platform: "telegram",
  accepts: [
    "the HTML of https://core.telegram.org/bots/api, as a file or a URL",
    "aiogram's .butcher/schema/schema.json, or a checkout that holds it",
    "the api.json of PaulSonOfLars/telegram-bot-api-spec",
  ],
  read({ name, text = "" }) {
    const opening = text.trimStart().charAt(0);
    if (opening === "<") return toReading(readPage(text, name), name);
    if (opening !== "{") return undefined;
    const data = parseJson(text, name) as object;
    if ("api" in data || "items" in data) return toReading(readAiogram(data, name), name);
    if (!("methods" in data && "types" in data)) return undefined;
    return { ...toReading(readBotApiSpec(data, name), name), lacksTrue: true };
  },
};
