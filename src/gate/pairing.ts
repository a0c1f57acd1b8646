import { fingerprint } from '../base/json.js';
import { isOfOtherCommit, isScored, mainArm, summaryOf, trialsOf } from '../results/access.js';
import type { Results, TaskResult, Trial, TrialRef } from '../results/types.js';
import type { Tally } from '../stats/exact-test.js';

export interface Attempt {
  trial: Trial;
  /** The baseline trial whose recording it followed. */
  twin?: Trial;
  /** It followed that recording to the end, so the model did exactly what it did before. */
  replayed: boolean;
  /** The baseline trials that are a fair comparison for it. */
  peers: Trial[];
}

/** A task that is the same in both runs, with the scored trials of each. */
export interface Pair {
  task: TaskResult;
  baseline: Trial[];
  attempts: Attempt[];
}

export interface Pairing {
  pairs: Pair[];
  /** Tasks that are the same in both runs, scored or not. */
  common: Pair[];
  /** Of those, the ones with no scored trial in the baseline. */
  unscoredInBaseline: number;
  added: string[];
  removed: string[];
  edited: string[];
  /** Edited too, but compared all the same, with another commit's server. */
  remeasured: string[];
}

interface Recorded {
  runId: string | undefined;
  fingerprint: string | undefined;
  trials: Trial[];
  ofOtherCommit: boolean;
}

export function pairTasks(current: Results, baselines: readonly Results[]): Pairing {
  const recorded = recordedById(distinctRuns(baselines));
  const { key } = mainArm(current);
  const pairing: Pairing = {
    pairs: [],
    common: [],
    unscoredInBaseline: 0,
    added: [],
    removed: [],
    edited: [],
    remeasured: [],
  };
  for (const task of current.tasks) {
    const trials = trialsOf(task, key);
    if (trials.length === 0) continue;
    const versions = recorded.get(task.instance_id);
    recorded.delete(task.instance_id);
    const same = (versions ?? []).filter(
      ({ fingerprint }) => !fingerprint || !task.fingerprint || fingerprint === task.fingerprint,
    );
    if (same.length === 0) {
      pairing[versions ? 'edited' : 'added'].push(task.instance_id);
      continue;
    }
    if (same.every(({ ofOtherCommit }) => ofOtherCommit) && versions?.some((old) => !old.ofOtherCommit))
      pairing.remeasured.push(task.instance_id);
    const pair = pairOf(task, trials, same);
    pairing.common.push(pair);
    if (pair.baseline.length === 0) pairing.unscoredInBaseline++;
    else if (pair.attempts.length > 0) pairing.pairs.push(pair);
  }
  // The rest of a shard's baseline is in the other shards.
  if ((current.metadata.shard?.count ?? 1) === 1) pairing.removed = [...recorded.keys()];
  return pairing;
}

export function tally(trials: readonly Trial[]): Tally {
  return { resolved: trials.filter((trial) => trial.resolved).length, trials: trials.length };
}

export function rateOf(trials: readonly Trial[]): number {
  return tally(trials).resolved / trials.length;
}

export function isUnchanged({ replayed, trial, twin }: Attempt): boolean {
  return replayed && trial.resolved === twin?.resolved;
}

/**
 * One run given twice is not twice the evidence. Shards share an id, and differ in their tasks. With no id, a copy is
 * known by its times and costs; files of bare grades can agree by chance, so only their readers can tell.
 */
export function distinctRuns(baselines: readonly Results[]): Results[] {
  const seen = new Set<unknown>();
  return baselines.filter((run) => {
    const identity = baselines.length > 1 ? identityOf(run) : run;
    return !seen.has(identity) && seen.add(identity);
  });
}

function identityOf(run: Results): unknown {
  const { run_id: id, shard, timestamp } = run.metadata;
  const summary = summaryOf(run, mainArm(run).key);
  if (id !== undefined) return JSON.stringify([id, shard?.index, summary?.rate]);
  const measured = timestamp ?? summary?.avg_runtime ?? summary?.avg_tokens ?? summary?.total_cost;
  return measured ? fingerprint([timestamp, run.tasks]) : run.tasks;
}

function recordedById(baselines: readonly Results[]): Map<string, Recorded[]> {
  const recorded = new Map<string, Recorded[]>();
  for (const run of baselines) {
    const { key } = mainArm(run);
    for (const task of run.tasks) {
      const trials = trialsOf(task, key);
      if (trials.length === 0) continue;
      const versions = recorded.get(task.instance_id) ?? [];
      versions.push({
        runId: run.metadata.run_id,
        fingerprint: task.fingerprint,
        trials,
        ofOtherCommit: isOfOtherCommit(run),
      });
      recorded.set(task.instance_id, versions);
    }
  }
  return recorded;
}

function pairOf(task: TaskResult, trials: readonly Trial[], versions: readonly Recorded[]): Pair {
  const find = (ref: TrialRef): Trial | undefined => {
    const trial = versions.find(({ runId }) => runId === ref.run_id)?.trials[ref.trial];
    return trial && isScored(trial) ? trial : undefined;
  };
  // A baseline trial that only replayed another baseline's is the same sample, not a repeat.
  const original = (trial: Trial): Trial => {
    let first = trial;
    for (let hops = 1; hops < versions.length; hops++) {
      const twin = first.replay && !first.replay.divergence ? find(first.replay.twin) : undefined;
      if (twin?.resolved !== first.resolved) break;
      first = twin;
    }
    return first;
  };
  const originals = (some: readonly Trial[]): Trial[] => [...new Set(some.map(original))];
  const baseline = originals(versions.flatMap((version) => version.trials).filter(isScored));
  const attempts = trials.filter(isScored).map((trial): Attempt => {
    const { replay } = trial;
    const followed = replay && find(replay.twin);
    if (!followed) return { trial, replayed: false, peers: baseline };
    const twin = original(followed);
    if (!replay.divergence) return { trial, twin, replayed: true, peers: [twin] };
    const peers = replay.peers
      ? originals([twin, ...replay.peers.flatMap((ref) => find(ref) ?? [])])
      : baseline;
    return { trial, twin, replayed: false, peers };
  });
  return { task, baseline, attempts };
}
