import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Environment } from '../../base/environment.js';
import { InfrastructureError, InputError, messageOf, ServerError } from '../../base/errors.js';
import { isInside, makeFolder, statOf } from '../../base/files.js';
import { mapStrings } from '../../base/json.js';
import { MIB } from '../../base/limits.js';
import { silentLog } from '../../base/log.js';
import { escapeRegExp, shellQuote } from '../../base/text.js';
import type { Config } from '../../config/schema.js';
import type { ServerConfig, ServerSet } from '../../config/servers.js';
import type { PlanContext } from '../../run/plan/plan.js';
import { tryServers } from '../../run/try-servers.js';
import { build } from './build.js';
import { checkOut, NoOtherServer, type Commit } from './checkout.js';

type Settings = Pick<Config, 'directory' | 'serverSets' | 'build_command' | 'tasks'>;

export interface OtherServer {
  serverSets: ServerSet[];
  env: Environment;
  /** What stands for the working tree. */
  checkout: string;
}

const SAME_SERVER =
  'so both sides would be the same server. Name its file in this repository, such as dist/server.js or .venv/bin/python, and let build_command make it.';

/** Checks out and builds `commit` in `scratch`, and gives today's servers as they are there. */
export async function otherServer(
  settings: Settings,
  { root, commit, scratch }: { root: string; commit: Commit; scratch: string },
  context: PlanContext,
): Promise<OtherServer> {
  const short = commit.id.slice(0, 7);
  const [checkout, empty] = [join(scratch, 'checkout'), join(scratch, 'empty')];
  const way = relative(root, realpathSync(settings.directory));
  const there = movedTo(checkout, root, settings, context.env);
  const servers = there.serverSets[0]?.servers ?? [];
  const cwd = join(checkout, way);
  await checkOut(commit, checkout, context);
  if (!existsSync(cwd)) throw new NoOtherServer(`${short} has no folder ${way}.`);
  if (settings.build_command) {
    context.log.info(`Building ${short}: ${settings.build_command}`);
    await build(
      { command: settings.build_command, commit: commit.id, cwd, scratch, workingTree: root },
      { ...context, env: there.env, redact: context.secrets.redact },
    );
  }
  addTaskFiles(settings, root, [empty, checkout]);
  for (const server of servers) refuseWayBack(server, root, checkout);
  preferOwnPython(servers, cwd);

  if (servers.some(({ run_in: place }) => place === 'sandbox')) {
    if (servers.some((server) => filesNamed(server).some((path) => isInside(checkout, path)))) return there;
    throw new NoOtherServer(`The server names no file of ${short}, ${SAME_SERVER}`);
  }
  const problem = await whyNoStart(there, context);
  if (problem) throw didNotStart(short, problem.replaceAll(`${checkout}/`, ''), settings);
  // No rule about paths can tell a global install, an editable one, an image or a package from the checkout's own.
  const nowhere = movedTo(empty, root, settings, context.env);
  for (const [at, server] of (nowhere.serverSets[0]?.servers ?? []).entries()) {
    // Only the server is to go without the files, not the command that prepares its data.
    const { setup_command: setUp, cwd: folder = '' } = servers[at] ?? {};
    if (setUp && !server.setup_only && isAbsolute(folder))
      server.setup_command = `cd ${shellQuote(folder)} || exit; ${setUp}`;
    if (isInside(empty, server.cwd)) makeFolder(server.cwd);
    // With no package.json around, npx would fetch a stranger's package of the same name.
    server.env.npm_config_yes = 'false';
  }
  if (await whyNoStart(nowhere, context)) return there;
  throw new NoOtherServer(`The server also starts with none of this repository's files, ${SAME_SERVER}`);
}

export function didNotStart(commit: string, problem: string, { build_command: command }: Settings): Error {
  const advice = command ? 'Check build_command.' : 'If it has to be installed or built, set build_command.';
  return new NoOtherServer(`The server of ${commit} did not start. ${advice}\n${problem}`);
}

