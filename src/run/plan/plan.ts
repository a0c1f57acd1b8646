import { AGENTS } from '../../agents/registry.js';
import type { Prediction } from '../../agents/types.js';
import type { Environment } from '../../base/environment.js';
import { InputError } from '../../base/errors.js';
import { shownPath } from '../../base/files.js';
import { fingerprint } from '../../base/json.js';
import { LIMITS } from '../../base/limits.js';
import type { Log } from '../../base/log.js';
import type { Secrets } from '../../base/secrets.js';
import { listSome, plural } from '../../base/text.js';
import { openBenchmark } from '../../benchmarks/registry.js';
import type { Benchmark, Task } from '../../tasks/types.js';
import type { AgentSettings, Config } from '../../config/schema.js';
import { canonicalTaskId } from '../../datasets/task-id.js';
import type { ResultsFile } from '../../results/types.js';
import type { SandboxSpec } from '../../sandbox/types.js';
import { buildArms, type Arm, type ArmChoice } from './arms.js';
import { openModels, type Models } from './models.js';
import { asBaselinesChecked } from './old-checks.js';
import type { Plugin } from './plugins.js';
import { selectTasks } from './select.js';
import { chooseWording } from './wording.js';

/** The Python tool's default, which its configs rely on. */
export const DEFAULT_BENCHMARK = 'swe-bench-verified';

export interface PlannedTask extends Task {
  fingerprint: string;
  trials: number;
  predictions?: Prediction[];
}

/** All that a run will do, before it is split into shards. It is the same on every machine. */
export interface Plan {
  benchmarkName: string;
  benchmark: Benchmark;
  tasks: PlannedTask[];
  arms: Arm[];
  models: Models;
  plugins: Required<Plugin>;
  /** Of our prompts, for the attempts that follow no recording. */
  wording: number;
  fingerprint: string;
}

export interface PlanContext {
  arms?: ArmChoice | undefined;
  env: Environment;
  log: Log;
  secrets: Secrets;
  signal: AbortSignal;
}

export async function makePlan(
  config: Config,
  { arms: choice = 'all', env, log, secrets, signal }: PlanContext,
  baselines: readonly ResultsFile[] = [],
): Promise<Plan> {
  const benchmarkName = config.benchmark ?? DEFAULT_BENCHMARK;
  if (!config.benchmark)
    log.notice(`The config names no tasks or benchmark, so this is ${DEFAULT_BENCHMARK}.`);
  if (config.tasks.length > 0 && benchmarkName !== 'custom')
    log.notice(`The config's tasks are not used, because the benchmark is ${benchmarkName}.`);
  const { models, plugins } = await openModels(config, { env, log });
  const arms = await buildArms(config, choice, models);
  const benchmark = await openBenchmark(benchmarkName, plugins.benchmarks);
  const loaded = await benchmark.load({
    dataset: config.dataset,
    subset: config.dataset_subset,
    split: config.dataset_split,
    revision: config.dataset_revision,
    tasks: config.tasks,
    definition: config.custom_benchmark_definition,
    options: config.benchmark_options,
    directory: config.directory,
    mayUseHost: config.sandbox.type === 'local',
    env,
    log,
    signal,
  });
  checkTasks(loaded, benchmarkName);

  const predictions = await loadPredictions(config, loaded, log);
  const predictionsOf = (task: Task): Prediction[] | undefined => predictions?.get(canonicalTaskId(task.id));
  // As the official harnesses do. The user's own tasks, and those asked for by id, are all expected.
  const onlyPredicted = predictions && benchmarkName !== 'custom' && config.task_ids.length === 0;
  const offered = onlyPredicted ? loaded.filter(predictionsOf) : loaded;
  if (offered.length < loaded.length)
    log.notice(
      `The predictions cover ${offered.length} of the ${plural(loaded.length, 'task')}; only those are run.`,
    );

  const tasks = selectTasks(offered, config).map((task): PlannedTask => {
    const own = predictionsOf(task);
    return {
      ...task,
      // These two go into file names and results as they are.
      id: secrets.redact(task.id),
      category: task.category && secrets.redact(task.category),
      fingerprint: taskFingerprint(task),
      trials: predictions ? (own?.length ?? 1) : config.trials,
      predictions: own,
    };
  });
  const earlier = baselines.map(({ results }) => results);
  const outline = [
    benchmarkName,
    arms.map(({ info }) => info),
    tasks.map((task) => [task.fingerprint, task.trials, task.predictions]),
  ];
  return {
    benchmarkName,
    benchmark,
    tasks: asBaselinesChecked(benchmark, tasks, earlier, log),
    arms,
    models,
    plugins,
    wording: chooseWording(tasks, earlier),
    fingerprint: fingerprint(outline),
  };
}

/** Leaves out labels, and places on this machine. Stored baselines depend on it staying as it is. */
function taskFingerprint(task: Task): string {
  const { source, origin, difficulty, category, tags, filtersBySubstring, fields, ...rest } = task;
  const { fingerprinted, ...substance } = rest;
  const portable = (spec: SandboxSpec | undefined): unknown =>
    spec?.readOnlyMounts ? { ...spec, readOnlyMounts: Object.keys(spec.readOnlyMounts) } : spec;
  return fingerprint({
    ...substance,
    ...fingerprinted,
    workspace: portable(task.workspace),
    gradingSandbox: portable(task.gradingSandbox),
  });
}

/** A plugin's benchmark is checked here too. */
function checkTasks(tasks: readonly Task[], benchmark: string): void {
  if (!Array.isArray(tasks) || tasks.length === 0)
    throw new InputError(`The benchmark ${benchmark} gave no tasks. Check its task file or data set.`);
  if (tasks.length > LIMITS.tasks)
    throw new InputError(
      `The benchmark ${benchmark} has ${tasks.length} tasks, and the limit is ${LIMITS.tasks}. Split it.`,
    );
  const seen = new Set<string>();
  for (const { id, statement, source } of tasks as Task[]) {
    const where = (): string =>
      source ? `${shownPath(source.file)}:${source.line}` : `The benchmark ${benchmark}`;
    if (typeof id !== 'string' || typeof statement !== 'string')
      throw new InputError(`${where()}: each task needs an "id" and a "statement" as text.`);
    if (seen.has(id)) throw new InputError(`${where()}: the id "${id}" is used twice. Rename one.`);
    seen.add(id);
  }
}

async function loadPredictions(
  settings: AgentSettings,
  tasks: readonly Task[],
  log: Log,
): Promise<Map<string, Prediction[]> | undefined> {
  const predictions = await AGENTS[settings.agent_harness].loadPredictions?.(settings);
  if (!predictions) return undefined;
  const ids = new Set(tasks.map(({ id }) => canonicalTaskId(id)));
  const strays = [...predictions.keys()].filter((id) => !ids.has(id));
  if (strays.length === predictions.size) {
    throw new InputError(
      `${shownPath(settings.predictions ?? '')}: no row is for a task of this benchmark. Its ids look like ${listSome([...ids], 2)}; the file has ${listSome(strays, 2) || 'none'}.`,
    );
  }
  if (strays.length > 0)
    log.notice(`Predictions for tasks that this benchmark lacks are left out: ${listSome(strays)}.`);
  return predictions;
}
