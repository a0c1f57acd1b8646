import { posix } from 'node:path';
import { InfrastructureError } from '../../base/errors.js';
import { cutMiddle } from '../../base/text.js';
import type { Sandbox, SandboxSpec } from '../../sandbox/types.js';
import { packFolder, unpackFolder } from '../../tasks/files.js';
import type { BaseTree } from './repositories.js';
import type { ForgeTask } from './task.js';

/** Each has git, which the slim images lack. */
const IMAGES = new Map([
  ['javascript', 'node:20-bookworm'],
  ['typescript', 'node:20-bookworm'],
  ['go', 'golang:1.23-bookworm'],
  ['rust', 'rust:1.85-bookworm'],
  ['java', 'maven:3.9-eclipse-temurin-21'],
]);
const PYTHON_IMAGE = 'python:3.11-bookworm';

/** Package managers are pointed here, since only this folder and the workspace outlive the install step. */
const PACKAGES = '/tmp/task-packages';
const IN_TRANSIT = '.task-packages';

const ACTIVATE = `if [ -d ${PACKAGES} ]; then
  export GOMODCACHE=${PACKAGES}/go CARGO_HOME=${PACKAGES}/cargo GRADLE_USER_HOME=${PACKAGES}/gradle
  export MAVEN_OPTS=-Dmaven.repo.local=${PACKAGES}/maven npm_config_prefix=${PACKAGES} COREPACK_HOME=${PACKAGES}/corepack
  if [ -f ${PACKAGES}/pyvenv.cfg ]; then export VIRTUAL_ENV=${PACKAGES}; fi
  case ":$PATH:" in *":${PACKAGES}/bin:"*) ;; *) export PATH="${PACKAGES}/bin:$PATH" ;; esac
fi`;

// The environment sees the packages that Python had already. Their own scripts would not see it, hence the two here.
const MAKE_VENV = `python3 -m venv --without-pip ${PACKAGES}
python3 -c 'import site; print("\\n".join(site.getsitepackages()))' > "$(echo ${PACKAGES}/lib/python*/site-packages)/outer.pth"
for tool in pip pip3 pytest; do
  printf '#!/bin/sh\\nexec "$(dirname "$0")/python" -m %s "$@"\\n' "\${tool%3}" > ${PACKAGES}/bin/$tool
  chmod +x ${PACKAGES}/bin/$tool
done`;

// An unconfined sandbox has other real paths each time, and Python writes them into its scripts and links.
const SETTLE = `rm -rf ${PACKAGES} && mv ${IN_TRANSIT} ${PACKAGES}
{ read -r workspace; read -r packages; } < ${PACKAGES}/origin
if [ "$workspace" != "$PWD" ]; then
  { grep -rlIF -e "$workspace" -e "$packages" ${PACKAGES}/bin ${PACKAGES}/lib 2> /dev/null || true; } | while read -r file; do
    text=$(< "$file"); text=\${text//"$workspace"/$PWD}; here=${PACKAGES}
    printf '%s\\n' "\${text//"$packages"/$here}" > "$file"
  done
fi`;

const OWN_GIT =
  'export GIT_DIR="$PWD/.git" GIT_WORK_TREE="$PWD" GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_GLOBAL=/dev/null';

/** SWE-Forge finds its commands in a clone at this path, and they and its tests name it. */
const NAMES_REPO = /(?<![\w./}~-])\/repo(?![\w.-])/;

export function specOf(task: Pick<ForgeTask, 'language'> & Partial<ForgeTask>): SandboxSpec {
  const { image, language, prebuilt, install = [], tests, testFiles = {} } = task;
  const commands = tests?.command ?? [...(tests?.failToPass ?? []), ...(tests?.passToPass ?? [])];
  const inRepo = [install, commands, Object.values(testFiles)].flat().some((text) => NAMES_REPO.test(text));
  return {
    image: image ?? IMAGES.get(language) ?? PYTHON_IMAGE,
    shellInit: ACTIVATE,
    ...(inRepo && !prebuilt && { workdir: '/repo' }),
    ...(prebuilt && { imageRequired: true, seedFromImage: true }),
  };
}

