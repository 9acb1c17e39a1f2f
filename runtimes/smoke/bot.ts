// One bot for every runtime: a call, a download, an upload, state, and a streamed answer.
import { streamAnswer } from "botwire/stream";
import {
  command,
  Dispatcher,
  type DispatcherOptions,
  F,
  InputFile,
  sessionData,
} from "botwire/telegram";

export const secretToken = "smoke-secret";

const Visits = sessionData("visits", { count: 0 });

async function* endlessStory(signal: AbortSignal): AsyncGenerator<string> {
  yield "[Once](https://example.org) &amp; **upon";
  for (let step = 0; step < 1000 && !signal.aborted; step++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

export function createDispatcher(options: DispatcherOptions = {}): Dispatcher {
  const dp = new Dispatcher(options);
  dp.message(command("start"), async (ctx) => {
    const { count } = await Visits.get(ctx);
    await Visits.update(ctx, { count: count + 1 });
    await ctx.answer(`Visit ${count + 1} to ${(await ctx.bot.getMe()).username}`);
  });
  dp.message(command("story"), (ctx) => streamAnswer(ctx, endlessStory));
  dp.message(F.document, async (ctx) => {
    const text = new TextDecoder().decode(await ctx.bot.download(ctx.event.document));
    const bytes = new TextEncoder().encode(text.toUpperCase());
    await ctx.answerDocument(InputFile.fromBytes(bytes, "отчёт 1.txt"));
  });
  return dp;
}
