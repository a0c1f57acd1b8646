import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Environment } from '../../base/environment.js';
import { orElse } from '../../base/errors.js';
import { isInside } from '../../base/files.js';

export interface Toolchains {
  /** PATH, and the variables by which tools find their own files. */
  variables: Record<string, string> & { PATH: string };
  /** What must be visible, besides the system's own folders. */
  folders: string[];
  /** The user's own places, which must not be. */
  hidden: string[];
}

const SYSTEM = ['/usr', '/bin', '/sbin'];

/** The host's compilers and interpreters, as PATH has them, without the home or checkout around them. */
export function findToolchains(env: Environment): Toolchains {
  const home = env.HOME ?? '/nonexistent';
  const checkouts = [process.cwd(), env.GITHUB_WORKSPACE ?? '/'].filter((path) => !isInside(path, home));
  const hidden = [home, ...checkouts];
  const shareable = (folder: string): boolean =>
    ![...hidden, tmpdir(), '/run', '/var/run'].some((path) => isInside(folder, path)) &&
    (!checkouts.some((path) => isInside(path, folder)) || existsSync(join(folder, 'pyvenv.cfg')));

  const path = [...new Set((env.PATH ?? '/usr/local/bin:/usr/bin:/bin').split(':'))]
    .filter((entry) => isAbsolute(entry))
    .flatMap((entry) => behindShims(entry, env))
    .filter((entry) => existsSync(entry));
  const homes = Object.entries({
    RUSTUP_HOME: env.RUSTUP_HOME ?? join(home, '.rustup'),
    JAVA_HOME: env.JAVA_HOME,
  }).filter((entry): entry is [string, string] => entry[1] !== undefined && existsSync(entry[1]));
  const wanted = [...path.flatMap(foldersOf), ...homes.map(([, folder]) => folder)]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => [folder, realpathSync(folder)])
    .filter((folder) => shareable(folder) && !SYSTEM.some((system) => isInside(system, folder)));
  const folders = [...new Set(wanted)].filter(
    (folder, _, all) => !all.some((other) => other !== folder && isInside(other, folder)),
  );
  return {
    variables: {
      ...Object.fromEntries(homes),
      ...(env.RUSTUP_TOOLCHAIN && { RUSTUP_TOOLCHAIN: env.RUSTUP_TOOLCHAIN }),
      PATH: path.join(':'),
    },
    folders,
    hidden,
  };
}

/** A pyenv shim is a shell script that takes several times as long to start as Python does. */
function behindShims(entry: string, env: Environment): string[] {
  const root = dirname(entry);
  if (basename(entry) !== 'shims' || !basename(root).includes('pyenv')) return [entry];
  const chosen =
    env.PYENV_VERSION ||
    contentOf(join(process.cwd(), '.python-version')) ||
    contentOf(join(root, 'version'));
  return chosen
    .split(/[\s:]+/)
    .filter((version) => /^\w[\w.-]*$/.test(version))
    .map((version) => join(root, 'versions', installedVersion(join(root, 'versions'), version), 'bin'));
}

/** pyenv reads `3.11` as the newest 3.11.x that is installed. */
function installedVersion(versions: string, wanted: string): string {
  if (!existsSync(versions) || existsSync(join(versions, wanted))) return wanted;
  const matches = readdirSync(versions).filter((name) => name.startsWith(`${wanted}.`));
  return matches.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))[0] ?? wanted;
}

/** A `bin` folder needs the installation around it, but `~/.cargo` and `~/.local` also hold credentials. */
function foldersOf(entry: string): string[] {
  const prefix = dirname(entry);
  if (basename(entry) !== 'bin') return [entry];
  const basePython = /^home *= *(\/.*)$/m.exec(contentOf(join(prefix, 'pyvenv.cfg')))?.[1];
  if (basePython) return [prefix, dirname(basePython)];
  const installation =
    !basename(prefix).startsWith('.') && ['lib', 'pkg/tool'].some((name) => existsSync(join(prefix, name)));
  return installation ? [entry, prefix] : [entry, join(prefix, 'lib')];
}

function contentOf(path: string): string {
  return orElse(() => readFileSync(path, 'utf8').trim(), '');
}
