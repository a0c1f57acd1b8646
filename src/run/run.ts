import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range, sum } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { silentLog } from '../base/log.js';
import { plural } from '../base/text.js';
import type { Config } from '../config/schema.js';
import { Twins } from '../replay/twins.js';
import { isOfOtherCommit } from '../results/access.js';
import { RESULTS_NAME, writeResults } from '../results/file.js';
import { withRegrades } from '../results/regraded.js';
import type { Results, ResultsFile, ShardInfo } from '../results/types.js';
import { markAddedHints } from './added-hint.js';
import { assembleResults } from './output/assemble.js';
import { Budget } from './budget.js';
import { runIdentity } from './output/identity.js';
import { addPluginMetrics } from './output/plugin-metrics.js';
import { RerunStore } from './output/rerun-store.js';
import type { OpenRun } from './open-run.js';
import type { Progress } from './progress.js';
import { regradeBaselines } from './regrade.js';
import { Rerunner } from './schedule/rerunner.js';
import { TrialStore } from './output/trial-store.js';
import { openRunContext } from './open-context.js';
import { defaultOutputFolder, openOutputFolder } from './output/folder.js';
import { makePlan, type Plan, type PlanContext, type PlannedTask } from './plan/plan.js';
import { checkSetUp } from './preflight.js';
import type { Attempt } from './context.js';
import { runAttempts } from './schedule/schedule.js';
import { estimateLoads, splitIntoShards } from './plan/shards.js';
import { Stopper } from './schedule/stopper.js';

export interface RunOptions extends PlanContext {
  /** Replayed from, and the first one's durations balance the shards. */
  baselines?: readonly ResultsFile[];
  shard?: { index: number; count: number } | undefined;
  resume?: boolean | undefined;
  /** Called when the trials are done, while more attempts can still be made. */
  confirm?: ((run: OpenRun) => Promise<void>) | undefined;
  commit?: string | undefined;
  branch?: string | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** How long attempts get to unwind once the run is stopped, before results are written without them. */
const UNWIND_MS = 2500;

/** Runs the config's benchmark, or one shard of it, and writes results.json. The baselines come back where they now lie. */
export async function runBenchmark(
  config: Config,
  options: RunOptions,
): Promise<ResultsFile & { baselines: ResultsFile[] }> {
  const { env, log, secrets, onProgress, resume = false, baselines: given = [] } = options;
  if (config.replay.mode === 'only' && given.length === 0)
    log.warn('Replay is "only" and there is no baseline, so no attempt can use a model.');
  if (config.refusals.length > 0) throw new InputError(config.refusals.join('\n'));
  const stopper = new Stopper(options.signal, config.deadline_minutes);
  const { signal } = stopper;
  const plan = await makePlan(config, { ...options, signal }, given);
  const { tasks, shard, share } = takeShard(plan, options);
  const budget = new Budget(config.budget === undefined ? undefined : config.budget * share);
  const run = await openRunContext(config, { plan, budget, env, log, signal, secrets });
  try {
    const replayed = config.replay.mode === 'off' ? [] : given;
    await checkSetUp(run, tasks, replayed.length > 0);

    const folder = resolve(config.output_dir ?? defaultOutputFolder(resume));
    const identity = runIdentity(
      config,
      plan,
      tasks,
      replayed.map(({ results }) => results.metadata.run_id),
      run.redact,
    );
    const { journal, baselines: stored } = openOutputFolder(folder, {
      identity,
      resume,
      baselines: given,
      log,
    });
    const regraded = await regradeBaselines(run, tasks, stored);
    const baselines = stored.map((file) => ({ ...file, results: withRegrades(file.results, regraded) }));

    const store = new TrialStore(journal);
    const reruns = new RerunStore(journal);
    budget.spent = store.spent() + reruns.spent();
    const all = tasks.flatMap((task) =>
      plan.arms.flatMap((arm) => range(task.trials).map((trial): Attempt => ({ task, arm, trial }))),
    );
    const attempts = all.filter((attempt) => !store.isDone(attempt)).sort((a, b) => roundOf(a) - roundOf(b));
    const resumed =
      attempts.length < all.length ? `, ${all.length - attempts.length} of them done earlier` : '';
    log.info(
      `${plan.benchmarkName}${shard ? `, shard ${shard.index}/${shard.count}` : ''}: ${plural(tasks.length, 'task')}, ${plural(plan.arms.length, 'arm')}, ${plural(all.length, 'attempt')}${resumed}`,
    );

    // With replay off the model's replies are not reused, but the recordings still show what changed.
    const twins = new Twins(baselines, config.directory, replayed.length > 0 ? log : silentLog);
    const recorded = { baselines, twins, mayPlay: config.gate.recheck_calls !== false };
    await markAddedHints(run, recorded);
    const confirmation = options.confirm && {
      baselines: given.map(({ results }) => results.metadata.run_id ?? ''),
      sharded: (shard?.count ?? 1) > 1,
    };
    const outcome = { ...options, baselines, regraded, config, tasks, store, reruns, shard, confirmation };
    const assemble = (): Results =>
      assembleResults(run, { ...outcome, runId: journal.runId, stopped: whyStopped(stopper, budget) });
    const shared = { stopper, folder: config.disable_logs ? undefined : folder };
    const work = async (): Promise<void> => {
      const followed = replayed.length > 0 ? twins : undefined;
      await runAttempts(run, { ...shared, attempts, all, twins: followed, recorded, store, onProgress });
      if (signal.aborted) return;
      await options.confirm?.(new Rerunner(run, { ...shared, results: assemble, twins, store: reruns }));
    };
    await Promise.race([work(), unwound(signal)]);
    stopper.finish();
    journal.close();

    const results = assemble();
    addPluginMetrics(results, plan.plugins.metrics, log);
    const path = join(folder, RESULTS_NAME);
    await writeResults(path, results);
    return { path, results, baselines: [...baselines] };
  } finally {
    stopper.finish();
    await run.close();
  }
}

/** `share` is the shard's part of the whole run's work, and so of its budget. */
export function takeShard(
  plan: Plan,
  { shard, baselines }: RunOptions,
): { tasks: PlannedTask[]; shard?: ShardInfo; share: number } {
  if (!shard) return { tasks: plan.tasks, share: 1 };
  // Each shard measures its own part of another commit, so that cannot decide the split.
  const shared = baselines?.find(({ results }) => !isOfOtherCommit(results));
  const shards = splitIntoShards(estimateLoads(plan.tasks, shared?.results), shard.count);
  const { positions = [], seconds = 0 } = shards[shard.index - 1] ?? {};
  return {
    tasks: positions.flatMap((position) => plan.tasks[position] ?? []),
    shard: { ...shard, plan: plan.fingerprint, planned_tasks: plan.tasks.length, positions },
    share: seconds / sum(shards.map((each) => each.seconds)),
  };
}

/**
 * Trials go round by round, so that a short budget leaves every task with fewer trials, not some tasks with none.
 * A task with an image of its own has its trials together, since the disk cannot hold all such images.
 */
function roundOf({ task, trial }: Attempt): number {
  return task.workspace?.imageRequired ? 0 : trial;
}

function whyStopped({ stopped }: Stopper, budget: Budget): Stopper['stopped'] {
  return stopped ?? (budget.reached ? { reason: 'budget', message: budget.refusal } : undefined);
}

function unwound(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) =>
    signal.addEventListener('abort', () => resolve(sleep(UNWIND_MS, undefined, { ref: false })), {
      once: true,
    }),
  );
}
