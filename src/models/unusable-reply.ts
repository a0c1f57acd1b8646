// Replies that come with a success status, and still say nothing about the agent.
import { isObject, tryJson } from '../base/json.js';
import { escapeRegExp } from '../base/text.js';
import type { ModelReply, ToolDefinition } from './types.js';
import { stringOf } from './wire.js';

type Said = Pick<ModelReply, 'message' | 'stop'>;

/** How servers say that they gave up part-way. What was written until then is no answer. */
export function brokenOff(reason: unknown): string | undefined {
  return /abort|error|cancel|fail|insufficient|malformed|in_progress/i.exec(stringOf(reason))?.input;
}

/** A reply that was cut off or refused has its reason to be empty. */
export function isEmpty({ message, stop }: Said): boolean {
  return stop === 'end' && message.toolCalls.length === 0 && !message.text.trim();
}

/** What the chat templates of open models put before a call. A server's parser takes it out. */
const CALL_MARK =
  /<tool_calls?>|<function[=_]|<invoke name=|\[TOOL_(?:CALLS|REQUEST)\]|<[|｜](?:python_tag|tool[_▁]call)|\bto=functions\.|```tool_(?:call|code)/;
const NAME_WITHIN = 200;

/** Whether the reply holds no call, but spells out one to a tool on offer. */
export function spellsOutCall({ message }: Said, tools: readonly ToolDefinition[]): boolean {
  if (message.toolCalls.length > 0 || tools.length === 0) return false;
  const text = (message.text.split('</think>').at(-1) ?? '').trim();
  const name = `(?:${tools.map((tool) => escapeRegExp(tool.name)).join('|')})`;
  const mark = text.search(CALL_MARK);
  if (mark >= 0) return new RegExp(`\\b${name}\\b`).test(text.slice(mark, mark + NAME_WITHIN));

  // Llama writes bare JSON, or a list of Python calls.
  const bare = text.replace(/^```\w*|```$/g, '').trim();
  if (new RegExp(`^\\[${name}\\(`).test(bare)) return true;
  const [first] = [tryJson(bare)].flat();
  const call = isObject(first) && isObject(first.function) ? first.function : first;
  return (
    isObject(call) &&
    tools.some((tool) => tool.name === call.name) &&
    ('arguments' in call || 'parameters' in call)
  );
}
