import { spawnSync } from 'node:child_process';
import { dirname, join, relative, resolve } from 'node:path';
import { inheritedVariables, type Environment } from '../../base/environment.js';
import { InputError, messageOf } from '../../base/errors.js';
import { shownPath } from '../../base/files.js';
import type { Log } from '../../base/log.js';
import { DEFAULT_SERVER_NAME, serverSchema } from '../../config/servers.js';
import { starterWorkflow } from '../../github/starter-workflow.js';
import { recommendReuse } from '../../mcp/reuse.js';
import { HOSTS } from '../../models/hosts.js';
import { createModel } from '../../models/registry.js';
import type { ToolSurface } from '../../results/types.js';
import { tryServers } from '../../run/try-servers.js';
import { buildCommands } from './build-commands.js';
import { starterConfig, starterTasks, TASKS_PATH } from './texts.js';

export interface StarterOptions {
  configPath: string;
  /** The server's command line; may be empty. */
  command: string[];
  serverEnv: Record<string, string>;
  provider: string;
  model?: string | undefined;
  env: Environment;
  log: Log;
  signal: AbortSignal;
}

interface Starter {
  /** By absolute path. */
  files: Map<string, string>;
  /** The lines that a repository's .gitignore lacks. */
  ignore: { path: string; patterns: string[] };
  nextSteps: string[];
}

interface Seen {
  tools: ToolSurface[];
  reuse: string;
}

const UNSEEN: Seen = { tools: [], reuse: 'never' };

/** Runs' folders, and the file for a model's key. Each pattern has a path that git can be asked about. */
const PRIVATE = { '.mcpbr_run_*/': '.mcpbr_run_0/results.json', '.env': '.env' };

/** What `init` writes, and what is left for the user to do. */
export async function starterFiles(options: StarterOptions): Promise<Starter> {
  const { command, serverEnv, provider, env } = options;
  if (!options.model && provider !== 'anthropic')
    throw new InputError(`Name a model of ${provider} with --model.`);
  const model = options.model ?? 'sonnet';
  const priced =
    (await createModel({ provider, model }, options)).price({
      input: 1,
      output: 1,
      cache_read: 0,
      cache_write: 0,
    }) !== null;
  const configPath = resolve(options.configPath);
  const folder = dirname(configPath);
  const git = (...args: string[]): string =>
    spawnSync('git', args, { encoding: 'utf8', env: inheritedVariables(env) }).stdout?.trim() ?? '';
  const repository = git('rev-parse', '--show-toplevel');
  const root = repository || process.cwd();
  const known = git('branch', '--format=%(refname:short)', '--list', 'main', 'master').split('\n')[0];
  const defaultBranch =
    git('symbolic-ref', '--short', 'refs/remotes/origin/HEAD').replace(/^origin\//, '') || known || 'main';
  const keyVariable = HOSTS.find(({ name, needsKey }) => name === provider && needsKey !== 'never')
    ?.keyVariables[0];
  const workflowPath = join(root, '.github/workflows/mcpbr.yml');
  const { tools, reuse } = command.length > 0 ? await lookAtServer(options) : UNSEEN;
  const build = await buildCommands(root);
  const toRoot = relative(folder, root);
  const patterns = Object.entries(PRIVATE).flatMap(([pattern, path]) =>
    repository && !git('check-ignore', '--no-index', path) ? pattern : [],
  );
  const flag = configPath === resolve('mcpbr.yaml') ? '' : ` -c ${options.configPath}`;
  return {
    files: new Map([
      [
        configPath,
        starterConfig({
          command,
          cwd: relative(folder, process.cwd()),
          serverEnv,
          reuse,
          provider,
          model,
          priced,
          build: [...(build.length > 0 && toRoot ? [`cd ${toRoot}`] : []), ...build].join(' && '),
        }),
      ],
      [join(folder, TASKS_PATH), starterTasks(tools)],
      [
        workflowPath,
        starterWorkflow({ defaultBranch, config: relative(root, configPath), keyVariable, build }),
      ],
    ]),
    ignore: { path: join(root, '.gitignore'), patterns },
    nextSteps: [
      `${command.length > 0 ? 'Check the set-up' : `Name your server in ${options.configPath}, and check it`}: mcpbr doctor${flag}`,
      `Write tasks that need your server in ${shownPath(join(folder, TASKS_PATH))}, or have a model draft them: mcpbr generate${flag}`,
      `Try them with no model: mcpbr run${flag} --agent gold`,
      `In the workflow, replace OWNER with the account that hosts mcpbr, and ${build.length > 0 ? 'check' : 'add'} the steps that build your server. Give the config's build_command the same.`,
      ...(priced
        ? [`See that the budget covers the 4 trials of a baseline: mcpbr doctor${flag} --task`]
        : []),
      `${keyVariable ? `Add ${keyVariable} to the repository's secrets, then push` : 'Push'} to ${defaultBranch}: that run becomes the baseline.`,
    ],
  };
}

/** No tool is called. A server that does not start yet is no reason to write nothing. */
async function lookAtServer({
  command: [command, ...args],
  serverEnv,
  env,
  log,
  signal,
}: StarterOptions): Promise<Seen> {
  const server = {
    ...serverSchema.parse({ command, args, env: serverEnv }),
    name: DEFAULT_SERVER_NAME,
    cwd: process.cwd(),
  };
  try {
    const started = await tryServers([server], { env, log, signal, redact: (text) => text });
    const { servers } = started;
    await started.close();
    const tools = servers.flatMap(({ catalog }) => catalog.tools);
    return { tools, reuse: recommendReuse(server, tools, servers[0]?.startMs ?? 0).reuse };
  } catch (error) {
    log.warn(`The starter tasks cannot name your tools. ${messageOf(error)}`);
    return UNSEEN;
  }
}
