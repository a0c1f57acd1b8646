import { isObject, type JsonObject } from '../base/json.js';
import type { AssistantMessage, ToolDefinition } from '../models/types.js';
import type { Replacement } from './edit-blocks.js';
import { linesOf, joinLines, withoutReturn } from './lines.js';
import type { WholeFile } from './whole-files.js';
import { EditError } from './workspace.js';

const PATH = { type: 'string', description: "The file's path from the root of the workspace." };

export const WRITE_FILE = listTool('write_file', 'Creates or replaces whole files.', 'files', {
  path: PATH,
  content: { type: 'string', description: 'The whole new text of the file.' },
});

export const REPLACE_LINES = listTool(
  'replace_lines',
  'Replaces runs of lines in files, in order.',
  'edits',
  {
    path: PATH,
    original_lines: lineList(
      'Lines copied exactly from the file, enough to fit one place. Empty for a new file.',
    ),
    updated_lines: lineList('The lines that take their place.'),
  },
);

export function writtenFiles(reply: AssistantMessage): WholeFile[] {
  return itemsOf(reply, WRITE_FILE, 'files').map((item) => ({
    name: pathOf(item),
    content: typeof item.content === 'string' ? item.content : joinLines(linesIn(item, 'content')),
  }));
}

export function replacedLines(reply: AssistantMessage): Replacement[] {
  return itemsOf(reply, REPLACE_LINES, 'edits').map((item) => ({
    name: pathOf(item),
    original: linesIn(item, 'original_lines'),
    updated: linesIn(item, 'updated_lines'),
  }));
}

function listTool(name: string, description: string, key: string, fields: JsonObject): ToolDefinition {
  const items = { type: 'object', properties: fields, required: Object.keys(fields) };
  const explanation = { type: 'string', description: 'What you are changing and why, in brief.' };
  const properties = { explanation, [key]: { type: 'array', items } };
  return { name, description, inputSchema: { type: 'object', properties, required: [key] } };
}

function lineList(description: string): JsonObject {
  return { type: 'array', items: { type: 'string' }, description };
}

/** The listed items of every call. Models also send one item bare, or the list as JSON in a string. */
function itemsOf({ toolCalls }: AssistantMessage, { name }: ToolDefinition, key: string): JsonObject[] {
  const parse = (json: string): unknown => {
    try {
      return JSON.parse(json);
    } catch {
      throw new EditError(`The arguments of ${name} are not valid JSON.`);
    }
  };
  const calls = toolCalls.filter((call) => call.name === name);
  if (calls.length === 0) throw new EditError(`No edit was found. Make edits by calling ${name}.`);
  const items = calls.flatMap((call) => {
    const args = parse(call.arguments);
    const list = isObject(args) && key in args ? args[key] : args;
    return typeof list === 'string' ? parse(list) : list;
  });
  if (items.length > 0 && items.every(isObject)) return items;
  throw new EditError(`${name} needs "${key}": a list of one or more objects.`);
}

function pathOf({ path }: JsonObject): string {
  if (typeof path === 'string') return path.trim();
  throw new EditError('Each item needs a "path", as a string.');
}

function linesIn(item: JsonObject, key: string): string[] {
  const value = item[key];
  if (typeof value === 'string') return linesOf(value).map(withoutReturn);
  if (Array.isArray(value) && value.every((line) => typeof line === 'string'))
    return value.flatMap((line) => (line === '' ? [''] : linesOf(line))).map(withoutReturn);
  throw new EditError(`Each item needs "${key}", as text.`);
}
