import { groupBy } from '../base/collections.js';
import { clip, listSome, plural } from '../base/text.js';
import { mainArm, solutionSource } from '../results/access.js';
import type { Results, Trial } from '../results/types.js';
import { confirmedFailures, doubts, passedAgain } from './confirm/findings.js';
import { historyBefore, recentTrend } from './history-trend.js';
import type { Difference, Outcome, TaskChange, UsageRegression, Verdict } from './verdict.js';
import { dollars, duration, percent, points, pValue, whole } from '../base/figures.js';
import type { Attempt, Pair, Pairing } from './pairing.js';
import { countFlips, ROUNDING } from './score.js';

export type Measures = Omit<Verdict, 'outcome' | 'overall_status' | 'summary' | 'warnings' | 'arm' | 'arms'>;

export interface Evidence extends Measures {
  current: Results;
  baselines: readonly Results[];
  /** Every trial of the judged arm. */
  trials: readonly Trial[];
  pairing: Pairing;
  /** What was found of the server itself, whatever the grades. */
  ofServer: readonly Finding[];
}

export interface Finding {
  outcome: Outcome;
  reason: string;
  /** What to accept it by, where its words change from run to run. */
  losses?: string[];
}

/** Everything that bears on the verdict, gravest first. The first finding is the verdict. */
export function findingsOf(evidence: Evidence): [Finding, ...Finding[]] {
  const as = (outcome: Outcome, reasons: Iterable<string>): Finding[] =>
    [...reasons].map((reason) => ({ outcome, reason }));
  const ofServer = (outcome: Outcome): Finding[] =>
    evidence.ofServer.filter((found) => found.outcome === outcome);
  const [first, ...rest] = [
    ...as('fail', failures(evidence)),
    ...ofServer('fail'),
    ...as('unmeasured', gaps(evidence)),
    ...as('no_baseline', evidence.baselines.length === 0 ? firstRun(evidence) : []),
    ...ofServer('warn'),
    ...as('warn', concerns(evidence)),
  ];
  return [first ?? { outcome: 'pass', reason: passReason(evidence) }, ...rest];
}

function* failures(evidence: Evidence): Generator<string> {
  const { current, settings, pairing, score_regression: score, task_regressions: lost } = evidence;
  const arm = mainArm(current);
  const gold = solutionSource(arm) === 'reference';
  if (arm.server_failure !== undefined) {
    yield 'The server did not start.';
    return;
  }
  const confirmed = settings.method === 'paired' ? lost.filter(isLostOnReplay).length : 0;
  const tasks = plural(pairing.pairs.length, 'task');
  if (evidence.confirmation) yield* confirmedFailures(evidence.confirmation, pairing.pairs.length);
  if (score.detected && settings.method === 'flips') {
    yield `${whole(countFlips(pairing.pairs))} of ${tasks} went from resolved to unresolved, more than the ${percent(settings.threshold)} allowed.`;
  } else if (confirmed > 0 && (gold || !score.detected || confirmed === lost.length)) {
    const why = gold ? 'with the reference solution' : "with the model's replies unchanged";
    yield `${whole(confirmed)} of ${tasks} passed before and now ${confirmed === 1 ? 'fails' : 'fail'} ${why}.`;
  } else if (score.detected && evidence.confirmation?.rate.looks !== 2) {
    yield `The resolution rate fell from ${percent(score.baseline_rate)} to ${percent(score.current_rate)} on ${tasks}, more than chance explains (${pValue(score.p_value)}).`;
  }
}

/** No model was asked anew, so a second run was enough to confirm it. */
function isLostOnReplay(task: TaskChange): boolean {
  return task.confirmed && task.failures_in_a_row === undefined;
}

