import type Anthropic from '@anthropic-ai/sdk';
import { thinksAdaptively } from '../settings.js';
import { adaptSchema } from '../tool-schema.js';
import type { AssistantMessage, Message, ModelRequest, Part, ToolDefinition } from '../types.js';
import {
  objectsOf,
  parseArguments,
  rawIn,
  sendableParts,
  sendableText,
  stringOf,
  type Connection,
  type Feature,
} from '../wire.js';
import { argumentNames, renameKeys } from './argument-names.js';

const DEFAULT_MAX_TOKENS = 16_000;
const CACHED = { cache_control: { type: 'ephemeral' } } as const;

type UserBlock = Anthropic.TextBlockParam | Anthropic.ToolResultBlockParam;
type Turn =
  { role: 'user'; content: UserBlock[] } | { role: 'assistant'; content: Anthropic.ContentBlockParam[] };

export function messagesRequest(
  request: ModelRequest,
  without: ReadonlySet<Feature>,
  { endpoint: { model }, settings }: Connection,
): Anthropic.MessageCreateParamsNonStreaming {
  const { thinking_budget: budget, temperature, reasoning_effort: effort } = settings;
  const system = sendableText(request.system, '');
  const tools = request.tools.map(toolParam);
  const lastTool = tools.at(-1);
  // Tools come before the system prompt, so one breakpoint covers what all attempts share.
  if (lastTool && !system) Object.assign(lastTool, CACHED);
  // The API refuses to force a tool while the model thinks.
  const forced = budget === undefined && !without.has('forced tool') ? request.requireTool : undefined;

  return {
    model,
    max_tokens: settings.max_tokens ?? Math.max(DEFAULT_MAX_TOKENS, (budget ?? 0) + DEFAULT_MAX_TOKENS / 2),
    messages: withBreakpoints(turnsOf(request, without), tools.length > 0),
    ...(system && { system: [{ type: 'text', text: system, ...CACHED }] }),
    ...(lastTool && { tools }),
    ...(forced && { tool_choice: { type: 'tool', name: forced } }),
    ...(temperature !== undefined && !without.has('temperature') && { temperature }),
    ...(effort && { output_config: { effort: effort as Anthropic.OutputConfig['effort'] } }),
    ...(budget !== undefined && {
      thinking: thinksAdaptively(model) ? { type: 'adaptive' } : { type: 'enabled', budget_tokens: budget },
    }),
  };
}

export const BINDING_BETA = 'thinking-binding-controls-2026-08-01';

/**
 * Newer models refuse a thinking block if anything before it has changed since: a time that replay masked, or the
 * list of tools. This asks for such a block to be dropped instead. Undefined where there is none to refuse.
 */
export function droppingStaleThinking({
  model,
  messages,
}: Anthropic.MessageCreateParams): object | undefined {
  const thought = messages.some(({ content }) =>
    objectsOf(content).some(({ type }) => stringOf(type).endsWith('thinking')),
  );
  return thought && thinksAdaptively(model)
    ? { thinking: { type: 'adaptive', block_binding: { prefix_mismatch_behavior: 'drop_block' } } }
    : undefined;
}

function toolParam(tool: ToolDefinition): Anthropic.Tool {
  const schema = adaptSchema(tool.inputSchema, 'anthropic');
  const names = argumentNames(tool);
  const description = sendableText(tool.description, '');
  return {
    name: tool.name,
    ...(description && { description }),
    input_schema: {
      ...schema,
      properties: renameKeys(schema.properties, names),
      ...(schema.required && { required: schema.required.map((name) => names.get(name) ?? name) }),
    },
  };
}

function turnsOf(request: ModelRequest, without: ReadonlySet<Feature>): Turn[] {
  const turns: Turn[] = [];
  for (const message of request.messages) {
    const last = turns.at(-1);
    if (message.role === 'assistant')
      turns.push({ role: 'assistant', content: assistantBlocks(message, request) });
    else if (last?.role === 'user') last.content.push(...userBlocks(message, without));
    else turns.push({ role: 'user', content: userBlocks(message, without) });
  }
  return turns;
}

/**
 * The last user turn writes the cache. The one before it finds the previous request's entry, which many
 * parallel calls can put beyond the 20 blocks that the API looks back. A lone question with no tools has no
 * next turn, so it is spared the surcharge for writing.
 */
function withBreakpoints(turns: Turn[], hasTools: boolean): Turn[] {
  if (!hasTools && turns.length === 1) return turns;
  for (const turn of turns.filter(({ role }) => role === 'user').slice(-2)) {
    Object.assign(turn.content.at(-1) ?? {}, CACHED);
  }
  return turns;
}

function userBlocks(message: Exclude<Message, AssistantMessage>, without: ReadonlySet<Feature>): UserBlock[] {
  if (message.role === 'user') return [{ type: 'text', text: sendableText(message.text) }];
  return message.results.map(({ callId, content, isError }) => ({
    type: 'tool_result',
    tool_use_id: callId,
    // The API takes only text in a result that is an error.
    content: sendableParts(content, isError ? new Set(['images']) : without).map(resultBlock),
    ...(isError && { is_error: true }),
  }));
}

function resultBlock(part: Part): Anthropic.TextBlockParam | Anthropic.ImageBlockParam {
  if (part.type === 'text') return part;
  const mediaType = part.mediaType as Anthropic.Base64ImageSource['media_type'];
  return { type: 'image', source: { type: 'base64', media_type: mediaType, data: part.base64 } };
}

function assistantBlocks(message: AssistantMessage, { tools }: ModelRequest): Anthropic.ContentBlockParam[] {
  const raw = rawIn(message, 'anthropic');
  if (Array.isArray(raw)) return raw as Anthropic.ContentBlockParam[];
  const calls = message.toolCalls.map(({ id, name, arguments: text }): Anthropic.ToolUseBlockParam => {
    const names = argumentNames(tools.find((tool) => tool.name === name));
    return { type: 'tool_use', id, name, input: renameKeys(parseArguments(text) ?? {}, names) };
  });
  const text = sendableText(message.text, calls.length > 0 ? '' : undefined);
  return text ? [{ type: 'text', text }, ...calls] : calls;
}
