import type { Call } from "../../../runtime/client/call.js";
import {
  ApiError,
  GatewayError,
  RateLimitError,
  ServerError,
  UnauthorizedError,
} from "../../../runtime/client/errors.js";
import { skipped } from "../../../runtime/client/limits/batcher.js";
import type { Batching, BatchResult, HttpResponse } from "../../../runtime/client/protocol.js";
import { utf8Length } from "../../../runtime/keyboard/errors.js";
import { CaptchaError, errorOf } from "./errors.js";
import { followsInChat, FRAME_BYTES, programOf, scriptOf } from "./program.js";
import { type Endpoint, type Envelope, openEnvelope, requestOf } from "./wire.js";

const MAX_CALLS = 25;
/** VK publishes no limit on a program's size. This is half of what is rumoured. */
const MAX_CODE_BYTES = 32_000;

/** Packs waiting calls into one `execute`, and gives each caller its own result or error. */
export function executeBatching(endpoint: Endpoint): Batching {
  // The parameters of calls whose batch failed as a whole. Alone, each gets its own answer.
  const loners = new WeakSet<object>();

  function retryAlone(
    call: Call,
    cause: Pick<ApiError, "code" | "description" | "outcome">,
  ): BatchResult {
    loners.add(call.params);
    const { code, description, outcome } = cause;
    const hint = "It was part of a batch sent through execute.";
    const details = { method: call.method, code, description, outcome, transient: true, hint };
    // Any other class would be a claim about this one call.
    const Class = [ServerError, GatewayError].find((each) => cause instanceof each) ?? ApiError;
    return { error: new Class(details) };
  }

  function decode(response: HttpResponse, calls: readonly Call[]): BatchResult[] {
    let envelope: Envelope;
    try {
      envelope = openEnvelope("execute", response);
    } catch (error) {
      const holdsForEach = error instanceof RateLimitError || error instanceof UnauthorizedError;
      if (holdsForEach || !(error instanceof ApiError)) throw error;
      return calls.map((call) => retryAlone(call, error));
    }
    const results: unknown = envelope.response;
    const unexplained = (call: Call, description: string): BatchResult =>
      retryAlone(call, { code: 1, description, outcome: "unknown" });
    if (!Array.isArray(results) || results.length !== calls.length) {
      return calls.map((call) => unexplained(call, "The reply has no result for each call"));
    }

    // A failed call leaves `false`, and so do the sends that the program skipped after it.
    const wasSkipped = (index: number): boolean =>
      results[index - 1] === false && followsInChat(calls, index);
    const failed = calls.filter((_call, index) => results[index] === false && !wasSkipped(index));
    // An error has no index, so only a full list can be matched.
    const errors = envelope.executeErrors.filter(({ method }) => method !== "execute");
    const inStep =
      errors.length === failed.length &&
      errors.every(({ method }, index) => method === failed[index]?.method);
    return calls.map((call, index) => {
      if (results[index] !== false) return { result: results[index] };
      if (wasSkipped(index)) return { result: skipped };
      if (!inStep) return unexplained(call, "VK reported a failure but not its reason");
      const error = errorOf(call.method, errors.shift()!);
      // A captcha with no details, and a method that `execute` lacks, need a request of their own.
      const isBare = error instanceof CaptchaError && !(error.captchaSid ?? error.redirectUri);
      const needsOwn = isBare || error.code === 3;
      return needsOwn ? retryAlone(call, error) : { error };
    });
  }

  return {
    maxCalls: MAX_CALLS,
    maxWeight: MAX_CODE_BYTES,
    weigh(call) {
      const script = loners.has(call.params) ? undefined : scriptOf(call);
      const bytes = script === undefined ? Infinity : utf8Length(script) + FRAME_BYTES;
      return bytes <= MAX_CODE_BYTES ? bytes : undefined;
    },
    encode: (calls) => requestOf(endpoint, "execute", [["code", programOf(calls)]]),
    decode,
  };
}
