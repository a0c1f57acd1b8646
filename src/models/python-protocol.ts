// A provider class in the shape of the Python mcpbr's protocol, as one of ours.
import { unlessAborted } from '../base/deadline.js';
import { FatalError, InputError, messageOf } from '../base/errors.js';
import { isObject, type JsonObject } from '../base/json.js';
import { readMessage } from './anthropic/reply.js';
import { messagesRequest } from './anthropic/request.js';
import type { Host } from './hosts.js';
import { createLiveModel } from './live-model.js';
import { readCompletion } from './openai/chat-reply.js';
import { chatRequest } from './openai/chat-request.js';
import type { ModelRequest, Provider, ToolCall } from './types.js';
import {
  argumentsText,
  BadReplyError,
  countOf,
  objectOf,
  parseArguments,
  stringOf,
  type Connection,
  type Send,
  type WireReply,
} from './wire.js';

export interface ChatResponse {
  message: { role: string; content?: string | null; tool_calls?: ToolCall[] };
  /** `stop`, `tool_calls` or `length`. */
  finish_reason: string;
  input_tokens?: number;
  output_tokens?: number;
}

export interface ModelProvider {
  readonly model: string;
  /** `openai` or `anthropic`: the form in which `chat` gets its messages and tools. */
  getToolFormat(): string;
  chat(
    messages: Record<string, unknown>[],
    tools?: Record<string, unknown>[],
    maxTokens?: number,
  ): ChatResponse | Promise<ChatResponse>;
}

export type ProviderClass = new (model: string, apiKey?: string) => ModelProvider;

const NOT_PASSED = ['base_url', 'temperature', 'thinking_budget', 'reasoning_effort'] as const;

/** `chat` takes the place of the HTTP request alone, so retries, reply checks and prices are those of any provider. */
export function fromProviderClass(name: string, Class: ProviderClass): Provider['createModel'] {
  return async (given, context) => {
    const { model, max_tokens, prices } = given;
    for (const key of NOT_PASSED.filter((key) => given[key] !== undefined))
      context.log.notice(`${key} is ignored for ${model}: the chat method of ${name} does not take it.`);
    const keyVariable = given.api_key_env ?? `${name.toUpperCase().replace(/\W/g, '_')}_API_KEY`;
    const theirs = construct(name, () => new Class(model, context.env[keyVariable]));
    const api = theirs instanceof FatalError ? 'openai' : theirs.getToolFormat();
    if (api !== 'openai' && api !== 'anthropic')
      throw new InputError(`getToolFormat of ${name} gave "${api}". Return "openai" or "anthropic".`);
    const host: Host = {
      name,
      label: `The provider ${name}`,
      api,
      // Never asked. Workers that share an address share the pause after a rate limit.
      baseUrl: `https://plugin.invalid/${encodeURIComponent(name)}`,
      baseUrlVariable: '',
      keyVariables: [keyVariable],
      needsKey: 'never',
    };
    const settings = { provider: name, model, max_tokens, prices };
    if (!(theirs instanceof FatalError))
      return createLiveModel(host, settings, context, (connection) => sender(theirs, connection));
    return {
      ...(await createLiveModel(host, settings, context)),
      whyUnusable: () => theirs.message,
      complete: () => Promise.reject(theirs),
    };
  };
}

/** The protocol's constructor throws for a missing key, which a run that only replays does not need. */
function construct(name: string, make: () => ModelProvider): ModelProvider | FatalError {
  try {
    return make();
  } catch (error) {
    return new FatalError(`The provider ${name} could not start: ${messageOf(error)}`);
  }
}

function sender(theirs: ModelProvider, connection: Connection): Send {
  const anthropic = connection.endpoint.host.api === 'anthropic';
  return async (request, without, signal) => {
    const { system, messages, tools } = (anthropic ? messagesRequest : chatRequest)(
      request,
      without,
      connection,
    ) as { system?: unknown; messages: object[]; tools?: object[] };
    // `chat` has no argument for a system prompt, so in both forms it is the first message.
    const all = [...(system ? [{ role: 'system', content: request.system }] : []), ...messages];
    const chat = async (): Promise<ChatResponse> =>
      theirs.chat(all as JsonObject[], tools as JsonObject[] | undefined, connection.settings.max_tokens);
    const response = await unlessAborted(chat(), signal).catch((error: unknown) => {
      throw withStatus(error);
    });
    if (!isObject(response) || !isObject(response.message)) throw new BadReplyError(response);
    const { input_tokens: input, output_tokens: output } = response;
    const counts = { input: countOf(input), output: countOf(output), cache_read: 0, cache_write: 0 };
    return {
      ...(anthropic ? fromBlocks : fromChoice)(response, request),
      usage: counts.input > 0 ? counts : undefined,
    };
  };
}

/** Clients keep the HTTP status under several names. It tells a rate limit from a refused key or a full context. */
function withStatus(thrown: unknown): unknown {
  const { status, statusCode = status, error, body, headers } = objectOf(thrown);
  if (typeof statusCode !== 'number') return thrown;
  return { status: statusCode, headers, error: error ?? { message: stringOf(body) || messageOf(thrown) } };
}

function fromChoice({ message, finish_reason }: ChatResponse, request: ModelRequest): WireReply {
  const tool_calls = message.tool_calls?.map(({ id, ...call }) => ({ id, function: call }));
  const choice = { message: { content: message.content, tool_calls }, finish_reason };
  return readCompletion({ choices: [choice] }, request);
}

function fromBlocks({ message, finish_reason: reason }: ChatResponse, request: ModelRequest): WireReply {
  const calls = (message.tool_calls ?? []).map(({ id, name, arguments: given }) => {
    const text = argumentsText(given);
    return { type: 'tool_use', id, name, input: parseArguments(text) ?? text };
  });
  const content = [{ type: 'text', text: message.content }, ...calls];
  return readMessage({ content, stop_reason: reason === 'length' ? 'max_tokens' : reason }, request);
}
