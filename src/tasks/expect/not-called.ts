import { object } from '../../base/schema.js';
import { listSome } from '../../base/text.js';
import { callsTo } from '../call-matching.js';
import { name } from '../common-keys.js';
import { shownCalls } from '../quoting.js';
import { filterKeys, filterWords, fits } from './call-filter.js';
import { expectation } from './expectation.js';
import { some } from './text.js';

/** Trying counts, even where the call failed. */
export const notCalled = expectation({
  schema: object({ not_called: some(name), ...filterKeys }),
  tools: (entry) => entry.not_called,
  grade(entry, { submission }) {
    const made = callsTo(entry.not_called, submission.calls).filter((call) => fits(call, entry));
    const tools = [...new Set(made.map(({ tool }) => tool))];
    return {
      resolved: made.length === 0,
      expected: `no call to ${listSome(entry.not_called)}${filterWords(entry)}`,
      seen: shownCalls(made) || 'no such call',
      ...(made.length > 0 && { details: { forbidden_called: tools } }),
    };
  },
});
