import { AGENTS } from '../agents/registry.js';
import { BUILTIN_LABELS, isBuiltinName } from '../agents/tools/index.js';
import type { Secrets } from '../base/secrets.js';
import type { AgentSettings, Config, RunSettings } from '../config/schema.js';
import { serverCalled, type ServerConfig } from '../config/servers.js';
import { mayReuse, obstacleToReuse } from '../mcp/reuse.js';
import type { ServerPool } from '../mcp/types.js';
import { Masks } from '../replay/masks.js';
import { jobStart } from '../replay/moments.js';
import { lazyEngine } from '../sandbox/lazy-engine.js';
import { abandonedWorkspaceDirs, removeWorkspaceDir } from '../sandbox/workspace-dir.js';
import type { Arm } from './plan/arms.js';
import type { RunContext } from './context.js';

/** Hands each part its settings. `close` ends every server and sandbox still there, all at once. */
export async function openRunContext(
  settings: AgentSettings & RunSettings & Pick<Config, 'file'>,
  {
    secrets,
    ...parts
  }: Pick<RunContext, 'plan' | 'budget' | 'env' | 'log' | 'signal'> & { secrets: Secrets },
): Promise<RunContext & { close(): Promise<void> }> {
  const { plan, env, log, signal } = parts;
  const { redact } = secrets;
  const keepSecret = (token: string | undefined): void => secrets.add(token);
  const pools = new Map<Arm, ServerPool>();
  const reservedLabels = plan.tasks.some((task) => task.workspace) ? BUILTIN_LABELS : [];
  for (const arm of plan.arms.filter(({ servers }) => servers.length > 0)) {
    const { openServers } = await import('../mcp/pool.js');
    pools.set(arm, openServers(arm.servers, { env, log, redact, keepSecret, reservedLabels }));
    for (const server of arm.servers.filter(({ reuse }) => reuse !== 'never')) {
      const obstacle = whyNotReused(server, arm.servers, settings.agent_harness);
      if (obstacle)
        log.notice(`reuse: each attempt gets a fresh ${serverCalled(server.name)}, since ${obstacle}.`);
    }
    const unknown = arm.servers
      .flatMap((server) => server.disallowed_native_tools)
      .filter((name) => !isBuiltinName(name));
    if (unknown.length > 0)
      log.notice(
        `disallowed_native_tools: the agent has no ${unknown.join(', ')}. Its own tools are ${BUILTIN_LABELS.join(' and ')}.`,
      );
  }
  // Servers get workspaces even where no engine is opened, which is what sweeps otherwise.
  if (pools.size > 0) await Promise.allSettled((await abandonedWorkspaceDirs(env)).map(removeWorkspaceDir));
  const closings: Promise<unknown>[] = [];
  const { engine, closeEngine } = lazyEngine(settings.sandbox, { env, log, signal });
  const close = async (): Promise<void> => {
    const servers = [...pools.values()].map((pool) => pool.close());
    closings.push(Promise.allSettled([...servers, closeEngine()]));
    await Promise.all(closings);
  };
  // Removal starts at once, beside the unwinding: GitHub allows 7.5 seconds for both.
  signal.addEventListener('abort', () => void close(), { once: true });
  return {
    ...parts,
    redact,
    agent: AGENTS[settings.agent_harness],
    agentSettings: settings,
    replay: settings.replay,
    concurrency: settings.max_concurrent,
    pools,
    masks: new Masks(settings.replay.ignore, settings.replay.auto_mask),
    jobStarted: jobStart(settings.file),
    engine,
    image: settings.sandbox.image,
    close,
  };
}

function whyNotReused(
  server: ServerConfig,
  all: readonly ServerConfig[],
  agent: AgentSettings['agent_harness'],
): string | undefined {
  const obstacle = obstacleToReuse(server);
  if (obstacle) return `it ${obstacle}`;
  if (!mayReuse(all)) return 'it starts together with a server that is not reused';
  return AGENTS[agent].repeatable
    ? undefined
    : `a loss of the ${agent} agent could not be checked on a fresh one`;
}
