import type { ChatMessage } from "botwire/testing";
import fc from "fast-check";

export const SAMPLE = `# Making **tea**

Use *fresh* water, ~~never~~ rarely \`boiled twice\`, and read [the guide](https://example.org/tea).

1. Warm the **pot and *cups***
   - [x] rinse
2. Wait

> Patience is __everything__.

| Tea | Minutes |
|-----|--------:|
| Green | 2 |

\`\`\`js
await steep(2);
\`\`\`
`;

const SYNTAX = [
  ...["*", "**", "_", "__", "~~", "`", "``", "\\", "[", "]", "![", "]: ", "<", ">", "|", "&amp;"],
  ...["](https://x.org/a)", "](bad)", '](http://x.org "', '")', "<https://y.org>", "[ ] "],
  ...[" ", " ", "\n", "\n", "\n\n", "\n# ", "\n- ", "\n  - ", "\n1. ", "\n> ", "\n    ", "\n---\n"],
  ...["\n```", "\n```js\n", "\n|-|-|\n", "\n|a|b|\n|-|-|\n", "😀", "я", "\t"],
];

/** Markup in any order, among words that each occur once. */
export const markdown = fc
  .array(fc.oneof(fc.constantFrom(...SYNTAX), fc.constantFrom(...SYNTAX), fc.constant("")), {
    maxLength: 60,
    size: "max",
  })
  .map((parts) => parts.map((part, index) => part || `W${index}W`).join(""));

export const wordsOf = (text: string) => text.match(/W\d+W/g) ?? [];

/** `count` words that each occur once. */
export const words = (count: number, separator = " ", first = 0) =>
  Array.from({ length: count }, (_, index) => `W${first + index}W`).join(separator);

export async function* pieces(text: string, size = 50) {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

/** A model that writes what the test tells it to. */
export function fakeModel() {
  let controller!: ReadableStreamDefaultController<string>;
  const model = {
    signal: undefined as AbortSignal | undefined,
    isCancelled: false,
    source: (signal: AbortSignal) => ((model.signal = signal), stream),
    write: (text: string) => controller.enqueue(text),
    end: () => controller.close(),
    fail: (error: Error) => controller.error(error),
  };
  const stream = new ReadableStream<string>({
    start: (given) => void (controller = given),
    cancel: () => void (model.isCancelled = true),
  });
  return model;
}

/** What the bot's messages in a chat say, each with its buttons. */
export function answersIn(user: { messages: readonly ChatMessage[] }) {
  return user.messages
    .filter(({ from }) => from.isBot)
    .map(({ text, buttons }) => [text, ...buttons.flat().map((key) => `[${key.text}]`)].join(" "));
}
