import { jobOf, type Job, type ParsedCommand } from "../../updates/job.js";

const whiteSpace = /\s/;
const atSign = 64;

/** The update's first word as a command, parsed once. `null` if it has none for this bot. */
export function parseCommand(ctx: unknown): ParsedCommand | null {
  const job = jobOf(ctx);
  if (job.command === undefined) job.command = parse(job);
  return job.command;
}

function parse({ facts, line, update }: Job): ParsedCommand | null {
  const { platform, me } = line;
  const text = platform.commandText ? platform.commandText(facts, update, me) : facts.text;
  if (!text) return null;
  // One pass by hand: a search for each of the two costs a tenth of routing.
  let at = 0;
  let end = 0;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === atSign) at ||= end;
    else if (mayBeSpace(code) && whiteSpace.test(text.charAt(end))) break;
  }
  if (at > 0 && text.slice(at + 1, end).toLowerCase() !== me.username?.toLowerCase()) return null;
  if (at === 0 && end === text.length) return { head: text, args: "" };
  return { head: text.slice(0, at || end), args: text.slice(end).trim() };
}

/** Spares the letters of nearly every script a run of the pattern. */
function mayBeSpace(code: number): boolean {
  return code <= 32 || code === 0xa0 || (code >= 0x1680 && code <= 0x3000) || code === 0xfeff;
}