function* gaps({
  current,
  baselines,
  settings,
  pairing,
  attempts,
  comparability,
}: Evidence): Generator<string> {
  const { shard, stopped } = current.metadata;
  const tooMany = (part: number, all: number): boolean => part / all > settings.max_unscored + ROUNDING;
  if (mainArm(current).server_failure !== undefined) return;
  if (shard && shard.count > 1)
    yield `This is shard ${shard.index} of ${shard.count} alone; join the shards with "mcpbr merge" first.`;
  if (stopped?.reason === 'interrupted') yield 'The run was interrupted.';
  if (attempts.total === 0) yield 'The run has no tasks.';
  else if (attempts.unscored === attempts.total)
    yield attempts.total === 1
      ? 'The only attempt was not scored.'
      : `None of the ${plural(attempts.total, 'attempt')} was scored.`;
  else if (tooMany(attempts.unscored, attempts.total))
    yield `${whole(attempts.unscored)} of ${plural(attempts.total, 'attempt')} went unscored, more than the ${percent(settings.max_unscored)} allowed.`;
  if (baselines.length === 0 || attempts.unscored === attempts.total) return;
  const blocking = comparability.differences.find(({ effect }) => effect === 'blocks');
  if (blocking) yield `The runs cannot be compared: ${changed(blocking)}.`;
  else if (pairing.added.length > 0 && lacksShards(baselines))
    yield 'The baseline is only some shards of a run; join them all with "mcpbr merge" first.';
  else if (pairing.common.length === 0) yield 'This run and the baseline have no unchanged task in common.';
  else if (tooMany(pairing.unscoredInBaseline, pairing.common.length))
    yield `The baseline has no score for ${whole(pairing.unscoredInBaseline)} of the ${plural(pairing.common.length, 'task')} in common; make a new one.`;
  else if (pairing.pairs.length === 0) yield 'No task was scored in both this run and the baseline.';
}

function lacksShards(baselines: readonly Results[]): boolean {
  const shards = baselines.flatMap(({ metadata }) => metadata.shard ?? []);
  return [...groupBy(shards, ({ plan, count }) => `${plan} ${count}`).values()].some(
    (run) => new Set(run.map(({ index }) => index)).size < run[0].count,
  );
}

function* firstRun({ attempts, trials, current }: Evidence): Generator<string> {
  const scored = attempts.total - attempts.unscored;
  if (scored === 0 || mainArm(current).server_failure !== undefined) return;
  const resolved = trials.filter((trial) => trial.resolved).length;
  const unit = attempts.total === current.tasks.length ? 'task' : 'attempt';
  yield `${whole(resolved)} of ${plural(scored, unit)} resolved (${percent(resolved / scored)}), with nothing to compare against.`;
}

function* concerns(evidence: Evidence): Generator<string> {
  const { current, baselines, trials, comparability, settings } = evidence;
  if (mainArm(current).server_failure !== undefined) return;
  if (evidence.confirmation) yield* doubts(evidence.confirmation, current, settings.threshold);
  yield* lostTasks(evidence);
  yield* rises(evidence);
  const flaky = trials.filter((trial) => trial.confirmed === false).length;
  if (flaky > 0)
    yield `${plural(flaky, 'attempt')} failed and then passed when run again: a grader or a tool is flaky.`;
  const { replay, stopped } = current.metadata;
  const notRun = trials.filter(
    (trial) => trial.status === 'skipped' && (trial.replay?.divergence ?? replay?.mode === 'only'),
  ).length;
  if (stopped && stopped.reason !== 'interrupted')
    yield `The run stopped early: ${clip(stopped.message, 300)}`;
  else if (notRun > 0)
    yield `${plural(notRun, 'attempt')} could not be replayed to the end and ${notRun === 1 ? 'was' : 'were'} not run.`;
  if (comparability.paired === 0) return;
  const warned = comparability.differences.filter(({ effect }) => effect === 'warns');
  const loosened = warned.filter(({ setting }) => setting.startsWith('gate.'));
  const others = warned.filter((difference) => !loosened.includes(difference));
  if (loosened.length > 0) yield `The gate is looser than in the baseline: ${changes(loosened)}.`;
  if (others.length > 0) yield `The set-up differs from the baseline's: ${changes(others)}.`;
  for (const kind of ['removed', 'edited'] as const) {
    const { length } = comparability[kind];
    if (length > 0)
      yield `${plural(length, 'task')} ${length === 1 ? 'was' : 'were'} ${kind}, and so not compared.`;
  }
  // It may have been edited to pass.
  const edited = evidence.pairing.remeasured.map((id) => clip(id, 60));
  if (edited.length > 0)
    yield `${plural(edited.length, 'task')} ${edited.length === 1 ? 'was' : 'were'} edited: ${listSome(edited)}.`;
  const eased = evidence.pairing.pairs.filter(hasFewerChecks).map(({ task }) => clip(task.instance_id, 60));
  if (eased.length > 0)
    yield `${plural(eased.length, 'task')} passed on fewer checks than the baseline made: ${listSome(eased, 3)}.`;
  if (baselines.some((baseline) => mainArm(baseline).server_failure !== undefined))
    yield "The baseline's server did not start, so it sets no bar.";
  const { decline, rates } = recentTrend(historyBefore(current, baselines), settings.threshold);
  if (decline)
    yield `Before this change, the rate slid from ${percent(decline.from)} to ${percent(decline.to)} over ${rates.length} runs.`;
}

