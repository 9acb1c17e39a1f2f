import type {
  MessagesKeyboard,
  MessagesKeyboardButton,
  MessagesTemplate,
} from "../../../generated/vk/models/index.js";
import { KeyboardError } from "../../../runtime/keyboard/errors.js";
import type { ChatButton } from "../../../testing/model.js";
import { problemWithCard } from "../content/keyboard/carousel.js";
import {
  checkButton,
  checkLayout,
  INLINE_LAYOUT,
  REPLY_LAYOUT,
} from "../content/keyboard/limits.js";
import { dataOf, readPayload } from "../content/payload.js";
import type { Community } from "./community.js";
import { refusal } from "./refusals.js";

export function readKeyboard(community: Community, keyboard: MessagesKeyboard): ChatButton[][] {
  const { inline, one_time: isOneTime, buttons } = keyboard;
  if (inline && isOneTime)
    throw refusal(911, "one_time field is not available for inline keyboard");
  const misfit = buttons.findIndex(({ length }) => length === 0 || length > 5);
  // VK says this of an empty row too.
  if (misfit >= 0) throw refusal(911, `row ${misfit} contains too much columns`);
  refusing(() =>
    checkLayout(
      buttons.map((row) => [...row]),
      inline ? INLINE_LAYOUT : REPLY_LAYOUT,
    ),
  );
  return buttons.map((row) => row.map((button) => readButton(community, button)));
}

/** A row of buttons for each card. */
export function readCarousel(community: Community, { elements }: MessagesTemplate): ChatButton[][] {
  return elements.map((card, index) => {
    const problem = problemWithCard(card, elements.slice(0, index));
    if (problem) throw refusal(100, `template: card ${index + 1} ${problem}`);
    return card.buttons.map((button) => readButton(community, button));
  });
}

function refusing(check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof KeyboardError ? refusal(911, error.message) : error;
  }
}

function readButton(community: Community, given: MessagesKeyboardButton): ChatButton {
  refusing(() => checkButton(given));
  const { action, color } = given;
  const data = "payload" in action ? dataOf(readPayload(action.payload).value) : undefined;
  const button = {
    ...faceOf(action),
    ...(data !== undefined && { data }),
    ...(color && { style: color }),
  };
  community.actions.set(button, action);
  return button;
}

function faceOf(action: MessagesKeyboardButton["action"]): ChatButton {
  switch (action.type) {
    case "text":
    case "callback":
      return { text: action.label, kind: action.type };
    case "open_link":
      return { text: action.label, kind: "url", url: action.link };
    case "location":
      return { text: "Send location", kind: "location" };
    case "open_app":
      return { text: action.label, kind: "other" };
    default:
      return { text: action.type === "vkpay" ? "Pay with VK Pay" : action.type, kind: "other" };
  }
}
