import * as z from 'zod';
import { flag, number, object } from '../../base/schema.js';
import type { Submission } from '../../results/submission.js';
import { finalAnswer } from '../answers/final-answer.js';
import { expectedNumber } from '../answers/numbers.js';
import { passMark } from '../graders/judge.js';
import { GRADERS, type GraderName } from '../graders/registry.js';
import { call, name, prose, type CommonData } from '../common-keys.js';
import { excerpt, shownAnswers } from '../quoting.js';
import type { Grade } from '../types.js';
import { expectation, type Evidence, type Finding } from './expectation.js';
import { pattern, some } from './text.js';

// The entries that a grader of `evaluation_type` serves. Each hands it the keys that a task would have had.

type Keys = Partial<CommonData> & Record<string, unknown>;

/** Grades with the task's own keys, or with `keys` in their place, and says what was expected and seen. */
export async function runGrader(type: GraderName, evidence: Evidence, keys: Keys = {}): Promise<Finding> {
  const data: Keys = { ...evidence.task.data, ...keys };
  const { task, submission, context } = evidence;
  const grader = GRADERS[type];
  const grade = await grader.grade({ ...task, data }, submission, context);
  const { expected = shownAnswers(data.answer), seen = grade.resolved ? '' : answerSeen(grade, submission) } =
    grader.explain?.(data, grade, submission) ?? {};
  return { ...grade, expected, seen };
}

function answerSeen({ details }: Grade, submission: Submission): string {
  return typeof details?.doubt === 'string'
    ? `a reply that ${details.doubt}: ${excerpt(submission.answer)}`
    : excerpt(finalAnswer(submission).text);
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
