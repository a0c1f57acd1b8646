// The layouts that MLAgentBench, SWE-Forge, ToolBench and ByteBell publish, in small look-alikes.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PYTHON_LINT } from '../src/agents/strategies/python-lint.js';
import { createLog } from '../src/base/log.js';
import { newFailures, UntouchedRuns } from '../src/benchmarks/own-tests.js';
import { openBenchmark } from '../src/benchmarks/registry.js';
import { recipesFor } from '../src/mine/recipes.js';
import { loadContext, openDriver, quietLog } from './support/benchmark-driver.js';
import { fixture, folderWith, mcpbr, readJson } from './support/cli.js';
import { startHub } from './support/hub-server.js';
import { startModelServer, type ModelView } from './support/model-server.js';
import { calc, lastText, runAndReplay, task, write } from './support/strategies.js';

const limited = { name: 's', command: process.execPath, args: [fixture('servers', 'limited.mjs')] };
const hasCalled = (view: ModelView) => view.messages.length > 1;

describe('an MLAgentBench checkout', () => {
  const reading = (file: string) =>
    `import os\ndef get_score(folder):\n    return float(open(os.path.join(folder, "submission.csv")).read()) * float(open("${file}").read())\n`;
  const tasks = {
    'vectorization/env/train.py': 'open("submission.csv", "w").write("8")',
    'vectorization/scripts/eval.py': reading('answer.csv'),
    'vectorization/scripts/answer.csv': '1',
    'imdb/env/train.py': '',
    'imdb/scripts/eval.py': reading('absent.csv'),
    'house-price/scripts/eval.py': '',
    'house-price/scripts/prepare.py': '',
    ...Object.fromEntries(
      ['vectorization', 'imdb', 'house-price', 'essay'].map((name) => [
        `${name}/scripts/research_problem.txt`,
        'Do it.',
      ]),
    ),
  };
  const dataset = folderWith(
    Object.fromEntries(
      Object.entries(tasks).map(([path, text]) => [`MLAgentBench/benchmarks/${path}`, text]),
    ),
  );

  test('names what it leaves out, and refuses a task whose data is missing', async () => {
    const notices: string[] = [];
    const benchmark = await openBenchmark('mlagentbench');
    const log = { ...quietLog, notice: (text: string) => void notices.push(text) };
    const loaded = await benchmark.load(loadContext({ dataset, log }));
    expect([loaded.length, notices]).toEqual([3, ['Left out, because they have no scripts/eval.py: essay.']]);
    await expect(benchmark.preflight?.(loaded)).rejects.toThrow(
      /prepare_task house-price.*-t mlagentbench_imdb/,
    );
  });

  test("scores against the starter, and tells a bad submission from the machine's fault", async () => {
    const driver = await openDriver('mlagentbench', { dataset });
    onTestFinished(driver.close);
    const grade = (shell: string, name = 'vectorization') => driver.grade(`mlagentbench_${name}`, { shell });
    expect(await grade('[ ! -e eval.py ]; echo 3 > submission.csv')).toMatchObject({
      resolved: true,
      details: { score: 3, baseline: 8 },
    });
    expect((await grade('echo 5 > submission.csv')).reason).toContain('does not beat 8 by over 50%');
    expect((await grade('ln -s ../scripts/answer.csv submission.csv')).reason).toContain('FileNotFoundError');
    await expect(grade('echo 1 > submission.csv', 'imdb')).rejects.toThrow(/evaluator failed.*absent.csv/);
  });
});

