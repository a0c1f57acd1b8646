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
  stringOf,
  type WireReply,
} from '../wire.js';
import { argumentNames, renameKeys } from './argument-names.js';

const STOPS = new Map<unknown, ModelReply['stop']>([
  ['max_tokens', 'length'],
  ['model_context_window_exceeded', 'length'],
  ['refusal', 'refusal'],
  ['pause_turn', 'pause'],
]);

export function readMessage(body: unknown, request: ModelRequest): WireReply {
  const { content, stop_reason: reason, usage } = objectOf(body);
  if (!Array.isArray(content)) throw new BadReplyError(body);
  const idFor = callIdsAfter(request);
  const blocks = objectsOf(content).map((block) =>
    block.type === 'tool_use' ? { ...block, id: idFor(block.id) } : block,
  );
  const texts = blocks.filter(({ type }) => type === 'text');
  const toolCalls = blocks.filter(({ type }) => type === 'tool_use').map((block) => readCall(block, request));
  const holdsMore = texts.length + toolCalls.length < blocks.length;
  // The API sends blank text blocks at times, yet refuses to take them back.
  const raw = blocks.filter((block) => block.type !== 'text' || stringOf(block.text).trim());

  return {
    message: {
      role: 'assistant',
      text: texts.map((block) => stringOf(block.text)).join(''),
      toolCalls,
      ...(holdsMore && { raw: { anthropic: raw } }),
    },
    stop: STOPS.get(reason) ?? (toolCalls.length > 0 ? 'tool_use' : 'end'),
    usage: readUsage(objectOf(usage)),
    brokenOff: brokenOff(reason),
  };
}

function readCall({ id, name, input }: JsonObject, { tools }: ModelRequest): ToolCall {
  const standIns = argumentNames(tools.find((tool) => tool.name === name));
  const realNames = new Map([...standIns].map(([real, safe]) => [safe, real]));
  return {
    id: stringOf(id),
    name: stringOf(name) || 'unnamed',
    arguments: argumentsText(isObject(input) ? renameKeys(input, realNames) : input),
  };
}

function readUsage(usage: JsonObject): Usage | undefined {
  if (typeof usage.input_tokens !== 'number') return undefined;
  const [read, written] = [
    countOf(usage.cache_read_input_tokens),
    countOf(usage.cache_creation_input_tokens),
  ];
  return {
    input: countOf(usage.input_tokens) + read + written,
    output: countOf(usage.output_tokens),
    cache_read: read,
    cache_write: written,
  };
}
