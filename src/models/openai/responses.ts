import type OpenAI from 'openai';
import type { JsonObject } from '../../base/json.js';
import { isOpenAiReasoner } from '../settings.js';
import type { Message, ModelReply, ModelRequest, Usage } from '../types.js';
import { brokenOff } from '../unusable-reply.js';
import {
  argumentsText,
  BadReplyError,
  callIdsAfter,
  countOf,
  objectOf,
  objectsOf,
  rawIn,
  sendableText,
  stringOf,
  type Connection,
  type Feature,
  type WireReply,
} from '../wire.js';
import { functionOf, IMAGES_INTRO, sendableArguments, splitResult } from './content.js';

type Item = OpenAI.Responses.ResponseInputItem;

export function responsesRequest(
  request: ModelRequest,
  without: ReadonlySet<Feature>,
  { endpoint: { model }, settings }: Connection,
): OpenAI.Responses.ResponseCreateParamsNonStreaming {
  const { temperature, max_tokens: most, reasoning_effort: effort } = settings;
  const instructions = sendableText(request.system, '');
  const forced = without.has('forced tool') ? undefined : request.requireTool;
  return {
    model,
    input: request.messages.flatMap((message) => itemsOf(message, without)),
    // Nothing is kept at OpenAI, so that a recorded conversation can go on later and with another key.
    store: false,
    ...((effort || isOpenAiReasoner(model)) && { include: ['reasoning.encrypted_content'] }),
    ...(instructions && { instructions }),
    ...(request.tools.length > 0 && {
      // Strict mode, the default here, would make every optional argument required.
      tools: request.tools.map((tool) => ({
        type: 'function',
        strict: false,
        ...functionOf(tool, 'openai'),
      })),
    }),
    ...(forced && { tool_choice: { type: 'function', name: forced } }),
    ...(most !== undefined && { max_output_tokens: most }),
    ...(temperature !== undefined && !without.has('temperature') && { temperature }),
    ...(effort && { reasoning: { effort: effort as OpenAI.ReasoningEffort } }),
  };
}

export function readResponse(body: unknown, request: ModelRequest): WireReply {
  const response = objectOf(body);
  if (!Array.isArray(response.output) || response.error || response.status === 'failed') {
    throw new BadReplyError(body);
  }
  const idFor = callIdsAfter(request);
  const items = objectsOf(response.output).map((item) =>
    item.type === 'function_call' ? { ...item, call_id: idFor(item.call_id) } : item,
  );
  // Reasoning that was cut off is refused on the next turn, for want of the item that should follow it.
  while (items.at(-1)?.type === 'reasoning') items.pop();
  const parts = items.filter(({ type }) => type === 'message').flatMap(({ content }) => objectsOf(content));
  const toolCalls = items
    .filter(({ type }) => type === 'function_call')
    .map((call) => ({
      id: stringOf(call.call_id),
      name: stringOf(call.name) || 'unnamed',
      arguments: argumentsText(call.arguments),
    }));

  return {
    message: {
      role: 'assistant',
      text: parts.map((part) => stringOf(part.text) || stringOf(part.refusal)).join(''),
      toolCalls,
      ...(items.some((item) => item.type === 'reasoning' || item.phase) && { raw: { responses: items } }),
    },
    stop: earlyStop(response, parts) ?? (toolCalls.length > 0 ? 'tool_use' : 'end'),
    usage: readUsage(objectOf(response.usage)),
    brokenOff: brokenOff(response.status) ?? brokenOff(objectOf(response.incomplete_details).reason),
  };
}

function itemsOf(message: Message, without: ReadonlySet<Feature>): Item[] {
  if (message.role === 'user') return [{ role: 'user', content: sendableText(message.text) }];
  if (message.role === 'assistant') {
    const raw = rawIn(message, 'responses');
    if (Array.isArray(raw)) return raw as Item[];
    const calls = message.toolCalls.map(({ id, name, arguments: text }): Item => ({
      type: 'function_call',
      call_id: id,
      name,
      arguments: sendableArguments(text),
    }));
    const content = sendableText(message.text, calls.length > 0 ? '' : undefined);
    return content ? [{ role: 'assistant', content }, ...calls] : calls;
  }

  const results = message.results.map((result) => ({ id: result.callId, ...splitResult(result, without) }));
  const items = results.map(({ id, text }): Item => ({
    type: 'function_call_output',
    call_id: id,
    output: text,
  }));
  const images = results.flatMap(({ imageUrls }) =>
    imageUrls.map((url) => ({ type: 'input_image', image_url: url, detail: 'auto' }) as const),
  );
  if (images.length > 0)
    items.push({ role: 'user', content: [{ type: 'input_text', text: IMAGES_INTRO }, ...images] });
  return items;
}

function earlyStop(response: JsonObject, parts: JsonObject[]): ModelReply['stop'] | undefined {
  const { reason } = objectOf(response.incomplete_details);
  if (reason === 'content_filter' || parts.some(({ type }) => type === 'refusal')) return 'refusal';
  return response.status === 'incomplete' ? 'length' : undefined;
}

function readUsage(usage: JsonObject): Usage | undefined {
  if (typeof usage.input_tokens !== 'number') return undefined;
  const details = objectOf(usage.input_tokens_details);
  return {
    input: countOf(usage.input_tokens),
    output: countOf(usage.output_tokens),
    cache_read: countOf(details.cached_tokens),
    cache_write: countOf(details.cache_write_tokens),
  };
}
