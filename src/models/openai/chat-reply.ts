import { isObject, type JsonObject } from '../../base/json.js';
import type { ModelReply, ModelRequest, ToolCall, Usage } from '../types.js';
import { brokenOff } from '../unusable-reply.js';
import {
  argumentsText,
  BadReplyError,
  callIdsAfter,
  countOf,
  objectOf,
  objectsOf,
  sendableText,
  stringOf,
  type WireReply,
} from '../wire.js';
import { sendableArguments } from './content.js';

/** Where servers put reasoning and its signatures, which they want back on the next turn. */
const REASONING_FIELDS = ['reasoning_details', 'reasoning_content', 'reasoning', 'extra_content'];

const STOPS = new Map<unknown, ModelReply['stop']>([
  ['length', 'length'],
  ['model_length', 'length'],
  ['content_filter', 'refusal'],
  ['refusal', 'refusal'],
]);

export function readCompletion(body: unknown, request: ModelRequest): WireReply {
  const { choices, usage } = objectOf(body);
  const [choice = {}] = objectsOf(choices);
  const { message, finish_reason: reason } = choice;
  // OpenRouter reports a failure upstream inside the choice, beside whatever was written until then.
  if (choice.error) throw new BadReplyError(choice);
  if (!isObject(message)) throw new BadReplyError(body);

  const idFor = callIdsAfter(request);
  const calls = objectsOf(message.tool_calls);
  const toolCalls = calls.map((call) => ({
    id: idFor(call.id),
    name: stringOf(objectOf(call.function).name) || 'unnamed',
    arguments: argumentsText(objectOf(call.function).arguments),
  }));
  const text = contentText(message.content) || stringOf(message.refusal);
  const raw = rawMessage(message, text, toolCalls);
  return {
    message: { role: 'assistant', text, toolCalls, ...(raw && { raw: { chat: raw } }) },
    stop: message.refusal ? 'refusal' : (STOPS.get(reason) ?? (calls.length > 0 ? 'tool_use' : 'end')),
    usage: readUsage(objectOf(usage)),
    brokenOff: brokenOff(reason),
  };
}

/** Mistral's reasoning models answer with a list of thinking and text chunks. */
function contentText(content: unknown): string {
  const chunks = objectsOf(content).filter(({ type }) => type === 'text');
  return stringOf(content) || chunks.map((chunk) => stringOf(chunk.text)).join('');
}

/** Only fields that a request may hold: strict servers refuse the rest of their own reply, such as `index`. */
function rawMessage(message: JsonObject, text: string, toolCalls: ToolCall[]): JsonObject | undefined {
  const reasoning = REASONING_FIELDS.filter((field) => isFilled(message[field]));
  const signatures = objectsOf(message.tool_calls).map((call) => call.extra_content ?? undefined);
  const thinks = objectsOf(message.content).some(({ type }) => type === 'thinking');
  if (reasoning.length === 0 && !signatures.some(Boolean) && !thinks) return undefined;
  return {
    content: thinks ? message.content : sendableText(text, toolCalls.length > 0 ? '' : undefined) || null,
    ...Object.fromEntries(reasoning.map((field) => [field, message[field]])),
    ...(toolCalls.length > 0 && {
      tool_calls: toolCalls.map((call, index) => ({
        id: call.id,
        type: 'function',
        function: { name: call.name, arguments: sendableArguments(call.arguments) },
        ...(signatures[index] !== undefined && { extra_content: signatures[index] }),
      })),
    }),
  };
}

function readUsage(usage: JsonObject): Usage | undefined {
  if (typeof usage.prompt_tokens !== 'number') return undefined;
  const input = countOf(usage.prompt_tokens);
  const details = objectOf(usage.prompt_tokens_details);
  return {
    input,
    // Gemini bills thinking as output, yet counts it only in the total.
    output: Math.max(countOf(usage.completion_tokens), countOf(usage.total_tokens) - input),
    cache_read: countOf(details.cached_tokens),
    cache_write: countOf(details.cache_write_tokens),
  };
}

function isFilled(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}
