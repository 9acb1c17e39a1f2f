import type { IncomingMessage, ServerResponse } from "node:http";
import type { Answer, WebhookHandler } from "../../runtime/updates/webhook/types.js";
import { endpointOf } from "../../runtime/updates/webhook/web.js";
import { toIncoming } from "./incoming.js";

/**
 * A webhook as a listener for node:http(s), or as an Express route, with or without a body parser.
 *
 * @example
 * app.post("/hook", nodeHandler(dp.webhook(bot, { secretToken })));
 */
export function nodeHandler(
  webhook: WebhookHandler,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const endpoint = endpointOf(webhook);
  return async (request, response) => {
    const { body } = request as { body?: unknown };
    const answer = await endpoint.serve(toIncoming(request, response, body));
    // A framework's own time-out may have answered meanwhile.
    if (response.headersSent) return;
    response.writeHead(answer.status, headersOf(answer, request)).end(answer.body);
  };
}

interface FastifyRequest {
  readonly raw: IncomingMessage;
  readonly body: unknown;
}

interface FastifyReply {
  readonly raw: ServerResponse;
  code(status: number): unknown;
  headers(values: Record<string, string>): unknown;
}

/**
 * A webhook as a Fastify route.
 *
 * @example
 * app.post("/hook", fastifyHandler(dp.webhook(bot, { secretToken })));
 */
export function fastifyHandler(
  webhook: WebhookHandler,
): (request: FastifyRequest, reply: FastifyReply) => Promise<string> {
  const endpoint = endpointOf(webhook);
  return async (request, reply) => {
    const answer = await endpoint.serve(toIncoming(request.raw, reply.raw, request.body));
    reply.code(answer.status);
    reply.headers(headersOf(answer, request.raw));
    return answer.body;
  };
}

function headersOf(answer: Answer, request: IncomingMessage): Record<string, string> {
  return {
    "content-type": "text/plain; charset=utf-8",
    "content-length": String(Buffer.byteLength(answer.body)),
    // To keep the connection, the server would have to read the rest of a refused body.
    ...(!request.complete && { connection: "close" }),
    ...answer.headers,
  };
}
