import { onUpdateEnd, updateInfo } from "../../runtime/index.js";
import type { BaseContext, Middleware } from "../../runtime/index.js";

// An alias, which users' declarations can spell out; an interface would need exporting.
type Press = BaseContext & {
  answerCallbackQuery(params?: { text?: string }): Promise<unknown>;
};

/** The API methods that answer a press, on any platform. A handler may return one of them. */
const answeringMethod = /(answerCallbackQuery|sendMessageEventAnswer)$/;

/**
 * Answers a button press that its handlers left unanswered, even after an error, so that the
 * button stops spinning. `flags({ autoAnswer: false })` leaves a handler alone.
 *
 * @example
 * router.callbackQuery.use(autoAnswer());
 */
export function autoAnswer(options: { readonly text?: string } = {}): Middleware<Press> {
  return (ctx, next) => {
    const answer = ctx.answerCallbackQuery;
    let answered = false;
    ctx.answerCallbackQuery = (...args) => {
      answered = true;
      return answer.apply(ctx, args);
    };
    // At the update's end, as a later router or an error handler may have something to say.
    onUpdateEnd(ctx, async ({ returned }) => {
      answered ||= answeringMethod.test(returned?.method ?? "");
      if (answered || ctx.flags["autoAnswer"] === false) return;
      // Failing means that it is too late, or that the handler answered through the bot.
      await ctx.answerCallbackQuery(options).catch((err: unknown) => {
        const { logger, id } = updateInfo(ctx);
        logger.debug({ err, updateId: id, chatId: ctx.chatId }, "A button press was not answered");
      });
    });
    return next();
  };
}
