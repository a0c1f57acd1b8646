import type * as z from 'zod';
import { flag, object } from '../../base/schema.js';
import { plural } from '../../base/text.js';
import { callsTo } from '../call-matching.js';
import { name } from '../common-keys.js';
import { shownCalls, shownTools } from '../quoting.js';
import { filterKeys, filterWords, fits } from './call-filter.js';
import { count, countWords } from './count.js';
import { expectation } from './expectation.js';
import { resultKeys, weighResult } from './text.js';

const schema = object({
  called: name,
  ...filterKeys,
  only: flag().optional(),
  times: count.optional(),
  returns: object(resultKeys).optional(),
  error: flag().optional(),
});
export type Called = z.output<typeof schema>;

function expectsRefusal({ error, returns }: Called): boolean {
  return returns?.error ?? error ?? false;
}

/** Counts the calls that fit in name, arguments and result. A failure shows those that came nearest. */
export const called = expectation({
  schema,
  tools: (entry) => [entry.called],
  grade(entry, { submission: { calls } }) {
    const { max = Infinity, min = Math.min(1, max) } = entry.times ?? {};
    const rules = { ...entry.returns, error: expectsRefusal(entry) };
    const named = callsTo([entry.called], calls);
    const results = named.filter((call) => fits(call, entry)).map((call) => weighResult(rules, call));
    const counted = results.filter(({ met }) => met).length;
    const miss = results.findLast(({ met }) => !met);

    let seen = `${plural(counted, 'such call')}`;
    if (counted < min && miss) seen = miss.seen;
    else if (results.length === 0 && named.length > 0) seen = shownCalls(named);
    else if (named.length === 0) seen = calls.length === 0 ? 'no call' : `only calls to ${shownTools(calls)}`;
    const result = miss ?? results[0] ?? weighResult(rules, {});
    const giving = entry.returns || rules.error || miss ? ` giving ${result.expected}` : '';
    return {
      resolved: counted >= min && counted <= max,
      expected: `${countWords(min, max)} to ${entry.called}${filterWords(entry)}${giving}`,
      seen,
    };
  },
});
