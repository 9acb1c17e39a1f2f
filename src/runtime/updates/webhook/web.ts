import type { Endpoint } from "./endpoint.js";
import { tooLarge, type Incoming, type WebhookHandler } from "./types.js";

const endpoints = /* @__PURE__ */ new WeakMap<object, Endpoint>();

/** The endpoint as a web-standard handler. */
export function webHandler(endpoint: Endpoint): WebhookHandler {
  const handler: WebhookHandler = async (
    request: Request,
    _env?: unknown,
    host?: Pick<Incoming, "waitUntil">,
  ) => {
    const { status, body, headers } = await endpoint.serve({
      method: request.method,
      path: new URL(request.url).pathname,
      get peerIp() {
        return endpoint.options.clientIp?.(request);
      },
      header: (name) => request.headers.get(name) ?? undefined,
      body: (maxBytes) => readBody(request, maxBytes),
      gone: () => request.signal.aborted,
      waitUntil: typeof host?.waitUntil === "function" ? host.waitUntil.bind(host) : undefined,
    });
    return new Response(body, { status, ...(headers && { headers }) });
  };
  handler.register = (url, options) => endpoint.register(url, options?.dropPending ?? false);
  endpoints.set(handler, endpoint);
  return handler;
}

/** The endpoint behind a handler, for servers that need not build a `Request`. */
export function endpointOf(handler: WebhookHandler): Endpoint {
  const endpoint = endpoints.get(handler);
  if (!endpoint) throw new TypeError("Expected the result of dp.webhook(bot, ...).");
  return endpoint;
}

async function readBody(request: Request, maxBytes: number): Promise<string | typeof tooLarge> {
  if (request.bodyUsed) {
    throw new TypeError("The request's body was already read. Pass request.clone() to others.");
  }
  const reader = (request.body as ReadableStream<Uint8Array> | null)?.getReader();
  if (!reader) return "";
  const decoder = new TextDecoder();
  let text = "";
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.byteLength;
    // Not cancelled: on some servers that closes the socket before the 413 is out.
    if (bytes > maxBytes) return tooLarge;
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