test("a published SWE-Forge task runs in /repo, and retry holds it to the repository's own tests", async () => {
  const repo = folderWith({
    ...task.files,
    'test_broken.py':
      'import unittest\nclass Broken(unittest.TestCase):\n    def test_it(self): self.fail()\n',
  });
  const script = `${task.setup_commands[0]} && git rev-parse HEAD`;
  const base_commit = execFileSync('sh', ['-c', script], { cwd: repo, encoding: 'utf8' }).trim();
  const files = {
    'forge/a/workspace.yaml': {
      task_id: 'a',
      prompt: task.question,
      language: 'python',
      repo: { url: repo, base_commit },
      install: { commands: ['cd /repo && test -f test_old.py'] },
      tests: {
        fail_to_pass: ['cd /repo && python3 -m checks.hidden'],
        pass_to_pass: ['python3 -m unittest'],
      },
    },
    'forge/a/test_patch.diff': `# Test file: checks/other.py\npass\n\n# Test file: checks/hidden.py\n${task.test_files['hidden.py']}`,
  };
  const config = {
    tasks: undefined,
    benchmark: 'swe-forge',
    dataset: 'forge',
    strategy: { retry: { tries: 1 } },
  };
  const { trial, requests } = await runAndReplay(
    config,
    (view) => {
      const told = lastText(view);
      if (view.messages.at(-1)?.role !== 'user' || !/Fix (it|this)/.test(told)) return { text: 'Done.' };
      if (told.includes('Linting')) return write(calc('a - b'));
      return write(calc(told.includes('tests fail') ? 'a + b' : 'a + c'));
    },
    files,
  );
  const told = requests.map(lastText).join('\n');
  expect(told).toContain("pkg/calc.py:2: undefined name 'c'");
  expect(told).toContain('Newly failing: test_double (test_old.Old)\n');
  // The test that always fails does not stand in the way of a plausible solution, though grading lists it.
  expect(trial).toMatchObject({
    strategy: { plausible: true },
    details: { fail_to_pass: { passed: 1 }, pass_to_pass: { passed: 0 } },
  });
});

test.each([
  ['a new test that fails', { a: 'failed' }, { a: 'failed', b: 'failed' }, 'Newly failing: b'],
  ['a test that is no longer reached', { a: 'passed', b: 'failed' }, { b: 'failed' }, 'Newly failing: a'],
  ['an old failure', { a: 'failed' }, { a: 'failed' }, undefined],
  ['a runner that never starts', {}, {}, undefined],
] as const)('%s', async (_, before, after, told) => {
  const run = (statuses: object) => ({
    exitCode: 1,
    timedOut: false,
    output: '',
    statuses: new Map(Object.entries(statuses)),
  });
  expect((await newFailures(run(after), async () => run(before)))?.trim()).toBe(told);
});

test('tests that cannot run on the untouched repository are warned of once', async () => {
  let said = '';
  const log = createLog({ stream: { write: (text) => (said += text) } });
  const untouched = new UntouchedRuns();
  const runOf = (id: string, statuses: object) =>
    untouched.get(id, 'pytest', log, async () => ({
      exitCode: 1,
      timedOut: false,
      output: 'SystemExit: 1',
      statuses: new Map(Object.entries(statuses)),
    }));
  await runOf('partly', { a: 'passed', b: 'failed' });
  expect(said).toBe('');
  for (let count = 0; count < 2; count++) await runOf('dead', { a: 'failed' });
  expect(said.match(/dead: .* pytest passes no test.*\nSystemExit: 1/g)).toHaveLength(1);
});

test("the lint finds undefined names by Python's own scopes", () => {
  const input = `import os.path
def f(a):
    global late
    late = [x for x in a if os]
    return lambda: a + late + missing + __file__
class C:
    own = 1
    def m(self): return own
try: unicode
except NameError: pass
`;
  const { stderr } = spawnSync('python3', ['-c', PYTHON_LINT], {
    input,
    encoding: 'utf8',
    env: { ...process.env, LINT_NAMES: '1' },
  });
  expect(stderr).toBe("line 5: undefined name 'missing'\nline 8: undefined name 'own'\n");
});

test('the miner installs a dependency group, and does not take it for an extra', async () => {
  const manifest =
    '[project]\nname = "a"\n\n[dependency-groups]\ndev = ["ruff"]\ntest = [\n  "freezegun",\n]\n\n[tool.x]\n';
  const tree = {
    paths: ['pyproject.toml'],
    read: async (path: string) => (path === 'pyproject.toml' ? manifest : ''),
  };
  const [recipe] = await recipesFor(tree, 'python', { installCommands: [], testCommand: undefined });
  expect(recipe.install.at(-1)).toBe('python3 -m pip install -e . --group test pytest');
});

