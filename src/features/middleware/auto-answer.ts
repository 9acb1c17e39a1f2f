import { addCleanUp } from "../../runtime/updates/clean-ups.js";
import type { BaseContext } from "../../runtime/routing/context.js";
import { jobOf } from "../../runtime/updates/job.js";
import type { Middleware } from "../../runtime/routing/router-types.js";
import { findShortcut } from "../../runtime/routing/shortcuts.js";

// An alias, which users' declarations can spell out; an interface would need exporting.
type Press = BaseContext & {
  answerCallbackQuery(params?: { text?: string }): Promise<unknown>;
};

/**
 * Answers a button press that its handlers left unanswered, even after an error, so that the
 * button stops spinning. `flags({ autoAnswer: false })` leaves a handler alone.
 *
 * @example
 * router.callbackQuery.use(autoAnswer());
 */
export function autoAnswer(options: { readonly text?: string } = {}): Middleware<Press> {
  return (ctx, next) => {
    const job = jobOf(ctx);
    const answer = ctx.answerCallbackQuery;
    let answered = false;
    const answerAndNote: typeof answer = (...args) => {
      answered = true;
      return answer.apply(ctx, args);
    };
    ctx.answerCallbackQuery = answerAndNote;
    // At the update's end, as a later router or an error handler may have something to say.
    addCleanUp(job, async () => {
      const shortcut = findShortcut(job.line.platform, ctx.kind, "answerCallbackQuery");
      answered ||= shortcut !== undefined && job.returned === shortcut.method;
      if (answered || ctx.flags["autoAnswer"] === false) return;
      // Failing means that it is too late, or that the handler answered through the bot.
      await ctx.answerCallbackQuery(options).catch((err: unknown) => {
        job.bot.logger.debug({ err, ...job.describe() }, "A button press was not answered");
      });
    });
    return next();
  };
}
