// The classes, registries and testing patterns of the Python mcpbr's plugin guide.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InfrastructureError } from '../src/base/errors.js';
import { fromBenchmarkClass, type BenchmarkClass } from '../src/benchmarks/python-protocol.js';
import {
  DockerEnvironmentManager,
  evaluate,
  loadConfig,
  ToolCoverageReport,
  type TaskEnvironment,
} from '../src/index.js';
import { loadContext } from './support/benchmark-driver.js';
import { cleanEnv, folderWith, mcpbr, readJson } from './support/cli.js';
import { STAND_IN_KEY, startModelServer, type ModelServerOptions } from './support/model-server.js';
import { root } from './support/needs.js';
import { ScriptRepair } from './support/python-plugin.js';

const source = readFileSync(join(root, 'test/support/python-plugin.ts'), 'utf8');
const plugin = ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
const scripts = [
  { id: 'typo', draft: 'ehco ready', prints: 'ready', difficulty: 'easy', category: 'spelling' },
  { id: 'blank', draft: 'true', difficulty: 'easy', category: 'other' },
  { id: 'far', draft: 'true', prints: 'x', difficulty: 'hard', commit: 'abc1234' },
];

async function project(provider: string, options: ModelServerOptions) {
  const model = await startModelServer(options);
  onTestFinished(() => model.close());
  const cwd = folderWith({
    'plugin.mjs': plugin,
    'scripts.json': scripts,
    'mcpbr.yaml': {
      plugins: './plugin.mjs',
      benchmark: 'script-repair',
      provider,
      model: 'house-model',
      budget: 1,
    },
  });
  const keyed = { [`${provider.toUpperCase().replace('-', '_')}_API_KEY`]: `${STAND_IN_KEY} ${model.url}` };
  const run = (flags: string, env = keyed) => mcpbr(`run --sandbox local ${flags}`.split(' '), { cwd, env });
  return { cwd, model, run };
}

test.each([
  ['chat-gateway', 'mistral'],
  ['blocks-gateway', 'anthropic'],
] as const)(
  'a benchmark class runs with %s, past a rate limit, and replays with no key',
  async (provider, dialect) => {
    let asked = 0;
    const { cwd, model, run } = await project(provider, {
      dialect,
      reply({ lastResults: [draft] }) {
        if (asked++ === 0) return { status: 429, headers: { 'retry-after': '0' } };
        if (draft) return { text: draft.text.replace('ehco', 'echo') };
        return { calls: [{ name: 'bash', arguments: { command: 'cat draft.sh' } }] };
      },
    });
    const { code, output } = await run('--filter-difficulty easy --output-dir out');
    expect([code, model.refusals], output).toEqual([0, []]);
    expect(model.requests[0].prompt).toContain('script alone.\n\ndraft.sh should print');
    const { tasks } = readJson(cwd, 'out/results.json');
    expect(tasks).toMatchObject([
      {
        instance_id: 'script_typo',
        metadata: { category: 'spelling' },
        mcp: { resolved: true, details: { exit_code: 0, score: 'echo ready'.length } },
      },
      {
        metadata: { category: 'other' },
        mcp: { status: 'unresolved', error: 'The row does not say what to print.' },
      },
    ]);
    const { tokens, cost } = tasks[0].mcp;
    expect(cost).toBeGreaterThan(0);
    expect(cost).toBeCloseTo((2 * tokens.input + 6 * tokens.output) / 1e6, 9);

    const again = await run(
      '--filter-difficulty easy --baseline-results out --replay only --output-dir again',
      {},
    );
    expect([readJson(cwd, 'again/verdict.json').outcome, model.requests.length], again.output).toEqual([
      'pass',
      5,
    ]);
  },
);

test('a missing key, a refused key and a commit to clone each stop the run, unscored', async () => {
  const { model, run } = await project('chat-gateway', { dialect: 'mistral', reply: () => ({ text: 'x' }) });
  for (const [flags, env, told] of [
    ['-n 1', {}, 'could not start: Give the gateway a key.'],
    [
      '-n 1',
      { CHAT_GATEWAY_API_KEY: `wrong-key-0123456789 ${model.url}` },
      'refused the key in CHAT_GATEWAY_API_KEY',
    ],
    ['-t script_far', undefined, 'does not clone scripts at abc1234'],
  ] as const)
    expect(await run(flags, env)).toMatchObject({ code: 2, output: expect.stringContaining(told) });
});

