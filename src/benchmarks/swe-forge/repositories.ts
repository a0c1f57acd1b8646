import { isUtf8 } from 'node:buffer';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheDirectory } from '../../base/environment.js';
import { InputError } from '../../base/errors.js';
import { fingerprint } from '../../base/json.js';
import { LIMITS } from '../../base/limits.js';
import type { Network } from '../../datasets/http.js';
import { askGit, GitError, hostGit } from '../host-git.js';
import { fixAndTests, joined, WHOLE_DIFF } from './patch-parts.js';

/** One commit and its files, with no other history. */
export interface BaseTree {
  commit: string;
  pack: Uint8Array;
}

/** How much history is fetched, in turn, to find where a pull request's branch left its base. */
const FORK_DEPTHS = [20, 500];

/** Finds commits in local repositories, which it only reads, or fetches them into the cache. */
export class Repositories {
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(private readonly network: Network) {}

  /** The first of `folders` that has the commit, else a copy from `url`. */
  async holding(
    commit: string,
    folders: readonly (string | undefined)[],
    url: string | undefined,
  ): Promise<string> {
    let shallow = false;
    for (const folder of new Set([...folders, onDisk(url)])) {
      if (folder === undefined) continue;
      if (await this.resolve(folder, commit)) return folder;
      shallow ||= (await askGit(folder, ['rev-parse', '--is-shallow-repository'], this.network)) === 'true';
    }
    let problem = '';
    try {
      if (isRemote(url)) return await this.fetch(url, commit, 1);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      problem = `\nFetching it failed: ${error.message}`;
    }
    const remedy = shallow
      ? 'This checkout is a shallow clone: run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".'
      : 'Name a clone that has it in benchmark_options.repo.';
    throw new InputError(`Cannot find the task's base commit ${commit.slice(0, 12)}. ${remedy}${problem}`);
  }

  /** What a pull request changed outside its tests, or undefined where no repository has its history. */
  async mergedFix(
    { base, head }: { base: string; head: string },
    folders: readonly (string | undefined)[],
    url: string | undefined,
  ): Promise<string | undefined> {
    const fixIn = async (folder: string | undefined): Promise<string | undefined> => {
      // The head may lack commits that the base has, and those are no part of the change.
      const fork = folder && (await askGit(folder, ['merge-base', '--', base, head], this.network));
      if (!folder || !fork) return undefined;
      const diff = await hostGit(folder, [...WHOLE_DIFF, fork, head], this.network, {
        mostBytes: LIMITS.minedDiffBytes,
      });
      return isUtf8(diff) ? joined(fixAndTests(diff.toString()).fix) : '';
    };
    if (!/^[0-9a-f]{7,64}$/i.test(head)) return undefined;
    try {
      let fix: string | undefined;
      for (const folder of new Set([...folders, onDisk(url)])) fix ??= await fixIn(folder);
      for (const depth of FORK_DEPTHS) {
        if (fix !== undefined || !isRemote(url)) break;
        await this.fetch(url, base, depth);
        fix = await fixIn(await this.fetch(url, head, depth));
      }
      return fix || undefined;
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.network.log.debug(`Cannot read the change of ${head}: ${error.message}`);
      return undefined;
    }
  }

  /** The cache's repository for `url`, with `depth` commits that end at `commit`. */
  fetch(url: string, commit: string, depth: number, variables: Record<string, string> = {}): Promise<string> {
    const folder = join(cacheDirectory(this.network.env), 'repositories', fingerprint(url));
    const network = { ...this.network, env: { ...this.network.env, ...variables } };
    const work = async (): Promise<string> => {
      await mkdir(folder, { recursive: true });
      await hostGit(folder, ['init', '--quiet', '--bare'], network);
      if (await this.resolve(folder, `${commit}~${depth - 1}`)) return folder;
      const flags = ['--quiet', '--no-tags', '--no-auto-gc', `--depth=${depth}`];
      await hostGit(folder, ['fetch', ...flags, '--', url, `+${commit}:refs/kept/${commit}`], network);
      return folder;
    };
    // Git lets one fetch at a time change a shallow repository.
    const turn = (this.turns.get(url) ?? Promise.resolve()).then(work, work);
    this.turns.set(url, turn);
    return turn;
  }

  async baseTree(folder: string, revision: string): Promise<BaseTree> {
    const commit = (await this.resolve(folder, revision)) ?? revision;
    const input = await hostGit(folder, ['rev-list', '--objects', '--no-walk', commit], this.network);
    const pack = await hostGit(folder, ['pack-objects', '--quiet', '--window=0', '--stdout'], this.network, {
      input,
    });
    return { commit, pack };
  }

  private resolve(folder: string, revision: string): Promise<string | undefined> {
    return askGit(folder, ['rev-parse', '--quiet', '--verify', `${revision}^{commit}`], this.network);
  }
}

function onDisk(url: string | undefined): string | undefined {
  return url?.startsWith('file:///') ? fileURLToPath(url) : undefined;
}

function isRemote(url: string | undefined): url is string {
  return url !== undefined && url.includes(':') && !onDisk(url);
}