/** Gives an empty workspace the base commit, as a shallow clone with no remote, and what `install` made. */
export async function fillWorkspace(
  sandbox: Sandbox,
  { commit, pack }: BaseTree,
  installed: Uint8Array | undefined,
  signal: AbortSignal,
): Promise<void> {
  const script = `${OWN_GIT}
git init --quiet --template= ${commit.length === 64 ? '--object-format=sha256' : ''}
git config --unset core.worktree || true
mkdir -p .git/info
echo '* -text -filter -ident !eol !working-tree-encoding' > .git/info/attributes
git index-pack --stdin > /dev/null
echo ${commit} > .git/shallow
git checkout --quiet -B main ${commit}`;
  await runStep(sandbox, 'check out the base commit', script, signal, pack);
  if (!installed) return;
  await unpackFolder(sandbox, installed, signal);
  await runStep(sandbox, 'restore the installed packages', SETTLE, signal);
}

/** These need root, and nothing that they install is kept, so the image must have it anyway. */
const SYSTEM_PACKAGES = /^(cd \S+ && )?((sudo )?apt(-get)? [^;&|\n]+(&& |$))+$/;

export interface InstallOptions {
  env: Record<string, string>;
  timeoutMs: number;
  signal: AbortSignal;
}

/** Runs the commands in a filled sandbox that has the network, which is of no use afterwards. */
export async function install(
  sandbox: Sandbox,
  { install: commands, testFiles = {} }: Pick<ForgeTask, 'install' | 'testFiles'>,
  options: InstallOptions,
): Promise<{ installed: Uint8Array } | { problem: string; timedOut: boolean }> {
  // What is installed reaches the agent, so the hidden tests are not here for a command that builds them.
  const hidden = new Set(Object.keys(testFiles).flatMap(namesOfTest));
  const mayFail = (command: string): boolean =>
    SYSTEM_PACKAGES.test(command) || command.split(/[\s'"=]+/).some((word) => hidden.has(word));
  const usesPython = commands.some((command) => /\b(pip3?|python[\d.]*|poetry|uv)\b/.test(command));
  const script = [
    `set -e; mkdir -p ${PACKAGES}/bin; printf '%s\\n' "$PWD" ${PACKAGES} > ${PACKAGES}/origin`,
    usesPython ? MAKE_VENV : '',
    ACTIVATE,
    'hash -r',
    ...commands.map((command) => `{\n${command}\n} || ${mayFail(command) ? 'true' : 'exit'}`),
  ].join('\n');
  const { exitCode, stdout, timedOut } = await sandbox.exec(script, { ...options, mergeOutput: true });
  if (timedOut) return { problem: `it ran for over ${options.timeoutMs / 1000} seconds`, timedOut };
  if (exitCode !== 0) return { problem: cutMiddle(stdout.trim(), 1500) || `exit ${exitCode}`, timedOut };
  // Tracked files go back to the commit's, such as a rewritten lock file, or patches would not apply.
  const gather = `${OWN_GIT}
git checkout --quiet -- . 2> /dev/null || true
rm -rf .git; chmod -R u+w ${PACKAGES}; mv ${PACKAGES} ${IN_TRANSIT}`;
  await runStep(sandbox, 'gather the installed packages', gather, options.signal);
  return { installed: await packFolder(sandbox, '.', options.signal) };
}

/** Cargo names a test by its file's stem. */
function namesOfTest(path: string): string[] {
  return [path, `./${path}`, ...(path.endsWith('.rs') ? [posix.basename(path, '.rs')] : [])];
}

/** A script of our own, whose failure is a fault. */
export async function runStep(
  sandbox: Sandbox,
  what: string,
  script: string,
  signal: AbortSignal,
  stdin: string | Uint8Array = '',
): Promise<void> {
  const result = await sandbox.exec(`set -e\n${script}`, {
    stdin,
    signal,
    timeoutMs: 600_000,
    mergeOutput: true,
  });
  if (result.exitCode === 0) return;
  const advice = result.exitCode === 127 ? ' Use an image that has git and tar.' : '';
  throw new InfrastructureError(`Cannot ${what}: ${cutMiddle(result.stdout.trim(), 1000)}${advice}`);
}
