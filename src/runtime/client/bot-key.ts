import type { CallOptions } from "./call.js";
import type { Protocol } from "./protocol.js";

/** Names a bot in shared storage, such as `telegram:42`. It needs no request. */
export function botKey(protocol: Protocol, botId: string | undefined = protocol.botId): string {
  return `${protocol.platform}:${botId ?? fingerprint(protocol.secrets[0] ?? "")}`;
}

interface Caller {
  protocol(): Protocol;
  call(method: string, params: undefined, options: CallOptions): Promise<unknown>;
}

/** Names a bot in stored records: the same with any of its tokens, if the platform can tell. */
export async function lastingKey(client: Caller, signal: AbortSignal | undefined): Promise<string> {
  const protocol = client.protocol();
  const ask = (method: string): Promise<unknown> => client.call(method, undefined, { signal });
  return botKey(protocol, protocol.botId ?? (await protocol.findBotId?.(ask)));
}

/** FNV-1a. Its 32 bits tell bots apart and give nothing of the token away. */
function fingerprint(token: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < token.length; at++)
    hash = Math.imul(hash ^ token.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(16);
}
