// What SWE-Forge's published tasks lack: a patch, a test list, or a test that fails before the change.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Repositories } from '../src/benchmarks/swe-forge/repositories.js';
import { quietLog } from './support/benchmark-driver.js';
import { folderWith, mcpbr, readJson } from './support/cli.js';
import { FIX, FIXED, newHistory, readRows, START, UNITTEST } from './support/history.js';
import { startModelServer } from './support/model-server.js';

// As on GitHub, the base has moved on since the pull request's branch left it.
const repo = newHistory();
const fork = repo.commit('Start', START);
repo.git('checkout', '-qb', 'topic');
const untested = repo.commit('Mend', { 'calc.py': FIXED, 'package.json': '{}\n' });
const head = repo.commit('Test', FIX);
repo.git('checkout', '-q', 'main');
const base = repo.commit('Move on', { 'later.py': '' });
const diffTo = (commit: string) => `${repo.git('diff', fork, commit)}\n`;

const ADDS = 'python3 -B -c "import calc; assert calc.add(2, 3) == 5"';
const hidden = (line: string) => `# Test file: tests/hidden.py\nimport os, runpy\n${line}\n`;
const listed = { fail_to_pass: ['python3 tests/hidden.py'] };

function taskFolder(id: string, workspace: object, diffs: Record<string, string>) {
  const place = { url: repo.path, base_commit: base, merge_commit: head };
  return {
    [`tasks/${id}/workspace.yaml`]: {
      task_id: id,
      prompt: `Mend ${id}.`,
      language: 'python',
      repo: place,
      ...workspace,
    },
    ...Object.fromEntries(Object.entries(diffs).map(([name, text]) => [`tasks/${id}/${name}.diff`, text])),
  };
}

test("a merge commit stands for a missing patch, and a task that proves nothing is no one's result", async () => {
  const model = await startModelServer({ reply: () => ({ text: 'Done.' }) });
  onTestFinished(() => model.close());
  const cwd = folderWith({
    'mcpbr.yaml': { ...model.config, benchmark: 'swe-forge', dataset: 'tasks', sandbox: { type: 'local' } },
    ...taskFolder(
      'a-merged',
      { tests: listed, install: { commands: ['python3 -m py_compile tests/hidden.py'] } },
      {
        test_patch: hidden(
          'assert runpy.run_path("calc.py")["add"](2, 3) == 5 and os.path.exists("package.json") and os.path.exists("later.py")',
        ),
      },
    ),
    ...taskFolder('b-always', { tests: listed }, { test_patch: hidden('pass') }),
    ...taskFolder('c-never', { tests: listed }, { test_patch: hidden('assert False') }),
    ...taskFolder('d-unlisted', {}, { patch: diffTo(head) }),
    'p.jsonl': ['a-merged', 'b-always', 'c-never', 'd-unlisted']
      .map((instance_id) => JSON.stringify({ instance_id, model_patch: diffTo(head) }))
      .join('\n'),
  });
  const trials = async (folder: string, args: string) => {
    await mcpbr(`run --output-dir ${folder} ${args}`.split(' '), { cwd, env: model.env });
    return readJson(cwd, folder, 'results.json').tasks.map((task) => (task.mcp ?? task.baseline).trials[0]);
  };
  const noTests = { status: 'error', error: expect.stringContaining('lists no fail_to_pass') };
  expect(await trials('given', '--predictions p.jsonl')).toMatchObject([
    { status: 'resolved' },
    { status: 'error', error: expect.stringContaining('pass with nothing changed') },
    { status: 'error', error: expect.stringContaining('Even the reference patch fails') },
    noTests,
  ]);
  expect(await trials('gold', '--agent gold -t a-merged -t d-unlisted')).toMatchObject([
    { status: 'resolved' },
    noTests,
  ]);
  expect(await trials('asked', '-t d-unlisted')).toMatchObject([noTests]);
  expect(model.requests).toEqual([]);
});

test('revalidating finds the tests of a task that lists none, in its patch or its own command', async () => {
  const cwd = folderWith({
    ...taskFolder('bare', {}, { patch: diffTo(untested) }),
    ...taskFolder('checked', { tests: { command: ADDS } }, { patch: diffTo(untested) }),
    ...taskFolder('tested', { tests: { command: UNITTEST } }, { patch: diffTo(head) }),
  });
  const args = 'mine --revalidate tasks --output kept.jsonl --sandbox local'.split(' ');
  const { code, stdout } = await mcpbr(args, { cwd });
  expect(stdout).toContain('bare is not valid (no tests).\n2 of 3 tasks hold');
  expect(code).toBe(1);
  expect(readRows(cwd, 'kept.jsonl')).toMatchObject([
    { instance_id: 'checked', fail_to_pass: [ADDS] },
    {
      fail_to_pass: ['test_add (test_add.Case)'],
      patch: expect.not.stringContaining('test_add'),
      test_patch: expect.stringContaining('test_add'),
    },
  ]);
});

test('a merged fix is fetched where no clone has it', async () => {
  const home = folderWith({
    '.gitconfig': `[url "${pathToFileURL(repo.path)}"]\ninsteadOf = elsewhere:calc\n[uploadpack]\nallowAnySHA1InWant = true\n`,
  });
  const repositories = new Repositories({ env: { PATH: process.env.PATH, HOME: home }, log: quietLog });
  const fixAt = (commit: string) =>
    repositories.mergedFix({ base, head: commit }, [join(home, 'none')], 'elsewhere:calc');
  // The workspace's fetch, which has no history, may have come first.
  await repositories.holding(base, [], 'elsewhere:calc');
  expect((await fixAt(head))?.match(/(?<=^diff --git a\/)\S+/gm)).toEqual(['calc.py', 'package.json']);
  expect(await fixAt('f'.repeat(40))).toBeUndefined();
});