test.each([
  ['export const BENCHMARK_REGISTRY = { a: class { load_tasks() {} } };', 'lacks loadTasks, normalizeTask'],
  ['export const PROVIDER_REGISTRY = { a: { chat() {} } };', '"a" must be a class'],
  ['export default { benchmarks: [class {}] };', 'goes in the export BENCHMARK_REGISTRY'],
])('%s is told what to mend', async (text, told) => {
  const cwd = folderWith({ 'plugin.mjs': text, 'mcpbr.yaml': { plugins: './plugin.mjs', benchmark: 'a' } });
  const options = { env: cleanEnv(cwd), outputDir: join(cwd, 'out') };
  await expect(evaluate(await loadConfig(join(cwd, 'mcpbr.yaml'), options), options)).rejects.toThrow(told);
});

const dataset = join(folderWith({ 'scripts.json': scripts }), 'scripts.json');

test("a sandbox's fault that evaluate catches is still not the agent's failure", async () => {
  const benchmark = fromBenchmarkClass('a', ScriptRepair as unknown as BenchmarkClass);
  const [task] = await benchmark.load(loadContext({ dataset }));
  const exec = vi
    .fn()
    .mockResolvedValueOnce({})
    .mockRejectedValue(new InfrastructureError('The engine is gone.'));
  const [sandbox, { signal }] = [{ exec } as never, new AbortController()];
  await benchmark.prepare?.(task, sandbox, signal);
  const context = { workspace: async () => sandbox, signal } as never;
  await expect(benchmark.grade(task, { answer: 'true', calls: [] }, context)).rejects.toThrow(
    'engine is gone',
  );
});

test('a benchmark class is tested on its own, with a mock or with DockerEnvironmentManager', async () => {
  const benchmark = new ScriptRepair(dataset);
  const [task] = benchmark.loadTasks(1);
  const execCommand = vi.fn().mockResolvedValue([0, 'ready', '']);
  const mock: TaskEnvironment = { execCommand, workdir: '/workspace', host_workdir: '', instance_id: 'a' };
  expect(await benchmark.evaluate(mock, task, '')).toMatchObject({ resolved: true });

  const manager = new DockerEnvironmentManager({
    env: cleanEnv(folderWith()),
    overrides: { sandbox: { type: 'local' } },
  });
  onTestFinished(() => manager.cleanupAll());
  const env = await benchmark.createEnvironment(task, manager);
  expect(await benchmark.evaluate(env, task, 'sh draft.sh')).toMatchObject({
    resolved: false,
    exit_code: 127,
  });
  expect((await env.execCommand('sleep 60', 0.1))[0]).toBe(124);
  await manager.cleanupAll();
  expect(() => readFileSync(join(env.host_workdir, 'draft.sh'))).toThrow('ENOENT');
});

test("a plugin's own fields reach the results, for a script to break the run down by", async () => {
  const text = `const review = {
  load: async () => [{ id: 'a', statement: 'Find the bug.', data: {}, metadata: { bug_category: 'sign' } }],
  reference: () => ({ answer: 'x' }),
  grade: async () => ({ resolved: false, error: 'No fix', bug_identified: true, lines_changed: 3 }),
};
export default { benchmarks: [{ name: 'code-review', description: '', open: () => review }] };`;
  const config = {
    plugins: ['./plugin.mjs'],
    benchmark: 'code-review',
    agent_harness: 'gold',
    output_dir: 'out',
  };
  const cwd = folderWith({ 'plugin.mjs': text, 'mcpbr.yaml': config });
  const { path } = await evaluate(await loadConfig(join(cwd, 'mcpbr.yaml'), { env: {} }), { env: {} });
  expect(readJson(path).tasks).toMatchObject([
    {
      metadata: { bug_category: 'sign' },
      mcp: { error: 'No fix', details: { bug_identified: true, lines_changed: 3 } },
    },
  ]);
});

const tools = ['read', 'write', 'search', 'test'];

test.each([[tools], [{ availableTools: tools }], [{ available_tools: tools }]])(
  'ToolCoverageReport(%j) adds up usage',
  (given) => {
    const report = new ToolCoverageReport(given);
    report.addTaskUsage({ read: 5, search: 3 });
    report.addTaskUsage({ read: 2, write: 1, bash: 9 });
    expect(report.getCoverageMetrics()).toMatchObject({
      total_used: 3,
      coverage_rate: 0.75,
      unused_tools: ['test'],
      most_used: Object.entries({ read: 7, search: 3, write: 1 }),
    });
  },
);
