// Sends one message and closes nothing: the process must end by itself.
import { Bot } from "botwire/telegram";

const [apiRoot, session] = process.argv.slice(2) as [string, "undici" | "ky"];
await new Bot("1:made-up", { apiRoot, session }).sendMessage({ chat_id: -1, text: "hi" });
