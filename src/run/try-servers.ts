import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { inheritedVariables } from '../base/environment.js';
import { ServerError } from '../base/errors.js';
import type { Benchmark, Task } from '../tasks/types.js';
import type { ServerConfig } from '../config/servers.js';
import type { Attachment } from '../mcp/attach.js';
import type { ServerContext } from '../mcp/context.js';
import { openServers } from '../mcp/pool.js';
import { DEFAULT_WORKDIR, type SandboxEngine } from '../sandbox/types.js';
import { makeWorkspaceDir, removeWorkspaceDir } from '../sandbox/workspace-dir.js';

export interface TryServersOptions extends ServerContext {
  signal: AbortSignal;
  /** Called only when a sandbox is needed. Without it, none is started. */
  engine?: () => Promise<SandboxEngine>;
  /** The task whose workspace and placeholders the servers get. Without one, the workspace is empty. */
  example?: { task: Task; benchmark: Benchmark } | undefined;
}

/** Starts servers outside a run, as an attempt would. Closing removes their workspace too. */
export async function tryServers(
  servers: readonly ServerConfig[],
  options: TryServersOptions,
): Promise<Attachment> {
  const { example, signal, env } = options;
  const pool = openServers(servers, { ...options, reservedLabels: [] });
  const own =
    example?.task.workspace ?? (example?.task.onServer?.files ? example.task.gradingSandbox : undefined);
  const spec = own ?? (servers.some(({ run_in }) => run_in === 'sandbox') ? {} : undefined);
  const sandbox = spec && (await (await options.engine?.())?.start(spec));
  const hostDir = sandbox?.hostDir ?? (await makeWorkspaceDir(env));
  const cleanups: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    await pool.close();
    for (const cleanup of cleanups) await cleanup();
    await (sandbox ? sandbox.close() : removeWorkspaceDir(hostDir));
  };
  const placeholders = { ...example?.task.placeholders, instance_id: example?.task.id ?? 'example' };
  const attach = (): Promise<Attachment> =>
    pool.attach({ workdir: sandbox?.workdir ?? DEFAULT_WORKDIR, hostDir, sandbox, placeholders, signal });
  try {
    if (example?.task.onServer?.files) {
      await example.benchmark.preflight?.([example.task]);
      const onClose = (cleanup: () => Promise<void>): void => void cleanups.push(cleanup);
      Object.assign(
        placeholders,
        await example.benchmark.furnish?.(example.task, { hostDir, signal, onClose }),
      );
    }
    if (sandbox && spec === own) await example?.benchmark.prepare?.(example.task, sandbox, signal);
    const attachment = await attach().catch(async (error: unknown) => {
      // With no task to supply a repository, a server that needs one should still be seen to work.
      if (example || sandbox || !(error instanceof ServerError) || !/git repo/i.test(error.message))
        throw error;
      await promisify(execFile)('git', ['init', '--quiet', hostDir], { env: inheritedVariables(env) }).catch(
        () => {
          throw error;
        },
      );
      return attach();
    });
    return { ...attachment, close };
  } catch (error) {
    await close();
    throw error;
  }
}
