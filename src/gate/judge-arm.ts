import { sum } from '../base/collections.js';
import { isScored, mainArm, solutionSource, trialsOf } from '../results/access.js';
import type { ArmInfo, GateSettings, Results, Trial } from '../results/types.js';
import type { GatedArm } from './arms.js';
import { blameOf } from './confirm/blame.js';
import { afterConfirmation, confirmationOf, weighArm } from './confirm/confirmation.js';
import { confirmableDrop } from './confirm/sensitivity.js';
import type { Terms } from './confirm/rule.js';
import { findDifferences } from './differences.js';
import { findingsOf, type Finding, type Measures } from './findings.js';
import { isUnchanged, pairTasks, tally, type Pair, type Pairing } from './pairing.js';
import { changedTasks, compareScores } from './score.js';
import { detectableDrop } from './sensitivity.js';
import { examineServer } from './server/findings.js';
import { compareUsage } from './usage.js';
import { taskLoss, type Difference } from './verdict.js';

export interface Judgement {
  arm: ArmInfo;
  measures: Measures;
  /** Gravest first. */
  findings: [Finding, ...Finding[]];
  losses: string[];
}

/** Measures one arm against its baselines. `ofRun` are the differences that belong to no one arm. */
export function judgeArm(
  gated: GatedArm,
  ofRun: readonly Difference[] = [],
  excused: ReadonlySet<string> = new Set(),
): Judgement {
  const { arm, current, baselines, settings } = gated;
  const trials = current.tasks.flatMap((task) => withinReach(trialsOf(task, arm.key), current));
  const { pairing, differences, comparable } = pairArm(gated, ofRun);
  const { pairs, added, removed, edited } = pairing;
  const gold = [current, ...baselines].every((run) => solutionSource(mainArm(run)) === 'reference');
  const { regressions, improvements } = changedTasks(pairs, gold);
  const server = examineServer(current, comparable ? baselines : [], pairing);
  const score = compareScores(pairs, settings);
  const weighed = weighArm(gated, pairs);
  const confirmation = weighed && confirmationOf(weighed, arm.key);
  const measures: Measures = {
    settings,
    score_regression: confirmation ? { ...score, detected: confirmation.rate.state === 'fell' } : score,
    ...compareUsage(pairs, current, baselines),
    task_regressions: confirmation ? afterConfirmation(regressions, confirmation) : regressions,
    task_improvements: improvements,
    ...(server.faults.length > 0 && { tool_faults: server.faults }),
    ...(confirmation && { confirmation, blame: blameOf(current.tasks, arm.key) }),
    detectable_drop: smallestCaught(pairs, settings, gold && !trials.some(askedModel), weighed?.terms),
    comparability: { paired: pairs.length, added, removed, edited, differences },
    attempts: {
      total: trials.length,
      unscored: trials.filter((trial) => !isScored(trial)).length,
      unchanged: sum(pairs.map(({ attempts }) => attempts.filter(isUnchanged).length)),
    },
  };
  const lossesOf = ({ losses, reason }: Finding): string[] => losses ?? [reason];
  const ofServer = server.findings.filter((found) => !lossesOf(found).every((loss) => excused.has(loss)));
  return {
    arm,
    measures,
    findings: findingsOf({ ...measures, current, baselines, trials, pairing, ofServer }),
    losses: [
      ...measures.task_regressions.map(({ instance_id: id }) => taskLoss(id)),
      ...(comparable ? server.findings.flatMap(lossesOf) : []),
    ],
  };
}

/** The tasks that the arm is compared on: none where a difference blocks that. */
export function pairArm(
  { current, baselines }: GatedArm,
  ofRun: readonly Difference[] = [],
): { pairing: Pairing; differences: Difference[]; comparable: boolean } {
  const differences = [...ofRun, ...findDifferences(current, baselines)];
  const comparable = baselines.length > 0 && differences.every(({ effect }) => effect !== 'blocks');
  const pairing = comparable
    ? pairTasks(current, baselines)
    : { pairs: [], common: [], unscoredInBaseline: 0, added: [], removed: [], edited: [], remeasured: [] };
  return { pairing, differences, comparable };
}

/** Trials go round by round, so a task that the money or time reached has fewer trials, not gaps. */
function withinReach(trials: Trial[], { metadata: { stopped } }: Results): Trial[] {
  const ranOut = stopped?.reason === 'budget' || stopped?.reason === 'deadline';
  return ranOut && trials.some(isScored) ? trials.filter(({ status }) => status !== 'skipped') : trials;
}

function askedModel({ live_calls: live, replay }: Trial): boolean {
  return Boolean(live) || Boolean(replay?.replayed_calls);
}

function smallestCaught(
  pairs: readonly Pair[],
  settings: GateSettings,
  noiseless: boolean,
  confirming: Terms | undefined,
): number | null {
  const tasks = pairs.map(({ baseline, attempts }) => ({
    baseline: tally(baseline),
    trials: attempts.length,
  }));
  if (confirming) return confirmableDrop(tasks, confirming);
  if (!noiseless || settings.method !== 'paired') return detectableDrop(tasks, settings);
  return tasks.some(({ baseline }) => baseline.resolved === baseline.trials) ? 1 / tasks.length : null;
}
