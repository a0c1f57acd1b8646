// What the three wire formats (Messages, Chat Completions, Responses) have in common.
import { isObject, type JsonObject } from '../base/json.js';
import type { Log } from '../base/log.js';
import { exactJson, tryExactJson } from '../base/long-integers.js';
import type { Secrets } from '../base/secrets.js';
import type { Endpoint } from './endpoint.js';
import type { Pass } from './sign-in/types.js';
import type { PostJson } from './transport.js';
import type { AssistantMessage, ModelReply, ModelRequest, ModelSettings, Part, Usage } from './types.js';

/** A part of a request that some models refuse, and that the request can do without. */
export type Feature = 'temperature' | 'forced tool' | 'images' | 'chat api' | 'reasoning' | 'block binding';

export interface Connection {
  endpoint: Endpoint;
  settings: ModelSettings;
  log: Log;
  fetch: typeof fetch;
  post: PostJson;
  /** The key and every token, which a provider's error may repeat. */
  secrets: Secrets;
  /** In place of the endpoint's key. */
  pass?: Pass;
}

export interface WireReply extends Pick<ModelReply, 'message' | 'stop'> {
  /** Undefined where the server reports none. */
  usage: Usage | undefined;
  /** The server's word for it, where it gave up part-way. */
  brokenOff?: string | undefined;
}

/** Sends one request, once. */
export type Send = (
  request: ModelRequest,
  without: ReadonlySet<Feature>,
  signal: AbortSignal,
) => Promise<WireReply>;

/** A reply that came with a success status and holds an error, or no message. */
export class BadReplyError extends Error {
  constructor(readonly body: unknown) {
    super('The reply holds no message.');
  }
}

/** The APIs refuse empty content, and half of a surrogate pair. */
export function sendableText(text: string, ifBlank = '(empty)'): string {
  return text.trim() ? text.replace(/\p{Surrogate}/gu, '\ufffd') : ifBlank;
}

const IMAGE_TYPES = ['image/jpeg', 'image/png', 'image/gif', 'image/webp'];

/** A tool's output with no blank text, and a note in place of each image that cannot be sent. */
export function sendableParts(parts: readonly Part[], without: ReadonlySet<Feature>): Part[] {
  const kept = parts.flatMap((part): Part[] => {
    if (part.type === 'text')
      return part.text.trim() ? [{ type: 'text', text: sendableText(part.text) }] : [];
    if (!without.has('images') && part.base64 && IMAGE_TYPES.includes(part.mediaType)) return [part];
    return [{ type: 'text', text: `[An image (${part.mediaType}) that this model cannot be shown]` }];
  });
  return kept.length > 0 ? kept : [{ type: 'text', text: '(no output)' }];
}

/** A call's arguments, or undefined where they are not a JSON object. */
export function parseArguments(text: string): JsonObject | undefined {
  const value = tryExactJson(text);
  return isObject(value) ? value : undefined;
}

/** Some servers send arguments as an object, or send nothing for a call that has none. */
export function argumentsText(value: unknown): string {
  return typeof value === 'string' ? value.trim() || '{}' : exactJson(value ?? {});
}

/** Gives each call of a reply an id that is new to the conversation, keeping the provider's where it can. */
export function callIdsAfter({ messages }: ModelRequest): (given: unknown) => string {
  const used = new Set(
    messages.flatMap((message) =>
      message.role === 'assistant' ? message.toolCalls.map(({ id }) => id) : [],
    ),
  );
  return (given) => {
    let id = stringOf(given);
    // Nine letters and digits, which is the only form that Mistral takes.
    for (let n = used.size + 1; !id || used.has(id); n++) id = `call${String(n).padStart(5, '0')}`;
    used.add(id);
    return id;
  };
}

/** `raw` is filed under its format, so that a message handed to another provider falls back to neutral fields. */
export function rawIn(message: AssistantMessage, format: 'anthropic' | 'chat' | 'responses'): unknown {
  return objectOf(message.raw)[format];
}

const CHARS_PER_TOKEN = 4;

/** A rough count, images aside. */
export function tokensIn(value: unknown): number {
  const text = JSON.stringify(value, (key, item: unknown) => (key === 'base64' ? '' : item));
  return Math.ceil(text.length / CHARS_PER_TOKEN);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function objectsOf(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

export function stringOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function countOf(value: unknown): number {
  return typeof value === 'number' && Number.isFinite(value) && value > 0 ? Math.round(value) : 0;
}
