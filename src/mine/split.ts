import { isUtf8 } from 'node:buffer';
import { extname } from 'node:path';
import { groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { hostGit } from '../benchmarks/host-git.js';
import { fileDiffs, fixAndTests, joined, WHOLE_DIFF } from '../benchmarks/swe-forge/patch-parts.js';
import type { ForgeTask } from '../benchmarks/swe-forge/task.js';
import type { Network } from '../datasets/http.js';
import { Rejection } from './rejection.js';
import type { Change } from './types.js';

export interface Split {
  patch: string;
  testPatch: string;
  language: string;
}

const DOCS =
  /\.(md|markdown|rst|adoc)$|^docs?\/|(^|\/)(README|CHANGELOG|CHANGES|HISTORY|NEWS|LICEN[CS]E|AUTHORS|NOTICE)(\.txt)?$/i;

const LANGUAGES: [string, RegExp][] = [
  ['python', /^\.pyi?$/],
  ['typescript', /^\.[cm]?tsx?$/],
  ['javascript', /^\.[cm]?jsx?$/],
  ['go', /^\.go$/],
  ['rust', /^\.rs$/],
  ['java', /^\.java$/],
];

/** A change's diff, parted into its fix and its tests. */
export async function splitChange(
  change: Change,
  testCommand: string | undefined,
  network: Network,
): Promise<Split> {
  const args = [...WHOLE_DIFF, change.base, change.head];
  const diff = await hostGit(change.folder, args, network, { mostBytes: LIMITS.minedDiffBytes });
  if (!isUtf8(diff)) throw new Rejection('unreadable', 'its diff is not UTF-8');
  if (diff.length === 0) throw new Rejection('unreadable', 'it changes no file');
  const { fix, tests } = fixAndTests(diff.toString('utf8'), testCommand);
  if (fix.every(({ path }) => DOCS.test(path)))
    throw new Rejection(tests.length > 0 ? 'no_fix' : 'docs_only');
  return {
    patch: joined(fix),
    testPatch: joined(tests),
    language: languageOf(fix) ?? languageOf(tests) ?? 'unknown',
  };
}

/** For a task that lists no tests: those in its patch become its hidden ones. */
export function withTestsApart(task: ForgeTask): ForgeTask {
  if (task.testPatch) return task;
  const { command } = task.tests;
  const { fix, tests } = fixAndTests(task.patch, command);
  if (tests.length === 0 && !task.testFiles && command === undefined)
    throw new Rejection(
      'no_tests',
      'it lists none and its patch has none. Name a check in its tests.command',
    );
  if (fix.length === 0) throw new Rejection('no_fix');
  return { ...task, patch: joined(fix), testPatch: joined(tests) };
}

export function addedLines(patch: string): string[] {
  return patch.split('\n').flatMap((line) => (/^\+(?!\+\+ )/.test(line) ? [line.slice(1).trim()] : []));
}

/** From 0 to 1, by the size and spread of the fix alone: about 10 lines reach 0.4, and 150 reach 0.65. */
export function estimateComplexity(patch: string): number {
  const code = fileDiffs(patch).filter(({ path }) => !DOCS.test(path));
  const lines = code
    .flatMap(({ text }) => text.split('\n'))
    .filter((line) => /^[-+](?!-- |\+\+ )/.test(line));
  const score = 0.15 + 0.1 * Math.log(Math.max(1, lines.length)) + 0.08 * Math.log(Math.max(1, code.length));
  return Math.round(Math.min(1, score) * 100) / 100;
}

function languageOf(files: readonly { path: string }[]): string | undefined {
  const found = files.flatMap(
    ({ path }) => LANGUAGES.find(([, ending]) => ending.test(extname(path)))?.[0] ?? [],
  );
  return [...groupBy(found, (name) => name).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
