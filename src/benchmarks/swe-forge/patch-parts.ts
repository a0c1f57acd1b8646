import { pathsInPatch } from '../swe-bench/patch-paths.js';
import { isTestPath } from './test-paths.js';

export interface FileDiff {
  path: string;
  text: string;
}

/** Plumbing, so that no setting of the user's changes the diff. */
export const WHOLE_DIFF = ['diff-tree', '-r', '-p', '--binary', '--full-index', '--no-renames'];

export function fileDiffs(patch: string): FileDiff[] {
  return patch
    .split(/(?<=\n)(?=diff --git )/)
    .map((text) => ({ path: pathsInPatch(text.split('\n', 1)[0] ?? '')[0] ?? '', text }));
}

export function fixAndTests(patch: string, testCommand?: string): { fix: FileDiff[]; tests: FileDiff[] } {
  const parts = { fix: [] as FileDiff[], tests: [] as FileDiff[] };
  for (const file of fileDiffs(patch))
    parts[isTestPath(file.path, testCommand ? [testCommand] : []) ? 'tests' : 'fix'].push(file);
  return parts;
}

export function joined(files: readonly FileDiff[]): string {
  return files.map(({ text }) => text).join('');
}
