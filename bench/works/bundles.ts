import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const workers = {
  botwire: `import { Bot, Dispatcher, F } from "botwire/telegram";
    const dp = new Dispatcher();
    dp.message(F.text, (ctx) => ctx.answer(ctx.event.text));
    export default { fetch: dp.webhook(new Bot(TOKEN), { secretToken: SECRET }) };`,
  grammy: `import { Bot, webhookCallback } from "grammy";
    const bot = new Bot(TOKEN);
    bot.on("message:text", (ctx) => ctx.reply(ctx.message.text));
    export default { fetch: webhookCallback(bot, "cloudflare-mod", { secretToken: SECRET }) };`,
  // With the plugins for two things that botwire has built in.
  grammyWithPlugins: `import { Bot, webhookCallback } from "grammy";
    import { autoRetry } from "@grammyjs/auto-retry";
    import { apiThrottler } from "@grammyjs/transformer-throttler";
    const bot = new Bot(TOKEN);
    bot.api.config.use(apiThrottler(), autoRetry());
    bot.on("message:text", (ctx) => ctx.reply(ctx.message.text));
    export default { fetch: webhookCallback(bot, "cloudflare-mod", { secretToken: SECRET }) };`,
} satisfies Record<string, string>;

/** Gzipped kilobytes of an echo bot, minified into one file under the conditions that Wrangler uses. */
export function bundleKilobytes(name: keyof typeof workers, resolveDir: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: workers[name], resolveDir },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  return gzipSync(outputFiles[0]!.contents).length / 1000;
}
