// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type { Button, ButtonStyle, KeyboardBuilder } from "../models/index.js";

export const ButtonStyleSchema: z.ZodType<ButtonStyle> = /* @__PURE__ */ model(() =>
  z.literal(["base", "primary", "attention"]),
);

export const ButtonSchema: z.ZodType<Button> = /* @__PURE__ */ object(() => ({
  text: z.string(),
  callbackData: z.string().optional(),
  url: z.string().optional(),
  style: z.string().optional(),
}));

export const KeyboardBuilderSchema: z.ZodType<KeyboardBuilder> = /* @__PURE__ */ object(() => ({
  rows: z.array(z.array(ButtonSchema)),
}));
