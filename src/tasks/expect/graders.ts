import * as z from 'zod';
import { flag, number, object } from '../../base/schema.js';
import { clip, listSome } from '../../base/text.js';
import { finalAnswer } from '../answers/final-answer.js';
import { expectedNumber } from '../answers/numbers.js';
import { quoted } from '../graders/grader.js';
import { passMark } from '../graders/judge.js';
import { CHECKS, type CheckName } from '../graders/registry.js';
import { call, name, prose, type CommonData } from '../common-keys.js';
import type { Grade } from '../types.js';
import { callsTo, shownCalls } from './call-filter.js';
import { expectation, type Evidence, type Finding } from './expectation.js';
import { excerpt, pattern, some } from './text.js';

// The entries that a grader of `evaluation_type` serves. Each hands it the keys that a task would have had.

type Keys = Partial<CommonData> & Record<string, unknown>;

/** Grades with the task's own keys, or with `keys` in their place, and says what was expected and seen. */
export async function runGrader(type: CheckName, evidence: Evidence, keys: Keys = {}): Promise<Finding> {
  const data: Keys = { ...evidence.task.data, ...keys };
  const grade = await CHECKS[type].grade({ ...evidence.task, data }, evidence.submission, evidence.context);
  return { ...grade, ...explain(type, data, grade, evidence) };
}

function explain(
  type: CheckName,
  data: Keys,
  { reason, details }: Grade,
  { submission }: Evidence,
): Pick<Finding, 'expected' | 'seen'> {
  const text = (value: unknown): string => (typeof value === 'string' ? clip(value.trim(), 200) : '');
  const answers = listSome((data.answer ?? []).map(quoted), 3);
  const reply = excerpt(submission.answer);
  switch (type) {
    case 'script':
      return {
        expected: `exit code 0 from ${text(data.evaluation_script)}`,
        seen: reason ? `that ${reason}` : 'exit code 0',
      };
    case 'judge': {
      const mark =
        typeof data.pass_mark === 'number' ? `a mark of ${data.pass_mark} for` : 'a reply that meets';
      const said = reason ?? `the judge: ${text(details?.judge_reason)}`;
      return { expected: `${mark} ${quoted(text(data.rubric)) || answers}`, seen: said };
    }
    case 'tool_calls': {
      const tools = (data.expected_calls ?? data.calls ?? []).map(({ tool }) => tool);
      return {
        expected:
          reason
            ?.replace(/^expected /, '')
            .replace(/^the (call to .*) failed$/s, 'a successful $1')
            .replace(/^the (call to .*) came out of order$/s, 'the $1 in its turn') ??
          `calls to ${listSome(tools)}`,
        seen: shownCalls(callsTo(['*'], submission.calls)) || 'no call',
      };
    }
    case 'regex':
      return { expected: `${answers || 'a match'} for /${text(data.regex_pattern)}/`, seen: reply };
    default:
      return {
        expected: type === 'equals' ? `only ${answers}` : answers,
        seen:
          typeof details?.doubt === 'string'
            ? `a reply that ${details.doubt}: ${reply}`
            : excerpt(finalAnswer(submission).text),
      };
  }
}

export const answer = expectation({
  schema: object({ answer: some(prose) }),
  grade: (entry, evidence) => runGrader('exact_match', evidence, entry),
});

export const equals = expectation({
  schema: object({ equals: some(prose) }),
  grade: (entry, evidence) => runGrader('equals', evidence, { answer: entry.equals }),
});

const tolerance = number(z.number().min(0)).optional();
const numeral = prose.refine(
  (each) => expectedNumber(each) !== undefined,
  'expected a number. Write it like 1234.5, with a decimal point.',
);

export const numeric = expectation({
  schema: object({ numeric: some(numeral), atol: tolerance, rtol: tolerance }),
  grade: ({ numeric: numbers, atol, rtol }, evidence) =>
    runGrader('numeric', evidence, { answer: numbers, numeric_atol: atol, numeric_rtol: rtol }),
});

export const calls = expectation({
  schema: object({ expected_calls: some(call), ordered: flag().optional() }),
  tools: (entry) => entry.expected_calls.map(({ tool }) => tool),
  grade: ({ expected_calls, ordered }, evidence) =>
    runGrader('tool_calls', evidence, { expected_calls, ordered }),
});

export const rubric = expectation({
  schema: object({ rubric: prose, pass_mark: passMark, judge_model: name.optional() }),
  judge: (entry, data: Keys) => entry.judge_model ?? (data.judge_model as string | undefined) ?? '',
  grade: (entry, evidence) => runGrader('judge', evidence, { answer: undefined, ...entry }),
});

export const script = expectation({
  schema: object({ script: prose, success_pattern: pattern.optional() }),
  needsSandbox: true,
  grade: ({ script: evaluation_script, success_pattern }, evidence) =>
    runGrader('script', evidence, { evaluation_script, success_pattern }),
});
