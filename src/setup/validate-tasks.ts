import pLimit from 'p-limit';
import type { Agent } from '../agents/types.js';
import { InputError } from '../base/errors.js';
import type { Config } from '../config/schema.js';
import { Twins } from '../replay/twins.js';
import { isScored } from '../results/access.js';
import { readRuns } from '../results/run-folder.js';
import type { Trial } from '../results/types.js';
import { Budget } from '../run/budget.js';
import { openRunContext } from '../run/open-context.js';
import { makePlan, type Plan, type PlanContext } from '../run/plan/plan.js';
import { checkSetUp, startFirstServers } from '../run/preflight.js';
import { mutate, type Mutation } from './mutate/mutate.js';
import { play } from './play.js';

export interface TaskFinding {
  instance_id: string;
  source?: { file: string; line: number } | undefined;
  /** `no_reference` fails untouched, as it should, but has no solution to try. */
  finding: 'sound' | 'no_reference' | 'passes_untouched' | 'reference_fails' | 'fault' | 'needs_judge';
  detail?: string | undefined;
  /** What a reference solution that fails answered. */
  reply?: string | undefined;
}

export interface Validation extends Partial<Mutation> {
  tasks: TaskFinding[];
}

export interface ValidateOptions extends PlanContext {
  /** Also break each tool in turn. No model is asked, not even a judge. */
  mutate?: boolean | undefined;
  /** Runs whose recorded calls stand in for a reference solution. */
  baselines?: readonly string[] | undefined;
}

export const idleAgent: Agent = () => Promise.resolve({ submission: { answer: '', calls: [] } });

/** Shows for each task that it fails when nothing is done, and passes with its reference solution. */
export async function validateTasks(given: Config, context: ValidateOptions): Promise<Validation> {
  if (given.refusals.length > 0) throw new InputError(given.refusals.join('\n'));
  const config: Config = { ...given, agent_harness: 'gold' };
  const baselines = await readRuns(context.baselines ?? []);
  const whole = await makePlan(config, context);
  const plan = context.mutate ? withoutJudges(whole) : whole;
  if (context.mutate && !plan.arms[0]?.servers.some((server) => !server.setup_only))
    throw new InputError(
      "--mutate breaks a server's tools, and the config starts no server. Set mcp_server.",
    );
  const run = await openRunContext(config, { ...context, plan, budget: new Budget(config.budget) });
  try {
    await checkSetUp(run, plan.tasks, false);
    let done = 0;
    const jobs = plan.arms.slice(0, 1).flatMap((arm) => plan.tasks.map((task) => ({ task, arm, trial: 0 })));
    // Only to learn which of the tools that the tasks name are there.
    for (const resources of (await startFirstServers(run, jobs)).values()) await resources.close();
    const tasks = await pLimit(config.max_concurrent).map(
      jobs,
      async (attempt, index): Promise<TaskFinding> => {
        const judged = judge(await play(run, attempt, idleAgent), await play(run, attempt));
        // With its rubric left out, such a task has not been tried at all.
        if (context.mutate && whole.tasks[index]?.judges && judged.finding === 'passes_untouched')
          judged.finding = 'needs_judge';
        context.log.progress('Tasks', ++done, jobs.length);
        return { instance_id: attempt.task.id, source: attempt.task.source, ...judged };
      },
    );
    if (!context.mutate) return { tasks };
    const twins = baselines.length > 0 ? new Twins(baselines, config.directory, context.log) : undefined;
    return { tasks, ...(await mutate(run, jobs, twins)) };
  } finally {
    await run.close();
  }
}

function withoutJudges(plan: Plan): Plan {
  const { benchmark, tasks } = plan;
  return {
    ...plan,
    tasks: tasks.map(({ judges, ...task }) => task),
    benchmark: Object.assign(Object.create(benchmark) as Plan['benchmark'], {
      grade: (task, submission, context) =>
        benchmark.grade(task, submission, { ...context, withoutJudge: true }),
    } satisfies Pick<Plan['benchmark'], 'grade'>),
  };
}

function judge(untouched: Trial, gold: Trial): Pick<TaskFinding, 'finding' | 'detail' | 'reply'> {
  if (untouched.resolved) return { finding: 'passes_untouched' };
  const broken = isScored(untouched) ? (gold.status === 'error' ? gold : undefined) : untouched;
  if (broken) return { finding: 'fault', detail: broken.error };
  if (gold.status === 'skipped') return { finding: 'no_reference' };
  return gold.resolved
    ? { finding: 'sound' }
    : { finding: 'reference_fails', detail: gold.error, reply: gold.answer };
}
