import { currentUpdate } from "../../runtime/routing/current-update.js";
import { noFlags } from "../../runtime/routing/flags.js";
import type { CallbackQueryContext } from "../../runtime/routing/neutral.js";
import type { Platform } from "../../runtime/routing/platform.js";
import { RouteNode, type AnyHandler } from "../../runtime/routing/route-tree.js";
import { isLazy, lazyValue } from "../../runtime/lazy.js";
import { Buttons } from "../../runtime/keyboard/buttons.js";
import { KeyboardError } from "../../runtime/keyboard/errors.js";
import { Formatted } from "../../runtime/text/formatted.js";
import type { Definition } from "./definition.js";
import { exitScene, hasMovedAfter, moveToStep, positionOf, runHook } from "./moves.js";
import { historyAfter, type Position } from "./position.js";
import type { AskOptions } from "./scene-types.js";

type Ctx = CallbackQueryContext;

/** Not a path such as `/home/ann`, which may well be an answer. */
const COMMAND = /^\/\w+(@\S+)?(\s|$)/;

/** For a scene of every platform: the most buttons that any of them is known to show. */
const WIDEST: Limits = { name: "a keyboard", buttonLimits: { buttons: 100, rows: 100 } };

type Limits = Pick<Platform, "name" | "buttonLimits">;

interface Question extends AskOptions<Ctx, unknown> {
  readonly field: string;
  readonly prompt: unknown;
  /** Answer and label, for a question that is answered with a button. */
  readonly choices?: readonly (readonly [string, unknown])[];
}

/** Collects a wizard's questions. `done` makes them the scene's last handlers. */
export class WizardBuilder {
  readonly #scene: object;
  readonly #definition: Definition;
  readonly #questions: Question[] = [];
  readonly #limits: Limits;

  constructor(scene: object, definition: Definition, platform: Limits = WIDEST) {
    this.#limits = platform;
    this.#scene = scene;
    this.#definition = definition;
  }

  ask(field: string, prompt: unknown, options?: AskOptions<Ctx, unknown>): this {
    return this.#add({ field, prompt, ...options });
  }

  choose(field: string, prompt: unknown, choices: object): this {
    if (Array.isArray(choices)) {
      throw new TypeError(`The choices of "${field}" map answers to labels, as in { tea: "Tea" }.`);
    }
    const entries = Object.entries(choices);
    if (entries.length === 0) throw new RangeError(`The question "${field}" has no choices.`);
    const question = { field, prompt, choices: entries };
    checkFits(question, this.#limits);
    return this.#add(question);
  }

  done(handler: (ctx: unknown, answers: object) => unknown): object {
    const { name, node, wizard } = this.#definition;
    if (typeof handler !== "function") throw new TypeError("done takes a function.");
    if (wizard) throw new TypeError(`The scene "${name}" is a wizard already.`);
    this.#definition.wizard = {
      firstStep: this.#questionAt(undefined).field,
      checkFits: (platform) => this.#questions.forEach((one) => checkFits(one, platform)),
      ask: (ctx, step) => ask(ctx as Ctx, this.#questionAt(step)),
    };
    // A child, so that the scene's own handlers come first whenever they were registered.
    const answers = new RouteNode(`${name} wizard`, undefined);
    const onAnswer: AnyHandler = (ctx) => this.#onAnswer(ctx as Ctx, handler);
    const value = { rules: [], flags: noFlags, handler: onAnswer };
    answers.add(answers.handlers, { kinds: ["message", "callbackQuery"], value });
    node.include(answers);
    return this.#scene;
  }

  #add(question: Question): this {
    if (this.#questions.some(({ field }) => field === question.field)) {
      throw new TypeError(`"${this.#definition.name}" asks for "${question.field}" twice.`);
    }
    this.#questions.push(question);
    return this;
  }

