import { Bot, Dispatcher, F } from "botwire/telegram";

/** The test's bundler fills this in. */
declare const settings: {
  readonly token: string;
  readonly apiRoot: string;
  readonly handlerTimeoutMs: number;
  readonly hasWaitUntil: boolean;
};

const { token, apiRoot, handlerTimeoutMs, hasWaitUntil } = settings;
const dp = new Dispatcher({ handlerTimeoutMs });
dp.message(F.text, async (ctx) => {
  const { seen = "" } = await ctx.state.getData();
  await ctx.state.updateData({ seen: `${seen}.` });
  if (ctx.text === "slow") await new Promise((resolve) => setTimeout(resolve, 4000));
  await ctx.answer(`${ctx.text} begun`);
  await ctx.answer(`${ctx.text} done`);
});

const bot = new Bot(token, { apiRoot });
const webhook = dp.webhook(bot, { secretToken: false });
// Answers as the usual one does after 25 s.
const hasty = dp.webhook(bot, { secretToken: false, answerWithinMs: 1000 });
const withoutWaitUntil = (request: Request): Promise<Response> =>
  request.url.endsWith("/hasty") ? hasty(request) : webhook(request);

export default { fetch: hasWaitUntil ? webhook : withoutWaitUntil };
