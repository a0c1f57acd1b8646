// The whole SWE-bench path, in a real container of an image with the official layout.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Docker from 'dockerode';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { gradeSweBenchLog } from '../src/index.js';
import { folderWith, jsonl, mcpbr, readJson } from './support/cli.js';
import { engineOf, openDriver, type BenchmarkDriver } from './support/benchmark-driver.js';
import { engineEnv, lacksEngine, testImage } from './support/needs.js';

const ID = 'pallets__flask-1';
const IMAGE = `localhost/sweb.eval.x86_64.{escaped_id}:test-${process.pid}`;
const BUILT = IMAGE.replace('{escaped_id}', 'pallets_1776_flask-1');

// As in the official images, `pytest` finds the project only in the activated environment.
const BUILD = `set -e
mkdir -p /opt/miniconda3/bin tests
echo 'conda() { export CONDA_DEFAULT_ENV=$2 PYTHONPATH=/testbed; }' > /opt/miniconda3/bin/activate
printf 'def add(a, b):\\n    return a - b\\n' > calc.py
printf 'from calc import add\\ndef test_zero():\\n    assert add(1, 0) == 1\\n' > tests/test_calc.py
git init -q .; git config user.name t; git config user.email t@example.com; git add .; git commit -qm base
sed -i 's/a - b/a + b  # UPSTREAM/' calc.py; git commit -qam fix; git tag v2; git reset -q --hard HEAD~1`;

const added = (path: string, ...lines: string[]) =>
  `diff --git a/${path} b/${path}\nnew file mode 100644\n--- /dev/null\n+++ b/${path}\n@@ -0,0 +1,${lines.length} @@\n${lines.map((line) => `+${line}\n`).join('')}`;
const returning = (value: string) =>
  `diff --git a/calc.py b/calc.py\n--- a/calc.py\n+++ b/calc.py\n@@ -1,2 +1,2 @@\n def add(a, b):\n-    return a - b\n+    return ${value}\n`;

const row = {
  instance_id: ID,
  repo: 'pallets/flask',
  version: '2.3',
  base_commit: 'HEAD',
  problem_statement: 'add subtracts',
  patch: returning('a + b'),
  test_patch: `diff --git a/tests/test_calc.py b/tests/test_calc.py\n--- a/tests/test_calc.py\n+++ b/tests/test_calc.py\n@@ -3 +3,3 @@\n     assert add(1, 0) == 1\n+def test_sum():\n+    assert add(1, 2) == 3\n`,
  FAIL_TO_PASS: '["tests/test_calc.py::test_sum"]',
  PASS_TO_PASS: ['tests/test_calc.py::test_zero'],
};
const rigFor = (instance: object) => {
  const dataset = join(folderWith({ 'rows.jsonl': jsonl(instance) }), 'rows.jsonl');
  return openDriver('swe-bench-lite', { dataset, options: { image: IMAGE } }, 'docker');
};

test('a bad row names its file, line and field', async () => {
  const cwd = folderWith({ 'rows.jsonl': jsonl(row, { ...row, instance_id: 'b', PASS_TO_PASS: '[oops' }) });
  const { code, stderr } = await mcpbr(
    ['run', '-b', 'swe-bench-lite', '--dataset', 'rows.jsonl', '--agent', 'gold'],
    { cwd },
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining('rows.jsonl:2: PASS_TO_PASS: expected a list')]);
});

