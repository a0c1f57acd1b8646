import { AGENTS } from '../../agents/registry.js';
import { refusal } from '../../agents/tools/output.js';
import type { Agent, Session } from '../../agents/types.js';
import { isScored } from '../../results/access.js';
import { InputError } from '../../base/errors.js';
import type { JsonObject } from '../../base/json.js';
import type { Config } from '../../config/schema.js';
import type { Tool } from '../../mcp/types.js';
import type { Model } from '../../models/types.js';
import type { Trial } from '../../results/types.js';
import { AttemptResources } from '../../run/attempt/resources.js';
import { tryOnce } from '../../run/attempt/try-once.js';
import { Budget, type Spending } from '../../run/budget.js';
import type { Attempt } from '../../run/context.js';
import { openRunContext } from '../../run/open-context.js';
import { buildArms } from '../../run/plan/arms.js';
import { openModels } from '../../run/plan/models.js';
import type { PlanContext } from '../../run/plan/plan.js';
import { chooseWording } from '../../run/plan/wording.js';
import { custom } from '../../tasks/benchmark.js';
import { isTool } from '../../tasks/call-matching.js';
import { toTask } from '../../tasks/task.js';
import { idleAgent } from '../validate-tasks.js';

/** `reference` plays the task's calls, and `unaided` is the model with no server. */
export type Player = 'idle' | 'reference' | 'model' | 'unaided';

export interface DraftRun {
  /** Held to the budget. */
  model: Model;
  spending: Spending;
  /** Throws unless requests can be held to the budget. */
  requirePrice(): void;
  /** Whether the server marks it read-only, or the user allowed it. */
  mayCall(tool: Tool): boolean;
  /** Servers to look around in. */
  openSession(): Promise<Session>;
  /** One attempt on fresh servers, as a run would make it. Rejects where it could not be scored. */
  play(task: JsonObject, player: Player): Promise<Trial>;
  close(): Promise<void>;
}

export function isReadOnly({ origin, readOnly }: Tool): boolean {
  // The tools without an origin read resources and prompts.
  return readOnly === true || !origin;
}

/** A run with no tasks yet. `allowed` are names or globs of the tools that may be called though they may write. */
export async function openDraftRun(
  given: Config,
  allowed: readonly string[],
  context: PlanContext,
): Promise<DraftRun> {
  if (given.refusals.length > 0) throw new InputError(given.refusals.join('\n'));
  const config: Config = { ...given, agent_harness: 'builtin', strategy: [{}] };
  const { models, plugins } = await openModels(config, context);
  const [arm] = await buildArms(config, 'tested', models);
  if (!arm || arm.servers.length === 0)
    throw new InputError('The config names no server to write tasks for. Add `mcp_server`.');
  const plan = {
    benchmarkName: 'custom',
    benchmark: custom,
    tasks: [],
    arms: [arm],
    models,
    plugins,
    wording: chooseWording([], []),
    fingerprint: '',
  };
  const budget = new Budget(config.budget);
  const run = await openRunContext(config, { ...context, plan, budget });

  const attemptAt = (value: JsonObject): Attempt => ({
    task: { ...toTask({ value, file: 'task', line: 1 }), fingerprint: '', trials: 1 },
    arm,
    trial: 0,
    freshServer: true,
  });
  const looking = new AttemptResources(run, attemptAt({ id: 'generate', question: '-', answer: '-' }));
  const spending: Spending = { spent: 0, liveCalls: 0 };
  const model = budget.meter(await models.named(arm.modelName), spending);
  const mayCall = (tool: Tool): boolean =>
    isReadOnly(tool) || allowed.some((name) => isTool(tool.label, name));
  return {
    model,
    spending,
    mayCall,
    requirePrice: () => budget.requirePrice(model),
    openSession: () => looking.openSession(),
    async play(value, player) {
      const attempt = { ...attemptAt(value), ...(player === 'unaided' && { arm: { ...arm, servers: [] } }) };
      const kind = player === 'reference' ? AGENTS.gold : AGENTS.builtin;
      const reference = await run.plan.benchmark.reference?.(attempt.task);
      const agent =
        player === 'idle'
          ? idleAgent
          : await kind.create(config, { reference: () => reference, predictions: [], hasServer: true });
      const options = {
        agent: restricted(agent, mayCall),
        recording: undefined,
        replayOnly: false,
        spending,
      };
      const { trial, fault } = await tryOnce(run, attempt, options);
      if (!isScored(trial)) throw fault;
      return trial;
    },
    async close() {
      await looking.close();
      await run.close();
    },
  };
}

/** The agent sees every tool, as it will in a run, but reaches only those that may be called. */
function restricted(agent: Agent, mayCall: (tool: Tool) => boolean): Agent {
  const guard = (tool: Tool): Tool =>
    mayCall(tool)
      ? tool
      : { ...tool, call: () => Promise.resolve(refusal('This tool may not be used here.')) };
  return (context) =>
    agent({
      ...context,
      async openSession() {
        const session = await context.openSession();
        const tools = session.tools.bind(session);
        // The attempt knows its session by identity, so it is changed in place.
        return Object.assign(session, { tools: async () => (await tools()).map(guard) });
      },
    });
}