/** Known before anything is checked out. */
export function refuseUnstarted({ serverSets: [set] }: Settings): void {
  if (set?.servers.some(({ command, setup_only: setupOnly }) => command !== undefined || setupOnly)) return;
  throw new NoOtherServer(
    set
      ? 'The server is only a url, so both sides would be the same server. Add the command that starts it.'
      : 'The config names no server, so there is nothing to compare. Add mcp_server.',
  );
}

/** Every path into the working tree, PATH's included, leads into `folder` instead. */
function movedTo(
  folder: string,
  root: string,
  { directory, serverSets }: Settings,
  env: Environment,
): OtherServer {
  const spelled = resolve(directory, relative(realpathSync(directory), root));
  const spellings = realpathSync(spelled) === root ? [spelled, root] : [root];
  const pattern = new RegExp(`(?<![\\w./}-])(${spellings.map(escapeRegExp).join('|')})(?![\\w.-])`, 'g');
  const move = (text: string): string => text.replace(pattern, () => folder);
  return {
    serverSets: mapStrings(serverSets, move),
    env: { ...env, PATH: env.PATH && move(env.PATH) },
    checkout: folder,
  };
}

/** Data that lies beside today's tasks, and that the commit lacks, belongs to the tasks. */
function addTaskFiles(
  { directory, tasks }: Settings,
  root: string,
  [empty, checkout]: [string, string],
): void {
  const folders = tasks.flatMap((task) =>
    typeof task === 'string' && existsSync(task) ? dirname(task) : [],
  );
  for (const folder of new Set(folders.map((path) => realpathSync(path)))) {
    if (!isInside(root, folder) || isInside(folder, realpathSync(directory))) continue;
    const lacks = (path: string): boolean => {
      const old = statOf(join(checkout, relative(root, path)));
      return (
        !/^(\.|node_modules$)/.test(basename(path)) &&
        (!old || (old.isDirectory() && !!statOf(path)?.isDirectory()))
      );
    };
    for (const copy of [empty, checkout])
      cpSync(folder, join(copy, relative(root, folder)), {
        recursive: true,
        filter: lacks,
        verbatimSymlinks: true,
      });
  }
}

function filesNamed({ command = '', args, cwd, directory = cwd }: ServerConfig): string[] {
  return [command, ...args].map((word) => resolve(directory, word)).filter((path) => statOf(path)?.isFile());
}

function refuseWayBack(server: ServerConfig, root: string, checkout: string): void {
  for (const path of filesNamed(server).filter((file) => isInside(checkout, file))) {
    // A path of one segment, such as /app, is too likely to mean something else.
    const searched = dirname(root) !== '/' && (statOf(path)?.size ?? 0) < MIB;
    const target = realpathSync(path);
    if (
      (isInside(root, target) && !isInside(checkout, target)) ||
      (searched && readFileSync(path, 'utf8').includes(`${root}/`))
    )
      throw new NoOtherServer(
        `${relative(checkout, path)} leads back into the working tree by its absolute path, so both sides could be the same server. Use a relative path.`,
      );
  }
}

/** After `pip install -e .`, the old script would import the working tree's package. */
function preferOwnPython(servers: readonly ServerConfig[], project: string): void {
  if (!['pyproject.toml', 'setup.py'].some((name) => existsSync(join(project, name)))) return;
  for (const { env, run_in: place } of servers)
    if (place === 'host') env.PYTHONPATH ??= `${join(project, 'src')}:${project}`;
}

async function whyNoStart(
  { serverSets: [set], env }: OtherServer,
  { secrets: { redact }, signal }: PlanContext,
): Promise<string | undefined> {
  try {
    await (await tryServers(set?.servers ?? [], { env, log: silentLog, redact, signal })).close();
    return undefined;
  } catch (error) {
    if (error instanceof ServerError || error instanceof InputError) return redact(messageOf(error));
    if (!(error instanceof InfrastructureError)) throw error;
    // A setup_command may fail only for want of a task's files, which its attempts will show.
    return set?.servers.every((server) => server.setup_only) ? error.message : undefined;
  }
}