  #questionAt(step: string | undefined): Question {
    return this.#questions.find(({ field }) => field === step) ?? (this.#questions[0] as Question);
  }

  /** Decided without the state, for which an update that has skipped its queue would have to wait. */
  #mayBeAnswer(ctx: Ctx): boolean {
    if (currentUpdate(ctx).facts.service === "notice") return false;
    if (ctx.kind !== "callbackQuery") return !isCommand(ctx);
    if (!currentUpdate(ctx).isAhead) return true;
    return this.#questions.some((question) => ctx.data?.startsWith(dataOf(question, "")));
  }

  async #onAnswer(ctx: Ctx, onDone: (ctx: unknown, answers: object) => unknown): Promise<void> {
    if (!this.#mayBeAnswer(ctx)) return ctx.skip();
    const position = await positionOf(ctx);
    // A handler may have moved the dialog on, and then skipped the update.
    if (position?.name !== this.#definition.name) return ctx.skip();
    const question = this.#questionAt(position.step);
    // What a button has sent, such as a Mini App's data, is only for a question that reads it.
    const isInput = currentUpdate(ctx).facts.service === "input";
    if (position.step !== question.field) {
      if (isInput) return ctx.skip();
      // The question was asked by an earlier version of the bot, and is gone.
      const start = { ...position, step: question.field, late: undefined };
      return void (await moveToStep(ctx, this.#definition, start));
    }
    if (ctx.kind === "callbackQuery") {
      const chosen = question.choices?.find(([answer]) => ctx.data === dataOf(question, answer));
      if (chosen === undefined) return ctx.skip();
      await this.#accept(ctx, position, question, chosen[0], onDone);
      // Last, because a press that has waited too long can no longer be answered.
      await ctx.answerCallbackQuery();
      return;
    }
    let answer: unknown;
    const read = async (): Promise<void> => {
      if (!question.choices) answer = question.read ? await question.read(ctx) : ctx.text;
    };
    if (await hasMovedAfter(ctx, read)) return;
    if (answer !== undefined) await this.#accept(ctx, position, question, answer, onDone);
    else if (isInput) ctx.skip();
    else await (question.retry === undefined ? ask(ctx, question) : say(ctx, question.retry));
  }

  async #accept(
    ctx: Ctx,
    position: Position,
    question: Question,
    answer: unknown,
    onDone: (ctx: unknown, answers: object) => unknown,
  ): Promise<void> {
    const data = await ctx.state.updateData({ [question.field]: answer });
    const index = this.#questions.indexOf(question);
    const following = position.late ? undefined : this.#questions[index + 1];
    // A question that was added while this dialog was under way is asked at the end.
    const next = following ?? this.#questions.find(({ field }) => !Object.hasOwn(data, field));
    if (next !== undefined) {
      const late = following === undefined || undefined;
      const to = { ...position, step: next.field, late, history: historyAfter(position) };
      return void (await moveToStep(ctx, this.#definition, to));
    }
    const answers = Object.fromEntries(this.#questions.map(({ field }) => [field, data[field]]));
    const finish = (): Promise<unknown> => runHook(ctx, () => onDone(ctx, answers));
    if (!(await hasMovedAfter(ctx, finish))) await exitScene(ctx);
  }
}

function isCommand(ctx: Ctx): boolean {
  const { botInfo, facts } = currentUpdate(ctx);
  const markedEnd = botInfo.platform.commandEnd?.(facts);
  return markedEnd === undefined ? COMMAND.test(ctx.text ?? "") : markedEnd > 0;
}

function checkFits({ field, choices = [] }: Question, { name, buttonLimits }: Limits): void {
  if (buttonLimits === undefined || choices.length <= buttonLimits.buttons) return;
  throw new KeyboardError(
    `The question "${field}" has ${choices.length} choices; ${name} takes ${buttonLimits.buttons}. ` +
      "Split it in two, or use ask.",
  );
}

function ask(ctx: Ctx, question: Question): Promise<void> {
  if (question.choices === undefined) return say(ctx, question.prompt);
  const keyboard = new Buttons();
  for (const [answer, label] of question.choices) {
    keyboard.callback(resolve(ctx, label) as string, dataOf(question, answer));
  }
  const rows = currentUpdate(ctx).botInfo.platform.buttonLimits?.rows ?? Infinity;
  keyboard.adjust(Math.max(1, Math.ceil(question.choices.length / rows)));
  return say(ctx, question.prompt, { keyboard });
}

async function say(ctx: Ctx, prompt: unknown, params?: { keyboard: Buttons }): Promise<void> {
  const given = typeof prompt === "function" ? await runHook(ctx, prompt as AnyHandler) : prompt;
  const text = resolve(ctx, given);
  if (typeof text === "string" || text instanceof Formatted) await ctx.answer(text, params);
}

function resolve(ctx: Ctx, text: unknown): unknown {
  return isLazy(text) ? text[lazyValue](ctx) : text;
}

function dataOf(question: Question, answer: string): string {
  return `${question.field}:${answer}`;
}