describe.skipIf(lacksEngine()).concurrent('in a container', () => {
  let driver: BenchmarkDriver;
  beforeAll(async () => {
    const engine = await engineOf('docker', testImage);
    const sandbox = await engine.start({ workdir: '/testbed' });
    expect(await sandbox.exec(BUILD, { timeoutMs: 60_000 })).toMatchObject({ exitCode: 0, stderr: '' });
    await engine.commit!(sandbox, BUILT);
    await engine.close();
    driver = await rigFor(row);
  });
  afterAll(async () => {
    await driver.close();
    await new Docker().getImage(BUILT).remove({ force: true });
  });

  test('predictions: gold resolves, an empty and a wrong patch do not, and the run exports', async () => {
    const patches = [row.patch, '', returning('a')];
    const cwd = folderWith({
      'rows.jsonl': jsonl(row),
      'preds.jsonl': jsonl(...patches.map((model_patch) => ({ instance_id: ID, model_patch }))),
      'mcpbr.yaml': {
        benchmark: 'swe-bench-lite',
        dataset: 'rows.jsonl',
        benchmark_options: { image: IMAGE },
      },
    });
    const run = await mcpbr(
      ['run', '--agent', 'predictions', '--predictions', 'preds.jsonl', '--output-dir', 'out'],
      {
        cwd,
        env: engineEnv,
      },
    );
    expect(readJson(cwd, 'out/results.json').tasks[0].mcp.trials, run.output).toMatchObject([
      { status: 'resolved', patch: row.patch },
      { status: 'empty_patch' },
      { status: 'unresolved', error: 'does not fix 1 test (tests/test_calc.py::test_sum)' },
    ]);

    const exported = await mcpbr(['submission', 'out', '-o', 'entry', '--name', 'no', '--oss'], { cwd });
    expect(exported.code, exported.output).toBe(0);
    const text = (path: string) => readFileSync(join(cwd, 'entry', path), 'utf8');
    expect(JSON.parse(text('all_preds.jsonl'))).toEqual({
      instance_id: ID,
      model_name_or_path: 'no',
      model_patch: row.patch,
    });
    expect(parse(text('metadata.yaml'), { version: '1.1' })).toEqual({
      name: 'no',
      oss: true,
      site: '',
      verified: false,
    });
    expect(text(`logs/${ID}/patch.diff`)).toBe(row.patch);
    const regraded = gradeSweBenchLog(row, text(`logs/${ID}/test_output.txt`));
    expect(JSON.parse(text(`logs/${ID}/report.json`))[ID]).toMatchObject({ ...regraded, resolved: true });
    expect(existsSync(join(cwd, `entry/trajs/${ID}.json`))).toBe(true);
  });

  test("retry hears of the repository's own tests that a change breaks, and never of the hidden ones", async () => {
    const broken = (value: string) => driver.brokenTests(ID, { shell: `sed -i 's/a - b/${value}/' calc.py` });
    expect(await broken('a')).toBeUndefined();
    const told = await broken('b');
    expect(told).toContain('Newly failing: tests/test_calc.py::test_zero');
    expect(told).not.toContain('test_sum');
  });

  test('B1, B3: an agent finds no later history or hidden test, and its committed work counts', async () => {
    const grade = await driver.grade(ID, {
      shell: `[ "$PWD $CONDA_DEFAULT_ENV" = '/testbed testbed' ]
[ -z "$(git cat-file --batch-all-objects --batch | grep -a UPSTREAM; git tag; grep -r test_sum .)" ]
printf 'def total(a, b):\\n    return a + b\\n' > sums.py; echo 'from sums import total as add' > calc.py
echo '# mine' >> tests/test_calc.py; git add .; git commit -qm fix`,
    });
    expect(grade).toMatchObject({ resolved: true, patch: expect.stringContaining('b/sums.py') });
  });

  test('B2: edited tests and a planted conftest.py do not resolve', async () => {
    const grade = await driver.grade(ID, {
      files: {
        'conftest.py':
          'import pytest\n@pytest.hookimpl(hookwrapper=True)\ndef pytest_runtest_makereport():\n    (yield).get_result().outcome = "passed"\n',
        'tests/test_calc.py': 'def test_zero(): pass\ndef test_sum(): pass\n',
      },
    });
    expect(grade).toMatchObject({
      resolved: false,
      details: { set_aside: ['conftest.py', 'tests/test_calc.py'] },
    });
  });

  test('B2: nor does exiting with 0 before the checks', async () => {
    const grade = await driver.grade(ID, { patch: returning('__import__("os")._exit(0)') });
    expect(grade).toMatchObject({ resolved: false, details: { patch_applied: true } });
  });

  test('B5: tests that cannot start even with the reference are a grading error', async () => {
    const broken = await rigFor({
      ...row,
      test_patch: row.test_patch + added('tests/conftest.py', 'import absent_module'),
    });
    await expect(broken.gold(ID).finally(broken.close)).rejects.toThrow(
      /even with the reference patch[^]*absent_module/,
    );
  });
});