test("ToolBench's quick start grades the calls made to the server, and the control's list of calls", async () => {
  const row = (api_name: string) =>
    JSON.stringify({
      query: `Please ${api_name}.`,
      api_list: JSON.stringify([{ tool_name: 'Listed Tool', api_name }]),
      relevant_apis: JSON.stringify([['Listed Tool', api_name]]),
    });
  const files = {
    'benchmark/g1_instruction-00000-of-00001.jsonl': `${row('Work')}\n${row('Rest')}`,
    'data/train.jsonl': '{"id":1}',
  };
  const hub = await startHub('tuandunghcmut/toolbench-v1', { main: { commit: 'a'.repeat(40), files } });
  const model = await startModelServer({
    reply: (view) =>
      view.tools.length > 0 && !hasCalled(view) && view.prompt.includes('Work')
        ? { calls: [{ name: 'mcp__s__work', arguments: {} }] }
        : { text: '[{"name": "Rest"}]' },
  });
  onTestFinished(() => model.close());
  const cwd = folderWith({ 'config.yaml': { ...model.config, mcp_server: limited, output_dir: 'out' } });
  const args = 'run -c config.yaml --benchmark toolbench -n 20'.split(' ');
  const { code, output } = await mcpbr(args, { cwd, env: { ...model.env, HF_ENDPOINT: hub.url } });
  expect(code, output).toBe(0);
  expect(readJson(cwd, 'out/results.json').tasks).toMatchObject([
    { mcp: { resolved: true }, baseline: { resolved: false } },
    { mcp: { error: 'no call to the server succeeded' }, baseline: { resolved: true } },
  ]);
  for (const { tools, prompt } of model.requests)
    expect(prompt.includes('Listed Tool')).toBe(tools.length === 0);
});

describe("ByteBell's whole set", () => {
  const whole = {
    metadata: { total_test_cases: 8 },
    test_cases: Array.from({ length: 8 }, (_, at) => ({
      id: `SA_TC00${at}`,
      source_change: { repo: 'acme/api', file: 'store.go', description: `Add method ${at}.` },
      expected_affected_files: [{ repo: 'acme/web', files: ['db/sql.go'], reason: 'implements it' }],
    })),
  };

  test('loads as questions, each with its line', async () => {
    const dataset = join(folderWith({ 'whole.json': whole, 'repos/web/db/sql.go': '' }), 'whole.json');
    const tasks = await (await openBenchmark('cross-repo')).load(loadContext({ dataset }));
    expect(new Set(tasks.map(({ source }) => source?.line)).size).toBe(8);
    expect(tasks[1]).toMatchObject({
      id: 'SA_TC001',
      statement: expect.stringMatching(/store.go of acme\/api:\n\nAdd method 1/),
      data: { expected: [{ file: 'web/db/sql.go' }] },
    });
  });

  async function stress(
    flags: string,
    reply: Parameters<typeof startModelServer>[0]['reply'],
    mcp_server = limited,
  ) {
    const model = await startModelServer({ reply });
    onTestFinished(() => model.close());
    const cwd = folderWith({ 'whole.json': whole, 'mcpbr.yaml': { ...model.config, mcp_server } });
    const ran = await mcpbr(`stress -q whole.json -o out.json ${flags}`.split(' '), { cwd, env: model.env });
    return { ...ran, report: readJson(cwd, 'out.json') };
  }

  test('stress ramps agents to the level that the server refuses, and then answers every question', async () => {
    // The sixth call of `work` falls in the round of three agents. `wrong` is refused at any load.
    const source = `import { serve, text } from ${JSON.stringify(fixture('servers', 'serve.mjs'))};
let seen = 0;
serve({ tools: { work: async () => (++seen === 6 ? { ...text('Busy'), isError: true } : text('ok')), wrong: async () => ({ ...text('Bad'), isError: true }) } });`;
    const server = { ...limited, args: [join(folderWith({ 's.mjs': source }), 's.mjs')] };
    const calls = ['work', 'wrong'].map((name) => ({ name: `mcp__s__${name}`, arguments: {} }));
    const { report, stdout } = await stress(
      '--step 1 --soak-duration 0',
      (view) => (hasCalled(view) ? { text: 'x' } : { calls }),
      server,
    );
    expect(report).toMatchObject({ safe_concurrency: 2, stopped_by: 'errors' });
    expect(stdout).toContain('The server is safe at 2 agents at once.\nAt 3: Busy');

    const work = (view: ModelView) => (hasCalled(view) ? { text: 'x' } : { calls: calls.slice(0, 1) });
    const soaked = await stress('--max-concurrency 2', work);
    expect([soaked.code, soaked.report.soak]).toMatchObject([0, { concurrency: 2, calls: 8, failure: null }]);
  });

  test('agents that never reach the server measure nothing', async () => {
    const { code, report } = await stress('--start 2', () => ({ text: 'No idea.' }));
    expect([code, report]).toMatchObject([2, { safe_concurrency: 0, stopped_by: 'model' }]);
  });
});
