import * as z from 'zod';
import { isObject } from '../../base/json.js';
import { integer, object } from '../../base/schema.js';
import { plural } from '../../base/text.js';
import { callsTo } from '../call-matching.js';
import { shownTools } from '../quoting.js';
import { expectation } from './expectation.js';

/** A number, or `min`, `max` or both. */
export const count = z.preprocess(
  (value) => (isObject(value) ? value : { min: value, max: value }),
  object({ min: integer(0).optional(), max: integer(0).optional() })
    .refine(({ min, max }) => (min ?? max) !== undefined, 'needs a number, or min or max.')
    .refine(({ min = 0, max = Infinity }) => min <= max, 'min is more than max, which nothing can meet.'),
);

export function countWords(min: number, max: number): string {
  if (min === max) return plural(min, 'call');
  if (max === Infinity) return min === 1 ? 'a call' : `at least ${plural(min, 'call')}`;
  return min === 0 ? `at most ${plural(max, 'call')}` : `${min} to ${max} calls`;
}

/** Failed calls count too: they cost as much. */
export const callCount = expectation({
  schema: object({ call_count: count }),
  grade({ call_count: { min = 0, max = Infinity } }, { submission }) {
    const calls = callsTo(['*'], submission.calls);
    return {
      resolved: calls.length >= min && calls.length <= max,
      expected: countWords(min, max),
      seen: calls.length === 0 ? 'no call' : `${plural(calls.length, 'call')}, to ${shownTools(calls)}`,
    };
  },
});
