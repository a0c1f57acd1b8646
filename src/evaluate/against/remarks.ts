import { sum } from '../../base/collections.js';
import { dollars } from '../../base/figures.js';
import { isObject } from '../../base/json.js';
import { plural } from '../../base/text.js';
import type { RunReport } from '../../report/run-report.js';
import { isOfOtherCommit } from '../../results/access.js';
import type { Results } from '../../results/types.js';

/** Says which tasks were compared with another commit's server, or why none were. */
export function remarkOnBase(report: RunReport, excuse: string | undefined): RunReport {
  const { baselines, context = {} } = report;
  const note = measuredNote(baselines) ?? excuse;
  return note ? { ...report, context: { ...context, notes: [...(context.notes ?? []), note] } } : report;
}

function measuredNote(baselines: readonly Results[]): string | undefined {
  const measured = baselines.filter(isOfOtherCommit);
  const count = sum(measured.map(({ tasks }) => tasks.length));
  if (count === 0) return undefined;
  const lacking = measured.length < baselines.length ? ' that the stored one lacks' : '';
  const note = `The server of ${measured[0]?.metadata.commit?.slice(0, 7)} is the baseline for ${plural(count, 'task')}${lacking}.`;
  const spent = sum(
    measured.map(({ metadata: { against } }) => (isObject(against) && Number(against.spent)) || 0),
  );
  return spent > 0 ? `${note} Measuring it cost ${dollars(spent)}.` : note;
}