/** An added `evaluation_type` turns other graders off and keeps the fingerprint. A lone grader lists no checks. */
function hasFewerChecks({ baseline, attempts }: Pair): boolean {
  const count = ({ checks }: Trial): number => checks?.length ?? 1;
  return attempts.some(({ trial }) => trial.resolved && baseline.some((old) => count(old) > count(trial)));
}

function* lostTasks(evidence: Evidence): Generator<string> {
  const { score_regression: score, settings, pairing, task_regressions: regressions } = evidence;
  if (score.detected || (settings.method === 'paired' && regressions.some((task) => task.confirmed))) return;
  // Confirmation speaks for the attempts that asked the model.
  const isSettled = ({ trial, replayed }: Attempt): boolean =>
    trial.resolved || trial.confirmed === false || (evidence.confirmation !== undefined && !replayed);
  const settled = new Set(
    pairing.pairs.filter(({ attempts }) => attempts.every(isSettled)).map(({ task }) => task.instance_id),
  );
  const lost = regressions.filter((task) => !task.flaky && !settled.has(task.instance_id)).length;
  if (lost === 0) return;
  const gained = evidence.task_improvements.length;
  const counts = `${whole(lost)} of ${plural(pairing.pairs.length, 'task')} regressed${gained > 0 ? ` and ${whole(gained)} improved` : ''}`;
  if (settings.method === 'flips') yield `${counts}, within the ${percent(settings.threshold)} allowed.`;
  else if (score.significant && score.delta < 0)
    yield `${counts}: a real drop of ${points(score.delta)} (${pValue(score.p_value)}), but within the ${points(settings.threshold)} allowed.`;
  else if (score.delta < 0) yield `${counts}, which may be chance (${pValue(score.p_value)}).`;
  else yield `${counts}; the rate as a whole did not fall.`;
}

function* rises({
  cost_regression: cost,
  token_regression: tokens,
  latency_regression: time,
}: Evidence): Generator<string> {
  const rose = ({ delta_pct: by }: UsageRegression): string => (by === null ? 'rose' : `rose ${whole(by)}%`);
  if (cost.detected)
    yield `Cost ${rose(cost)}, from ${dollars(cost.baseline_cost)} to ${dollars(cost.current_cost)} a run.`;
  if (tokens.detected)
    yield `Tokens ${rose(tokens)}, from ${whole(tokens.baseline_avg ?? 0)} to ${whole(tokens.current_avg ?? 0)} a task.`;
  if (time.detected)
    yield `Time ${rose(time)}, from ${duration(time.baseline_avg ?? 0)} to ${duration(time.current_avg ?? 0)} a task.`;
}

function passReason({ score_regression: score, attempts, pairing, confirmation }: Evidence): string {
  const tasks = plural(pairing.pairs.length, 'task');
  const rate = percent(score.current_rate);
  if (attempts.unchanged === attempts.total)
    return `${tasks} replayed exactly as in the baseline, with the same grades (${rate} resolved).`;
  if (score.delta === 0) return `${rate} of ${tasks} resolved, the same as the baseline.`;
  const against = `${rate} of ${tasks} resolved, against ${percent(score.baseline_rate)} in the baseline`;
  if (score.delta > 0) return `${against}.`;
  if (confirmation) return `${against}; ${passedAgain(confirmation) ?? 'chance explains the difference'}.`;
  return `${against}; only tasks that were already flaky did worse.`;
}

function changes(differences: readonly Difference[]): string {
  const more = differences.length > 2 ? `; and ${differences.length - 2} more` : '';
  return differences.slice(0, 2).map(changed).join('; ') + more;
}

function changed({ setting, baseline, current }: Difference): string {
  const name = clip(setting, 60);
  return Math.max(baseline.length, current.length) > 60
    ? `${name} changed`
    : `${name} changed from ${baseline} to ${current}`;
}
