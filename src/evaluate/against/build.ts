import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { limitText, settlesWithin, unlessAborted } from '../../base/deadline.js';
import { inheritedVariables, type Environment } from '../../base/environment.js';
import { InputError } from '../../base/errors.js';
import { makeFolder, statOf } from '../../base/files.js';
import { ServerProcess, startOnHost } from '../../mcp/server-process.js';

export interface Build {
  command: string;
  commit: string;
  /** Where it runs, inside `scratch`. */
  cwd: string;
  scratch: string;
  workingTree: string;
}

interface Surroundings {
  env: Environment;
  redact: (text: string) => string;
  signal: AbortSignal;
}

const BUILD_MS = 30 * 60_000;
const SHOWN_CHARS = 4000;
/** How installers find their tools, the network and a mirror. */
const NEEDED =
  /^(CI|(https?|all|no)_proxy|npm_config_registry|PIP_(INDEX_URL|CERT)|UV_(DEFAULT_INDEX|INDEX_URL)|GO(PROXY|ROOT|SUMDB)|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|REQUESTS_CA_BUNDLE|(JAVA|RUSTUP|VOLTA)_HOME|(DOTNET|PYENV)_ROOT|(ASDF|MISE)_DATA_DIR)$/i;
const CREDENTIALS =
  '.aws .azure .cargo/credentials.toml .config/gcloud .config/gh .docker .git-credentials .gnupg .kube .netrc .npmrc .pypirc .ssh';

/** Runs `build_command`. Install scripts are strangers' code, so it gets an empty home and no secret. */
export async function build(job: Build, { env, redact, signal }: Surroundings): Promise<void> {
  if (redact(job.command) !== job.command)
    throw new InputError('build_command holds a secret, and a build is given none. Take it out.');
  const variables = variablesFor(join(job.scratch, 'home'), env, redact);
  const shell = ['bash', '--norc', '-eo', 'pipefail', '-c', job.command];
  const [command = '', ...args] = [...walls(job, env, variables), ...shell];
  const running = new ServerProcess(
    await startOnHost('build', { command, args, cwd: job.cwd, env: variables }),
  );
  running.program.endInput();
  try {
    const finished = await unlessAborted(settlesWithin(running.ended, BUILD_MS), signal);
    const how = finished ? await running.ended : `was stopped after ${limitText(BUILD_MS)}`;
    if (how === 'exited with code 0') return;
    const output = redact(running.lastOutput).trim().slice(-SHOWN_CHARS);
    throw new InputError(`The build_command ${how} at ${job.commit.slice(0, 7)}.${output && `\n${output}`}`);
  } finally {
    await running.stop(false);
  }
}

function variablesFor(
  home: string,
  env: Environment,
  redact: Surroundings['redact'],
): Record<string, string> {
  makeFolder(home);
  const needed = Object.entries(env).flatMap(([name, value]) =>
    value && NEEDED.test(name) && redact(value) === value && !/@|\?/.test(value)
      ? [[name, value] as const]
      : [],
  );
  const rustup = join(env.HOME ?? home, '.rustup');
  return {
    ...(existsSync(rustup) && { RUSTUP_HOME: rustup }),
    ...Object.fromEntries(needed),
    ...inheritedVariables(env),
    HOME: home,
  };
}

/** Where bubblewrap works, it also hides the working tree, credential files and other processes' variables. */
function walls(
  { scratch, workingTree }: Build,
  env: Environment,
  variables: Record<string, string>,
): string[] {
  const credentials = env.HOME ? CREDENTIALS.split(' ').map((name) => join(env.HOME ?? '', name)) : [];
  const hidden = [...credentials, workingTree].flatMap((path) => {
    const found = statOf(path);
    return !found ? [] : found.isDirectory() ? ['--tmpfs', path] : ['--dev-bind', '/dev/null', path];
  });
  const args = [
    ...['--dev-bind', '/', '/', '--unshare-pid', '--proc', '/proc', '--die-with-parent'],
    ...['--cap-drop', 'CAP_SYS_ADMIN', ...hidden, '--bind', scratch, scratch],
  ];
  const works =
    spawnSync('bwrap', [...args, 'bash', '-c', ':'], { env: variables, cwd: scratch }).status === 0;
  return works ? ['bwrap', ...args] : [];
}
