import { FatalError } from '../base/errors.js';
import { pause, retry } from '../base/retry.js';
import { diagnose, type Fault } from './faults.js';
import { servesOpenAi } from './hosts.js';
import { replyChecker } from './reply-check.js';
import type { Message, ModelRequest, Usage } from './types.js';
import type { Connection, Feature, Send, WireReply } from './wire.js';

/** The waits between tries, in seconds. Those for a rate limit outlast a per-minute window. */
const BACKOFF: Record<Fault['kind'], readonly number[]> = {
  busy: [1, 2, 4, 8, 16, 32],
  passing: [0.5, 1, 2],
  unreachable: [0.5, 1],
  unparsed: [0],
  final: [],
};
const LONGEST_WAIT_SECONDS = 600;

/** By address, so that every model, judge and worker that shares a provider's limit also shares its pause. */
const pausedUntil = new Map<string, number>();

type OnWait = (seconds: number) => void;
type Complete = (
  request: ModelRequest,
  signal: AbortSignal | undefined,
  onWait: OnWait | undefined,
  onDiscard: ((usage: Usage) => void) | undefined,
) => Promise<WireReply & { seconds: number }>;

class UnusableReply extends Error {
  constructor(readonly fault: Fault) {
    super(fault.error.message);
  }
}

export function withRetries(send: Send, connection: Connection): Complete {
  const { endpoint, log } = connection;
  const neverTaken = new Set<Feature>();
  const faultIn = replyChecker(endpoint);
  // Reasoning is sealed to its conversation and account. What was refused stays out; what comes later is kept.
  const refused = new WeakSet<Message>();
  const lessRefused = (message: Message): Message =>
    message.role === 'assistant' && refused.has(message) ? { ...message, raw: undefined } : message;
  let everAnswered = false;

  return (request, signal, onWait, onDiscard) => {
    const without = new Set(neverTaken);
    const failures = { busy: 0, passing: 0, unreachable: 0, unparsed: 0, final: 0 };
    let started = 0;
    const once = async (): ReturnType<Complete> => {
      await waitForTurn(endpoint.url, signal, onWait);
      signal?.throwIfAborted();
      started = performance.now();
      const sendable = { ...request, messages: request.messages.map(lessRefused) };
      const reply = await send(sendable, without, signal ?? new AbortController().signal);
      everAnswered = true;
      const fault = faultIn(reply, request);
      if (fault) {
        if (reply.usage) onDiscard?.(reply.usage);
        throw new UnusableReply(fault);
      }
      return { ...reply, seconds: (performance.now() - started) / 1000 };
    };
    const waitAfter = (thrown: unknown): number => {
      onWait?.((performance.now() - started) / 1000);
      const { kind, error, objectsTo, retryAfterSeconds } =
        thrown instanceof UnusableReply ? thrown.fault : diagnose(thrown, connection, request);

      if (objectsTo && !without.has(objectsTo) && uses(objectsTo, request, connection)) {
        log.notice(`${endpoint.model} ${WORKAROUNDS[objectsTo]}.`);
        without.add(objectsTo);
        if (objectsTo === 'reasoning') request.messages.forEach((message) => refused.add(message));
        // One damaged image says nothing about the next.
        else if (objectsTo !== 'images') neverTaken.add(objectsTo);
        return 0;
      }
      const backoff = BACKOFF[kind][failures[kind]++];
      if (backoff === undefined) {
        throw kind === 'unreachable' && !everAnswered ? new FatalError(error.message) : error;
      }
      const seconds = retryAfterSeconds ?? backoff * (1 + Math.random() / 4);
      if (seconds > LONGEST_WAIT_SECONDS) {
        throw new FatalError(`${error.message} It asks for a wait of ${Math.round(seconds / 60)} minutes.`);
      }
      log.debug(`${error.message} Trying again in ${seconds.toFixed(1)} s.`);
      if (kind === 'busy') {
        log.notice(`${endpoint.who} is limiting requests or is overloaded, so all attempts slow down.`);
        const until = performance.now() + seconds * 1000;
        pausedUntil.set(endpoint.url, Math.max(until, pausedUntil.get(endpoint.url) ?? 0));
        return 0;
      }
      onWait?.(seconds);
      return seconds * 1000;
    };
    return retry(once, waitAfter, signal);
  };
}

const WORKAROUNDS: Record<Feature, string> = {
  temperature: 'refused the temperature, so it is left out',
  'forced tool': 'cannot be forced to call a tool, so the choice is left to it',
  images: "refused an image in a tool's result, so it gets a note in its place",
  'chat api': 'needs the Responses API for this, so that is used',
  reasoning: 'refused the reasoning of earlier turns, so it goes on without that',
  'block binding': 'cannot be asked to drop stale thinking here, so that is left to mcpbr',
};

function uses(feature: Feature, request: ModelRequest, { settings, endpoint }: Connection): boolean {
  switch (feature) {
    case 'temperature':
      return settings.temperature !== undefined;
    case 'forced tool':
      return request.requireTool !== undefined;
    case 'chat api':
      return servesOpenAi(endpoint.host) && settings.api === undefined;
    case 'reasoning':
    case 'block binding':
      return request.messages.some((message) => message.role === 'assistant' && message.raw !== undefined);
    case 'images':
      return request.messages.some(
        (message) =>
          message.role === 'tool' &&
          message.results.some(({ content }) => content.some(({ type }) => type === 'image')),
      );
  }
}

/** Another worker may lengthen the pause meanwhile. The jitter keeps them from all returning at once. */
async function waitForTurn(url: string, signal?: AbortSignal, onWait?: OnWait): Promise<void> {
  for (;;) {
    const ms = ((pausedUntil.get(url) ?? 0) - performance.now()) * (1 + Math.random() / 10);
    if (ms <= 0) return;
    onWait?.(ms / 1000);
    await pause(ms, signal);
  }
}
