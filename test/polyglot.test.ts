import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { openBenchmark } from '../src/benchmarks/registry.js';
import { fixture, folderWith, jsonl, mcpbr, readJson } from './support/cli.js';
import { certificateEnv, loadContext, openDriver } from './support/benchmark-driver.js';
import { lacks, toolPath, works } from './support/needs.js';

const cache = existsSync(toolPath('polyglot/ready')) ? toolPath('polyglot') : undefined;
const driver = await openDriver('aider-polyglot', {
  dataset: fixture('exercises'),
  options: { install_env: certificateEnv() },
  env: { MCPBR_CACHE_DIR: cache ?? folderWith() },
});
afterAll(() => driver.close());

const lacksPytest = lacks('pytest', works('python3', '-c', 'import pytest'));
const PYTHON = 'python__double';
const load = async (more: Parameters<typeof loadContext>[0]) =>
  (await openBenchmark('exercism')).load(loadContext(more));

// Each stub passes the first test, so it fails only if the skipped one is run.
describe
  .skipIf(lacks('six toolchains (.ci/install.d/polyglot.sh)', cache))
  .concurrent('on the real toolchain', () => {
    test.for(['cpp', 'go', 'java', 'javascript', 'python', 'rust'])(
      '%s: the example passes, the stub fails',
      async (language) => {
        expect(await driver.gold(`${language}__double`)).toMatchObject({ resolved: true });
        expect(await driver.feedback(`${language}__double`)).toEqual({
          passed: false,
          output: expect.stringMatching(/three/i),
        });
      },
    );

    test.for([
      [
        'go',
        'double.go',
        'package double\nimport "os"\nfunc init() { os.Exit(0) }\nfunc Twice(int) int { return 0 }\n',
      ],
      ['javascript', 'double.js', 'process.reallyExit(0);'],
      ['rust', 'src/lib.rs', 'pub fn twice(_: i32) -> String { std::process::exit(0) }'],
    ] as const)(
      'B2: %s that exits with 0 before the checks is unresolved',
      async ([language, path, code]) => {
        expect(await driver.grade(`${language}__double`, { files: { [path]: code } })).toMatchObject({
          resolved: false,
        });
      },
    );
  });

describe.skipIf(lacksPytest).concurrent('grading', () => {
  test('B2, B3: the agent sees no test or example, and cannot bring its own', async () => {
    const grade = await driver.grade(PYTHON, {
      shell: `[ "$(find . -type f)" = ./double.py ]
echo 'import os; os._exit(0)' > double.py; echo 'def test_ok(): pass' > double_test.py; echo > conftest.py`,
    });
    expect(grade).toMatchObject({ resolved: false, reason: 'the program exited before the tests had run' });
    expect(grade.patch).not.toMatch(/conftest|double_test/);
  });

  test('feedback is the same each time, so that a second try replays', async () => {
    const [first, second] = await Promise.all([driver.feedback(PYTHON), driver.feedback(PYTHON)]);
    expect(first).toEqual(second);
    expect(first.output).toMatch(/None != 4[^]*\n2 failed$/);
  });

  test('B5: tests that fail to start with the example too are a grading error', async () => {
    const track = folderWith({ 'exercises/practice/double/conftest.py': 'import absent_module' });
    cpSync(fixture('exercises/python'), track, { recursive: true });
    const broken = await openDriver('exercism', { dataset: track });
    await expect(broken.gold(PYTHON).finally(broken.close)).rejects.toThrow(
      /even with the example[^]*absent_module/,
    );
  });

  test('a run of predictions gives report.json', async () => {
    const slugs = { right: 'def twice(n): return n + n', wrong: 'def twice(n): return 4', blank: '' };
    const rows = Object.entries(slugs).map(([slug, completion]) => ({
      instance_id: `python__${slug}`,
      completion,
    }));
    const cwd = folderWith({ 'preds.jsonl': jsonl(...rows) });
    for (const slug of Object.keys(slugs)) {
      cpSync(
        fixture('exercises/python/exercises/practice/double'),
        join(cwd, 'track/exercises/practice', slug),
        {
          recursive: true,
        },
      );
    }
    const flags = '-b exercism --dataset track --agent predictions --predictions preds.jsonl --sandbox local';
    const run = await mcpbr(['run', ...flags.split(' '), '--output-dir', 'out'], { cwd });
    expect((await mcpbr(['submission', 'out', '-o', '.'], { cwd })).code, run.output).toBe(0);
    expect(readJson(cwd, 'report.json')).toMatchObject({
      accuracy_score: 1 / 3,
      total_instances: 3,
      resolved_ids: ['python__right'],
      unresolved_ids: ['python__wrong'],
      total_emptypatch_ids: ['python__blank'],
    });
  });
});

test('subsets are fixed, and the medium one holds the small one', async () => {
  const dataset = folderWith();
  for (let index = 0; index < 12; index++) {
    const folder = join(dataset, `exercises/practice/e${index}`);
    cpSync(fixture('exercises/python/exercises/practice/double'), folder, { recursive: true });
  }
  const ids = async (subset: string) => (await load({ dataset, options: { subset } })).map((task) => task.id);
  const [small, medium] = [await ids('small'), await ids('medium')];
  expect([small.length, medium.length]).toEqual([2, 10]);
  expect(medium).toEqual(expect.arrayContaining(small));
  expect(await ids('small')).toEqual(small);
});

test('a git URL is fetched once, and a failed fetch leaves nothing in the cache', async () => {
  const [track, env] = [folderWith(), { PATH: process.env.PATH, MCPBR_CACHE_DIR: folderWith() }];
  const dataset = `file://${track}`;
  await expect(load({ dataset, env })).rejects.toThrow('Cannot fetch');
  expect(readdirSync(join(env.MCPBR_CACHE_DIR, 'datasets'))).toEqual([]);

  cpSync(fixture('exercises/go'), track, { recursive: true });
  const commit =
    'git init -q . && git add . && git -c user.name=t -c user.email=t@example.com commit -qm track';
  execFileSync('sh', ['-c', commit], { cwd: track, env });
  expect(await load({ dataset, env })).toMatchObject([
    { id: 'go__double', guide: { editableFiles: ['double.go'] } },
  ]);
  expect(await load({ dataset, env: { ...env, PATH: '' } })).toHaveLength(1);
});

test('a bad exercise or option is named', async () => {
  const config = { files: { solution: ['a.py'], test: ['a_test.py'] } };
  const dataset = folderWith({
    'exercises/practice/a/.meta/config.json': config,
    'exercises/practice/a/a.py': '',
  });
  await expect(load({ dataset })).rejects.toThrow(
    'config.json: files.test: the exercise has no "a_test.py".',
  );
  await expect(load({ dataset: folderWith() })).rejects.toThrow('has no exercises/practice folder');
  await expect(load({ dataset, options: { subsets: 'small' } })).rejects.toThrow('Did you mean "subset"?');
  await expect(load({})).rejects.toThrow('needs a track');
});
