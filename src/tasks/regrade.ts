import type { MadeCall } from '../results/submission.js';
import type { Trial } from '../results/types.js';
import type { Reply } from './answers/match.js';
import { isTool } from './call-matching.js';
import { toolCalls } from './graders/calls.js';
import { equals } from './graders/equals.js';
import { exactMatch } from './graders/exact-match.js';
import { numeric } from './graders/numeric.js';
import { regex } from './graders/regex.js';
import type { CustomData } from './schema.js';
import { gradersOf } from './task-checks.js';
import type { Grade, Task } from './types.js';

const REPLY_GRADERS = new Map(Object.entries({ exact_match: exactMatch, equals, numeric, regex }));

/** One check that fails on the reply fails the task. A pass also needs to know that every other check had held. */
export function regrade(
  task: Task<CustomData>,
  { calls, ...reply }: Reply & { calls?: MadeCall[] },
  details: Record<string, unknown>,
): Grade | undefined {
  const { missing_tools: missing, forbidden_called: forbidden } = details;
  const banned = calls?.find(({ tool }) => task.data.forbidden_tools?.some((name) => isTool(tool, name)));
  if (banned) return { resolved: false, reason: `called the forbidden tool ${banned.tool}` };
  const grades = gradersOf(task.data).map((type): Grade | undefined => {
    if (type === 'tool_calls' && Array.isArray(missing) && missing.length === 0) return { resolved: true };
    if (type === 'tool_calls' && calls && !missing) return toolCalls.grade(task, { ...reply, calls });
    if (type === 'judge' && reply.answer === '')
      return { resolved: false, reason: 'there is no reply to judge' };
    return REPLY_GRADERS.get(type)?.grade(task, { ...reply, calls: [] });
  });
  const isWhole = !task.data.expect && !forbidden && !grades.includes(undefined);
  return grades.find((grade) => grade?.resolved === false) ?? (isWhole ? { resolved: true } : undefined);
}

/** The first release read only a task's first grader, so a `rubric` beside a pattern or a script was never judged. */
export function asCheckedIn(
  { data }: Task<CustomData>,
  passes: readonly Trial[],
): Pick<Task<CustomData>, 'data' | 'judges'> | undefined {
  const wasJudged = ({ checks = [] }: Trial): boolean => checks.some(({ check }) => check === 'rubric');
  if (!data.also?.includes('judge') || passes.every(wasJudged)) return undefined;
  return { data: { ...data, also: data.also.filter((type) => type !== 'judge') }, judges: [] };
}
