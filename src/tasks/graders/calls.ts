import { exactJson } from '../../base/long-integers.js';
import { flag } from '../../base/schema.js';
import { clip, listSome } from '../../base/text.js';
import type { MadeCall, PlannedCall, Submission } from '../../results/submission.js';
import { callsTo, holds, isTool, withWorkdir } from '../call-matching.js';
import { names } from '../common-keys.js';
import { shownCalls } from '../quoting.js';
import type { Grade, Task } from '../types.js';
import type { Grader, DataOf } from './grader.js';

const keys = { ordered: flag().optional(), forbidden_tools: names.optional() };
type Data = DataOf<typeof keys>;

export const toolCalls = {
  keys,
  synonyms: { forbidden: 'forbidden_tools', tool_calls: 'expected_calls', expected_tools: 'expected_calls' },
  impliedBy: { keys: ['expected_calls'], rank: 2 },
  missing: (data) =>
    !(data.expected_calls ?? data.calls)?.length && !data.forbidden_tools?.length && 'expected_calls',
  shownAs: 'expected_calls',
  tools,
  grade,
  explain: (data, { reason }, { calls }) => ({
    expected:
      reason
        ?.replace(/^expected /, '')
        .replace(/^the (call to .*) failed$/s, 'a successful $1')
        .replace(/^the (call to .*) came out of order$/s, 'the $1 in its turn') ??
      `calls to ${listSome(tools(data))}`,
    seen: shownCalls(callsTo(['*'], calls)) || 'no call',
  }),
} satisfies Grader<Data>;

function tools({ expected_calls, calls = [] }: Data): string[] {
  return (expected_calls ?? calls).map(({ tool }) => tool);
}

/** Each expected call needs a call of its own that succeeded. Other calls are free, unless forbidden. */
function grade(task: Task<Data>, submission: Submission): Grade {
  const { data } = task;
  const { calls } = submission;
  const expected = withWorkdir(data.expected_calls ?? data.calls ?? []);
  const succeeded = calls.filter((call) => !call.isError);
  const missing = data.ordered ? missingInOrder(expected, succeeded) : missingInAnyOrder(expected, succeeded);
  const score = expected.length === 0 ? 1 : 1 - missing.length / expected.length;
  const details = {
    expected_tools: tools(data),
    agent_tools: calls.slice(0, 100).map((call) => call.tool),
    missing_tools: missing.map((call) => call.tool),
  };
  const [first] = missing;
  if (!first) return { resolved: true, score, details };

  const shown = `${first.tool}(${clip(exactJson(first.arguments), 120)})`;
  let reason = `expected a call to ${shown}`;
  if (missingInAnyOrder(expected, calls).length === 0) reason = `the call to ${shown} failed`;
  if (missingInAnyOrder(expected, succeeded).length === 0) reason = `the call to ${shown} came out of order`;
  return { resolved: false, reason, score, details };
}

function missingInOrder(expected: readonly PlannedCall[], made: readonly MadeCall[]): PlannedCall[] {
  let next = 0;
  return expected.filter((wanted) => {
    const found = made.findIndex((call, index) => index >= next && satisfies(call, wanted));
    if (found >= 0) next = found + 1;
    return found < 0;
  });
}

/** A largest matching, since a loose expectation could take the only call that fits a strict one. */
function missingInAnyOrder(expected: readonly PlannedCall[], made: readonly MadeCall[]): PlannedCall[] {
  const takenBy = new Map<number, PlannedCall>();
  const place = (wanted: PlannedCall, tried: Set<number>): boolean =>
    made.some((call, index) => {
      if (tried.has(index) || !satisfies(call, wanted)) return false;
      tried.add(index);
      const holder = takenBy.get(index);
      if (holder && !place(holder, tried)) return false;
      takenBy.set(index, wanted);
      return true;
    });
  return expected.filter((wanted) => !place(wanted, new Set()));
}

function satisfies(call: MadeCall, wanted: PlannedCall): boolean {
  return isTool(call.tool, wanted.tool) && holds(call.arguments, wanted.arguments);
}
