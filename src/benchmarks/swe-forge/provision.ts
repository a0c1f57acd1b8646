import { InfrastructureError } from '../../base/errors.js';
import { fingerprint } from '../../base/json.js';
import { readCached, writeCached } from '../../datasets/cache.js';
import type { Network } from '../../datasets/http.js';
import type { Sandbox } from '../../sandbox/types.js';
import type { GradeContext, Task } from '../../tasks/types.js';
import { Repositories, type BaseTree } from './repositories.js';
import type { ForgeTask } from './task.js';
import { fillWorkspace, install, specOf } from './workspace.js';

/** With no way to start a sandbox, packages that are not in the cache are left out. */
export type Context = Partial<Pick<GradeContext, 'startSandbox'>> & { signal: AbortSignal };

const INSTALL_TIMEOUT_MS = 1_800_000;
/** Installed packages suit only the system and interpreters that they were installed with. */
const TOOLCHAIN = 'uname -sm; cat /etc/os-release; command -v python3 node; python3 -V; node -v';

/** Fills a run's workspaces. Each task is installed once, in a sandbox that no agent sees, and kept in the cache. */
export class Provisioner {
  private readonly repositories: Repositories;
  private readonly turns = new Map<string, Promise<unknown>>();
  private readonly fixes = new Map<string, Promise<string | undefined>>();

  constructor(
    private readonly network: Network,
    private readonly settings: {
      repo: string | undefined;
      directory: string;
      installEnv: Record<string, string>;
    },
  ) {
    this.repositories = new Repositories(network);
  }

  async fill(task: Task<ForgeTask>, sandbox: Sandbox, context: Context): Promise<void> {
    const { data, origin = {} } = task;
    if (data.prebuilt) return;
    const folder = await this.repositories.holding(data.baseCommit, this.foldersOf(task), origin.url);
    const tree = await this.repositories.baseTree(folder, data.baseCommit);
    const installed =
      data.install.length > 0 ? await this.installed(task, tree, sandbox, context) : undefined;
    await fillWorkspace(sandbox, tree, installed, context.signal);
  }

  /** The task with a reference patch, if it has one or its merge commit gives one. */
  async withFix(task: Task<ForgeTask>): Promise<Task<ForgeTask>> {
    const { id, data, origin = {} } = task;
    const head = origin.mergeCommit;
    if (data.patch || !head) return task;
    const look = async (): Promise<string | undefined> => {
      const commits = { base: data.baseCommit, head };
      const fix = await this.repositories.mergedFix(commits, this.foldersOf(task), origin.url);
      if (!fix)
        this.network.log.warn(
          `${id} has no patch, and its merge commit gives none, so nothing shows that its tests can pass. Name a clone that has the commit in benchmark_options.repo.`,
        );
      return fix;
    };
    if (!this.fixes.has(id)) this.fixes.set(id, look());
    return { ...task, data: { ...data, patch: (await this.fixes.get(id)) ?? '' } };
  }

  private foldersOf({ origin }: Task<ForgeTask>): (string | undefined)[] {
    return [this.settings.repo, origin?.path, origin?.folder, this.settings.directory];
  }

  private async installed(
    task: Task<ForgeTask>,
    tree: BaseTree,
    sandbox: Sandbox,
    context: Context,
  ): Promise<Uint8Array | undefined> {
    const { stdout } = await sandbox.exec(TOOLCHAIN, { timeoutMs: 60_000, signal: context.signal });
    const key = fingerprint(['swe-forge', tree.commit, task.data.install, task.data.image, stdout]);
    const work = async (): Promise<Uint8Array | undefined> =>
      (await readCached(key, this.network)) ?? this.install(key, task, tree, context);
    // Attempts take turns, so that one installs and the rest find it cached.
    const turn = (this.turns.get(key) ?? Promise.resolve()).then(work);
    const settled = (): void => undefined;
    this.turns.set(key, turn.then(settled, settled));
    return turn;
  }

  private async install(
    key: string,
    { id, data }: Task<ForgeTask>,
    tree: BaseTree,
    context: Context,
  ): Promise<Uint8Array | undefined> {
    const { signal } = context;
    if (!context.startSandbox) return undefined;
    this.network.log.info(`Installing the packages of ${id}; later runs take them from the cache.`);
    const sandbox = await context.startSandbox({ ...specOf(data), network: true });
    try {
      await fillWorkspace(sandbox, tree, undefined, signal);
      const env = this.settings.installEnv;
      const result = await install(sandbox, data, { env, timeoutMs: INSTALL_TIMEOUT_MS, signal });
      if ('problem' in result) {
        const remedy = /: (command )?not found$/.test(result.problem)
          ? 'The sandbox lacks a program: use an image that has it, or in "local" put it on PATH.'
          : 'Name a mirror or proxy in benchmark_options.install_env, if you need one.';
        throw new InfrastructureError(`The task's install commands failed. ${remedy}\n${result.problem}`);
      }
      await writeCached(key, Buffer.from(result.installed), this.network);
      return result.installed;
    } finally {
      await sandbox.close();
    }
  }
}
