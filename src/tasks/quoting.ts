// How a check's result shows what it expected and what it saw.
import { exactJson } from '../base/long-integers.js';
import { clip, listSome } from '../base/text.js';
import type { MadeCall } from '../results/submission.js';

export function quoted(text = ''): string {
  return JSON.stringify(clip(text, 80));
}

export function shownAnswers(answers: readonly string[] = []): string {
  return listSome(answers.map(quoted), 3);
}

export function shownKey(value = ''): string {
  return clip(value.trim(), 200);
}

export function shownCalls(calls: readonly MadeCall[]): string {
  return listSome(
    calls.map((call) => `${call.tool}(${clip(exactJson(call.arguments), 160)})`),
    3,
  );
}

export function shownTools(calls: readonly MadeCall[]): string {
  return listSome([...new Set(calls.map(({ tool }) => tool))]);
}

const EXCERPT_CHARS = 240;
const LEAD_CHARS = 60;

/** On one line, from the start or from shortly before `near`. */
export function excerpt(whole: string, near = ''): string {
  const oneLine = (each: string): string => each.trim().replace(/\s+/g, ' ');
  const line = oneLine(whole);
  const from = Math.max(0, line.toLowerCase().indexOf(oneLine(near).toLowerCase()) - LEAD_CHARS);
  const shown = clip(line.slice(from).replace(/^[\udc00-\udfff]/, ''), EXCERPT_CHARS);
  return line === '' ? 'nothing' : `"${from > 0 ? '…' : ''}${shown}"`;
}
