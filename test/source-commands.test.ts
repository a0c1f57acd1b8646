// Every command and config in the fifteen documents of the systems that we follow, by document.
//   runs   the line runs, and has its effect
//   told   the parser refuses the line, and says what to use instead
//   stops  the line starts, and says what to use instead
// Another system's line is tried as written, and then with our command in place of its program, as is each flag in its
// tables. Hosts, data sets and programs to download have local stand-ins. Comments account for all other lines.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { range } from '../src/base/collections.js';
import * as library from '../src/index.js';
import { runOf } from './support/analytics.js';
import { fixture, folderWith, jsonl, mcpbr } from './support/cli.js';
import { FIX, newHistory, readRows, START, UNITTEST } from './support/history.js';
import { STAND_IN_KEY, type Answer, type ModelView } from './support/model-server.js';
import { engineEnv, lacks, lacksEngine, root, testImage, works } from './support/needs.js';
import { runs, stops, told, web, type Ran, type Setting } from './support/source-lines.js';
import { calc, lastText, task, write } from './support/strategies.js';

const LOCAL = '--sandbox local';
const each = (command: string, flags: string) => flags.split(', ').map((flag) => `${command} ${flag}`);
const saying = (text: string) => ({ reply: () => ({ text }) });
const modelsAsked = ({ asked }: Ran) => [...new Set(asked.map(({ model }) => model))];

/** Each program notes its arguments in calls.txt and starts a server of this machine. */
const shims = folderWith(
  Object.fromEntries(
    ['npx', 'python', 'cmd', 'uv'].map((name) => [
      name,
      `#!/bin/sh
echo ${name} "$@" $GITHUB_TOKEN >> "$HOME/calls.txt"
[ "$2" = @modelcontextprotocol/server-filesystem ] && exec node "${root}/node_modules/$2/dist/index.js" "$3"
exec node "${fixture('servers', 'limited.mjs')}"\n`,
    ]),
  ),
);
for (const name of readdirSync(shims)) chmodSync(join(shims, name), 0o755);
const shimmed = { PATH: `${shims}:${process.env.PATH}` };
const started = ({ cwd }: Ran) => readFileSync(join(cwd, 'calls.txt'), 'utf8');

// Its classes, registries, metrics and testing patterns run in python-plugins.test.ts, and so does a script like
// `python analyze_results.py`. `uv run pytest`, `uvx ruff` and `git checkout -b` are for work on that tool's own source.
describe("000: the Python mcpbr's plugin guide", () => {
  const line = 'run -c config.yaml';
  const defined = (
    definition: { dataset: string } & Record<string, unknown>,
    path: string,
    row: object,
    answer: string,
  ): Setting => ({
    about: `evaluation_type: ${definition.evaluation_type}`,
    files: {
      'config.yaml': { benchmark: 'custom', custom_benchmark_definition: 'my_benchmark.yaml' },
      'my_benchmark.yaml': { name: 'mine', ...definition },
    },
    hub: [definition.dataset, { [path]: jsonl(row) }],
    model: saying(answer),
  });
  const trivia = {
    dataset: 'trivia_qa',
    subset: 'rc.nocontext',
    split: 'validation',
    task_id_field: 'question_id',
    problem_statement_field: 'question',
    answer_field: 'answer',
    evaluation_type: 'exact_match',
    prompt_template: 'Be brief.\n\n{problem_statement}\n',
  };
  const row = {
    question_id: 'q1',
    question: 'Which river runs through Rome?',
    answer: { value: 'Tiber', aliases: ['Tevere'] },
  };
  runs(line, defined(trivia, 'rc.nocontext/validation.jsonl', row, 'The Tevere.'), (ran) => {
    expect([ran.solved(), ran.asked[0].prompt]).toEqual([
      ['mine_q1'],
      expect.stringContaining('Be brief.\n\nWhich river'),
    ]);
  });
  const numeric = {
    dataset: 'my-org/sums',
    evaluation_type: 'numeric',
    numeric_rtol: 0.01,
    numeric_atol: 0.5,
  };
  runs(line, defined(numeric, 'test.jsonl', { question: 'How many?', answer: 100 }, '100.4'), (ran) =>
    expect(ran.solved()).toHaveLength(1),
  );
  const regex = {
    dataset: 'my-org/answer-extraction',
    evaluation_type: 'regex',
    regex_pattern: '(?:answer|result)\\s*(?:is|:)\\s*(.+)',
    problem_statement_field: 'question',
    answer_field: 'expected_answer',
  };
  runs(
    line,
    defined(regex, 'test.jsonl', { question: 'Which hue?', expected_answer: 'teal' }, 'The result is teal'),
    (ran) => expect(ran.solved()).toHaveLength(1),
  );
  const script = {
    dataset: 'my-org/code-tasks',
    evaluation_type: 'script',
    docker_image: testImage || 'python:3.11-slim',
    setup_commands: ['touch ready'],
    evaluation_script: 'test -f ready && [ "$(cat /tmp/solution.txt)" = "$(cat /tmp/ground_truth.txt)" ]',
  };
  const scripted = defined(script, 'test.jsonl', { question: 'Which hue?', answer: 'teal' }, 'teal');
  runs(line, { ...scripted, env: engineEnv, local: testImage ? '' : LOCAL }, (ran) =>
    expect(ran.solved()).toHaveLength(1),
  );
  stops(
    line,
    { about: 'benchmark: cybergym', files: { 'config.yaml': { benchmark: 'cybergym' } } },
    'add it as a plugin',
  );
});

// `uv run python -c` lists the categories with Hugging Face's library; a filter that matches nothing lists them here.
describe('001: ToolBench', () => {
  const kinds = [
    ['easy', 'Weather', 'A REST API'],
    ['hard', 'weather', 'An API'],
    ['easy', 'personal_finance', 'Stock prices'],
    ['easy', 'finance', 'A REST API for bonds'],
  ];
  const rows = range(52).map((at) => {
    const [difficulty, category, description] = kinds[at] ?? ['hard', 'sport', 'Scores'];
    return {
      query: `Look up ${at}.`,
      difficulty,
      category,
      tools: [{ name: 'look', description }],
      ground_truth: [{ name: 'look' }],
    };
  });
  const hub: Setting['hub'] = [
    'tuandunghcmut/toolbench-v1',
    { 'benchmark/g1_instruction.jsonl': jsonl(...rows) },
  ];
  const using = (config: object): Setting => ({
    hub,
    files: { 'config.yaml': config },
    model: saying('[{"name": "look"}]'),
  });
  const gold = using({ agent_harness: 'gold' });
  const line = 'run -c config.yaml --benchmark toolbench';
  const chose = (places: number[]) => (ran: Ran) =>
    expect(ran.solved()).toEqual(places.map((at) => `toolbench_${at}`));

  runs(line, gold, chose(range(52)));
  // With a server: source-layouts.test.ts.
  runs(`${line} -n 20`, using({ model: 'sonnet' }), chose(range(20)));
  runs(`${line} --filter-difficulty easy`, gold, chose([0, 2, 3]));
  runs(`${line} --filter-category weather`, gold, chose([0, 1]));
  runs(`${line} --filter-tags "api" --filter-tags "rest"`, gold, chose([0, 3]));
  runs(`${line} --filter-difficulty easy --filter-category finance --filter-tags "stock"`, gold, chose([2]));
  runs(`${line} -n 50 -v -o results.json`, gold, ({ json, stderr }) => {
    expect(stderr).toContain('toolbench_49');
    expect(json('results.json').tasks).toHaveLength(50);
    expect(json('results.json').tasks[0].mcp.details).toEqual({
      tool_selection_accuracy: 1,
      expected_tools: ['look'],
      agent_tools: ['look'],
    });
  });
  stops(`${line} --filter-category none`, gold, 'The tasks have: Weather, weather, personal_finance');

  const filters = {
    filter_difficulty: ['easy'],
    filter_category: ['weather', 'finance'],
    filter_tags: ['rest', 'api'],
  };
  runs(
    'run -c config.yaml',
    {
      ...using({ benchmark: 'toolbench', sample_size: 10, timeout_seconds: 300, ...filters }),
      about: 'filters',
    },
    chose([0, 3]),
  );
  const form = '[{"name": "tool_name", "parameters": {"key": "value"}}]';
  runs(
    `${line} -n 1`,
    { ...using({ agent_prompt: `{problem_statement}\n\nReply as ${form}` }), about: 'agent_prompt' },
    (ran) => {
      expect(ran.asked[0].prompt).toContain(`Reply as ${form}`);
    },
  );
});

// It has no command line or config. Its examples are calls, whose keyword arguments are positional here.
describe('003: analytics', () => {
  const tasks = (outcomes: string, cost: number) =>
    runOf(outcomes).tasks.map(({ instance_id, mcp }, at) => {
      const size = at === 9 ? 40 : 1;
      const tokens = { input: 100 * size, output: 10 * size };
      return {
        instance_id,
        mcp: { ...mcp, cost: cost * size, tokens, iterations: size, runtime_seconds: size, tool_calls: size },
      };
    });
  const metadata = {
    timestamp: '2020-01-01T00:00:00Z',
    config: { benchmark: 'swe-bench-verified', model: 'sonnet' },
  };
  const [good, bad] = [
    { metadata, tasks: tasks('1111111110', 2) },
    { metadata, tasks: tasks('1000000000', 1) },
  ];
  const folder = folderWith({ 'good.json': good, 'bad.json': bad });
  const near = (value: number) => expect.closeTo(value, 3);
  const having = (text: string) => expect.stringContaining(text);

  test('ResultsDatabase and the trends', () => {
    const db = new library.ResultsDatabase(join(folder, 'my_results.db'));
    const [id, other] = [db.storeRun(bad), db.storeRun(good)];
    expect(db.listRuns(10, 'swe-bench-verified')).toHaveLength(2);
    expect(db.getRun(id)).toMatchObject({
      model: 'sonnet',
      resolution_rate: 0.1,
      total_cost: 49,
      resolved_tasks: 1,
    });
    expect(db.getTaskResults(id)[0]).toMatchObject({ instance_id: 't0', cost: 1, tokens_input: 100 });
    expect(library.calculateTrends(db.getTrends('swe-bench-verified', 'sonnet'))).toMatchObject({
      direction: 'improving',
      resolution_rate_trend: [{ rate: 0.1 }, { rate: 0.9 }],
      cost_trend: [{ cost: 49 }, { cost: 98 }],
      moving_averages: expect.anything(),
    });
    expect([db.deleteRun(other), db.cleanup(90), db.getRun(id)]).toEqual([true, 1, null]);
    db.close();
    expect(library.detectTrendDirection([0.4, 0.42, 0.45, 0.48, 0.5])).toBe('improving');
    expect(library.calculateMovingAverage([0.4, 0.42, 0.45, 0.48], 3)).toEqual([
      null,
      null,
      near(0.4233),
      near(0.45),
    ]);
  });

  test('the statistical tests and correlations', () => {
    const [a, b] = [
      [0.85, 0.9, 0.88, 0.92],
      [0.7, 0.75, 0.72, 0.68],
    ];
    expect(library.chiSquaredTest(45, 100, 60, 100)).toMatchObject({
      chi2: near(4.5113),
      p_value: near(0.0337),
      significant: true,
      effect_size: near(0.1502),
    });
    const { mean, ci_lower, ci_upper, std_error } = library.bootstrapConfidenceInterval(a, 0.95, 1000);
    expect([mean, ci_lower < mean && mean < ci_upper, std_error > 0]).toEqual([near(0.8875), true, true]);
    expect(library.effectSizeCohensD(a, b)).toEqual(near(5.8605));
    expect(library.mannWhitneyU(a, b)).toMatchObject({
      u_statistic: expect.any(Number),
      p_value: near(2 / 70),
      significant: true,
    });
    expect(library.permutationTest(a, b, 5000)).toMatchObject({
      observed_diff: near(0.175),
      p_value: near(2 / 70),
    });
    const counts = [
      { resolved: 45, total: 100, name: 'One' },
      { resolved: 38, total: 100, name: 'Two' },
    ];
    expect(library.compareResolutionRates(counts[0], counts[1]).summary).toMatch(
      /One is 7.0pp higher[^]*not significant/,
    );
    expect(library.pearsonCorrelation([1, 2, 3], [1, 3, 2])).toMatchObject({
      r: near(0.5),
      r_squared: near(0.25),
      p_value: near(2 / 3),
    });
    expect(library.spearmanCorrelation([1, 2, 3], [1, 9, 99]).r).toBe(1);
    expect(library.findStrongCorrelations(library.analyzeMetricCorrelations(good), 0.7)[0]).toMatchObject({
      pair: having('cost'),
      r: 1,
      direction: 'positive',
    });
  });

  test('ComparisonEngine, ABTest, Leaderboard and RegressionDetector', () => {
    const [engine, ab, board] = [
      new library.ComparisonEngine(),
      new library.ABTest('Trial', 'old', 'new'),
      new library.Leaderboard(),
    ];
    for (const [label, results] of Object.entries({ bad, good })) {
      engine.addResults(label, results);
      board.addEntry(label, results);
    }
    expect(engine.compare()).toMatchObject({
      models: ['bad', 'good'],
      summary_table: [{ label: 'bad' }, { label: 'good' }],
      rankings: {
        by_rate: expect.anything(),
        by_cost_efficiency: expect.anything(),
        by_speed: expect.anything(),
      },
      unique_wins: { good: expect.arrayContaining(['t1']) },
      pairwise: [expect.anything()],
    });
    expect(engine.getCostPerformanceFrontier()).toEqual([
      { label: 'bad', cost: 49, rate: 0.1 },
      { label: 'good', cost: 98, rate: 0.9 },
    ]);
    expect(engine.getWinnerAnalysis()).toMatchObject({ resolution_rate: { winner: 'good', value: 0.9 } });
    const files = ['good.json', 'bad.json'].map((name) => join(folder, name));
    expect(library.formatComparisonTable(library.compareResultsFiles(files, ['First', 'Second']))).toMatch(
      /First +9\/10/,
    );

    ab.addControl(bad);
    ab.addTreatment(good);
    expect(ab.analyze()).toMatchObject({
      winner: 'treatment',
      rate_difference: near(0.8),
      statistical_significance: { significant: true },
      recommendation: having('new'),
    });
    expect([ab.formatReport(), library.runAbTest(good, bad, 'Quick').winner]).toEqual([
      having('Trial'),
      'control',
    ]);

    expect(board.generate('resolution_rate')[0]).toMatchObject({
      rank: 1,
      label: 'good',
      resolution_rate: 0.9,
    });
    expect(board.formatTable('total_cost')).toMatch(/bad[^]*good/);
    expect(board.formatMarkdown('resolved')).toMatch(/\| good[^]*\| bad/);
    expect(library.generateLeaderboard(Object.entries({ bad, good }), 'cost_per_resolved')[0].label).toBe(
      'good',
    );

    const detector = new library.RegressionDetector({ threshold: 0.05, significance_level: 0.05 });
    const unchanged = { detected: false };
    expect(detector.detect(bad, good)).toMatchObject({
      overall_status: 'fail',
      score_regression: { detected: true },
      cost_regression: unchanged,
      latency_regression: unchanged,
      token_regression: unchanged,
      task_regressions: { length: 8 },
      task_improvements: [],
    });
    expect(detector.formatReport()).toMatch(/fail/i);
  });

  test('MetricsRegistry, anomalies, errors, flaky tasks and difficulty', () => {
    const registry = new library.MetricsRegistry();
    registry.register({
      name: 'task_count',
      description: 'Tasks',
      unit: 'tasks',
      calculate: (data) => data.tasks.length,
      higher_is_better: false,
    });
    expect(registry.calculateAll(good)).toMatchObject({
      resolution_rate: 0.9,
      efficiency_score: near(0.9 / 98.01),
      task_count: 10,
    });
    expect([registry.listMetrics().length, registry.getMetric('task_count')?.unit]).toEqual([6, 'tasks']);

    expect(library.detectAnomalies([1, 1, 1, 1, 9, 1], 'zscore', 2)).toMatchObject([
      { index: 4, value: 9, score: expect.any(Number) },
    ]);
    const last = [{ index: 9 }];
    expect(library.detectMetricAnomalies(good)).toMatchObject({
      cost: last,
      tokens: last,
      runtime: last,
      iterations: last,
    });

    const failures = [1, 2].map((iteration) => ({
      instance_id: `t${iteration}`,
      error: 'The call timed out',
      tool: 'fetch',
      iteration,
    }));
    expect(new library.ErrorPatternAnalyzer().analyze(failures)).toMatchObject({
      total_errors: 2,
      error_clusters: [{ category: 'timeout', count: 2, pattern: 'The call timed out' }],
      temporal_patterns: { increasing: expect.any(Boolean) },
      tool_error_correlation: { fetch: 1 },
      recommendations: expect.arrayContaining([expect.stringMatching(/time/i)]),
    });
    expect(library.identifyFlakyTasks([good, bad])).toContainEqual({
      instance_id: 't1',
      pass_rate: 0.5,
      run_count: 2,
      flaky: true,
    });

    const stats = library.aggregateDifficultyStats(library.estimateDifficulty(good));
    expect(stats.hardest_tasks[0]).toMatchObject({ instance_id: 't9', difficulty_level: 'very_hard' });
    const score = (resolved: boolean) =>
      library.estimateTaskDifficultyScore(resolved, 0.15, 50_000, 8, 250, 0.1, 30_000, 5, 180);
    expect(score(false)).toBeGreaterThan(score(true));
  });
});

// The data set that it names is not on the Hub, so every line needs --dataset. A checkout: source-layouts.test.ts.
describe('004: MLAgentBench', () => {
  const domains = ['nlp', 'cv', 'tabular', 'speech', 'speech', 'speech'];
  const rows = domains.map((domain, at) => ({
    task_id: at,
    research_problem: 'Raise the figure.',
    domain,
    metric: 'accuracy',
    baseline_score: 0.5,
    eval_command: 'sh eval.sh',
    repo: 'start',
    reference: 'better',
  }));
  const using = (config: object): Setting => ({
    files: {
      'config.yaml': config,
      'rows.json': rows,
      'start/eval.sh': 'cat figure',
      'start/figure': 'accuracy = 0.5',
      'better/figure': 'accuracy = 0.9',
    },
    local: `--dataset rows.json ${LOCAL}`,
    model: { reply: ({ turn }) => (turn === 0 ? write('accuracy: 0.7', 'figure') : { text: 'Raised.' }) },
    env: shimmed,
  });
  const gold = using({ agent_harness: 'gold' });
  const line = 'run -c config.yaml --benchmark mlagentbench';
  const chose = (ran: Ran, places: number[]) =>
    expect(ran.solved()).toEqual(places.map((at) => `mlagentbench_${at}`));

  stops(line, { ...gold, local: '' }, 'give --dataset the checkout');
  runs(`${line} -n 5`, gold, (ran) => chose(ran, range(5)));
  runs(`${line} --filter-category nlp`, gold, (ran) => chose(ran, [0]));
  runs(`${line} --filter-category cv --filter-category tabular`, gold, (ran) => chose(ran, [1, 2]));
  runs(`${line} -n 3 --timeout 900`, gold, (ran) => {
    chose(ran, range(3));
    expect(ran.results().metadata.config.timeout_seconds).toBe(900);
  });
  runs(`${line} -n 5 -v`, gold, ({ stderr }) => expect(stderr).toContain('mlagentbench_4'));
  runs(`${line} -n 10 -o results.json`, gold, ({ json }) => {
    expect(json('results.json').tasks).toHaveLength(6);
    expect(json('results.json').tasks[0].mcp.details).toMatchObject({
      score: 0.9,
      baseline: 0.5,
      metric_direction: 'higher_is_better',
    });
  });

  const mcp_server = { command: 'npx', args: ['-y', '@modelcontextprotocol/server-filesystem', '{workdir}'] };
  [
    { sample_size: 5, timeout_seconds: 600, mcp_server, model: 'sonnet', filter_category: ['nlp'] },
    {
      sample_size: 3,
      timeout_seconds: 900,
      max_iterations: 40,
      max_concurrent: 2,
      filter_category: ['cv'],
      model: 'opus',
    },
    {
      sample_size: 10,
      timeout_seconds: 300,
      max_iterations: 25,
      filter_category: ['tabular'],
      model: 'sonnet',
    },
  ].forEach((config, at) =>
    runs(
      'run -c config.yaml',
      { ...using({ benchmark: 'mlagentbench', ...config }), about: domains[at] },
      (ran) => {
        chose(ran, [at]);
        expect(modelsAsked(ran)).toEqual([expect.stringContaining(config.model)]);
        expect(ran.results().metadata.config.timeout_seconds).toBe(config.timeout_seconds);
        expect(ran.asked.some(({ tools }) => tools.some(({ name }) => name.endsWith('read_text_file')))).toBe(
          'mcp_server' in config,
        );
      },
    ),
  );
});

// 005, a book's chapter on designing tools, has no command and no config. Its code is tool definitions and servers.

// `python3 -m venv`, `source`, `pip install` and `mkdir` set up that project. It does not show what models.json holds;
// its models, prices and judge are `model`, `prices` and `judge_model` here. Its answer files are its output.
describe("006: ByteBell's evaluations", () => {
  told('benchmark_options.repos', 'python3 src/download_dataset.py');
  told(
    'stress -c FILE --tool',
    'python3 src/mcp_stress.py --mcp-config mcp_config.json --server-mem-limit 4000 --max-duration 300',
  );
  const whole = '--questions cross_repo_whole.json --mcp-config mcp_config.json';
  told(
    'stress -c FILE --questions',
    `python3 src/smoke_test.py ${whole}`,
    `python3 src/smoke_test.py ${whole} --max-duration 300`,
  );
  const folders = (name = 'KubeCluster40') => `--questions-dir results/${name} --mcp-config mcp_config.json`;
  told(
    'run -b cross-repo --dataset',
    `python3 src/evals.py ${whole} --model deepseek/deepseek-chat-v3.1`,
    ...each(
      'python3 src/mcp_context_generation.py',
      `${folders()}, ${folders()} --threads 3, ${folders('ObservabilityQuestions')}, -q results/KubeCluster40`,
    ),
    `python3 src/mcp_context_generation.py ${folders()} --models "xiaomi/mimo-v2-flash" "deepseek/deepseek-chat-v3.1"`,
    ...each('run', `${whole}, ${folders()}, -q results`),
  );
  const resultsDir = '--results-dir results, --results-dir results/KubeCluster40, -r results/KubeCluster40';
  told(
    'grades its own answers',
    ...each('python3 src/evaluate.py', `${resultsDir}, --force`),
    ...each('run', '--results-dir results, --force'),
  );
  told('compare FILE', ...each('python3 src/aggregate_metrics.py', resultsDir));
  told('analytics errors', 'python3 src/count_errors.py', 'python3 src/error_analysis.py');
  told('Edit the file', 'python3 src/replace_questions.py');

  told('Use -c', ...each('stress', '--mcp-config f, -m f'), 'run --mcp-config f');
  told('Use --start', 'stress --start-threads 5');
  told('Use --step', 'stress --thread-step 5');
  told('--tool NAME --arguments', ...each('stress', '--query SharedInformer, --channels classes imports'));
  told('Leave it out', ...each('stress', '--sample-interval 1.0, --seed 1'), 'run --delay 1.0');
  told('OPENROUTER_API_KEY', 'stress --api-key k', 'run --api-key k');
  told('--max-iterations', 'stress --max-steps 25', 'run --max-steps 40');
  told('--output-dir', ...each('run', '--data-dir results, -d results'));
  told('-n N', ...each('run', '--start 0, --end 9, --num-questions 5'));
  told('Use -m', 'run --models a/b c/d');
  told('--concurrency', 'run --threads 3');
  told('--random-seed', 'run --seed 1');

  const listed = [{ repo: 'web', files: ['db/sql.go'], reason: 'It implements the interface.' }];
  const question = (id: string, expected_files: object[]) => ({
    id,
    question: 'What must follow a change to Store?',
    expected_answer: 'The driver.',
    expected_files,
    repo: 'api',
  });
  const mcpServers = { bytebell: { url: `${web.url}/mcp?access_token=your_token` } };
  const setting: Setting = {
    files: {
      '.env': `OPENROUTER_API_KEY=${STAND_IN_KEY}`,
      'mcp_config.json': { mcpServers },
      'mcpbr.yaml': {
        mcpServers: 'mcp_config.json',
        provider: 'openrouter',
        judge_model: 'anthropic/claude-sonnet-4.6',
        benchmark_options: { repos: 'dataset/Kubecluster' },
      },
      'dataset/Kubecluster/web/db/sql.go': '',
      'cross_repo_whole.json': {
        test_cases: [
          {
            id: 'CRW_TC001',
            source_change: { repo: 'api', file: 'store.go', description: 'Add Close.' },
            expected_affected_files: listed,
          },
        ],
      },
      'results/KubeCluster40/question_SA_TC001/question.json': question('SA_TC001', listed),
      'results/KubeCluster40/question_OBS_TC001/question.json': {
        id: 'OBS_TC001',
        question: 'And to Query?',
      },
      'results/KubeCluster40/question_OBS_TC001/ground_truth.json': {
        answer: 'The driver.',
        expected_files: listed,
      },
      'results/KubeCluster40/question_CUSTOM_TC001/question.json': question('CUSTOM_TC001', [
        { repo: 'web', path: 'db/sql.go', why: 'It calls it.' },
      ]),
      'saved.jsonl': jsonl({ instance_id: 'SA_TC001', answer: 'web/db/sql.go' }),
      'a.json': runOf('110', { error: 'HTTP 429' }),
      'b.json': runOf('100'),
    },
    model: {
      dialect: 'openrouter',
      reply({ tools: [tool], lastResults: [found] }) {
        if (tool.name === 'rate')
          return {
            calls: [{ name: 'rate', arguments: { justification: 'Sound.', extra_files: 0, reasoning: 9 } }],
          };
        return found ? { text: found.text } : { calls: [{ name: tool.name, arguments: {} }] };
      },
    },
  };
  const [deepseek, mimo] = ['deepseek/deepseek-chat-v3.1', 'xiaomi/mimo-v2-flash'];

  const ramp =
    '--start 5 --step 5 --max-concurrency 10 --probe-duration 0.05 --soak-duration 0.05 --timeout 30 -o out.json';
  runs(
    `stress -c mcp_config.json --server-mem-limit 4000 --max-duration 300 --tool graph_search --arguments '{"query":"Store"}' ${ramp}`,
    setting,
    ({ json }) => {
      expect(json('out.json')).toMatchObject({
        ramp: [{ concurrency: 5 }, { concurrency: 10 }],
        safe_concurrency: 10,
      });
      expect(web.calls.at(-1)).toEqual({
        url: '/mcp?access_token=your_token',
        arguments: { query: 'Store' },
      });
    },
  );
  const agents = 'stress --questions cross_repo_whole.json -c mcp_config.json --max-duration 300 --model';
  stops(`${agents} ${deepseek}`, setting, `write openrouter:${deepseek}`);
  runs(
    `${agents} openrouter:${deepseek} --start 3 --step 1 --max-concurrency 4 --max-iterations 25 -o out.json`,
    setting,
    (ran) => {
      expect([ran.json('out.json').safe_concurrency, modelsAsked(ran)]).toEqual([4, [deepseek]]);
    },
  );
  runs(
    `run -b cross-repo --dataset cross_repo_whole.json --model ${deepseek} --output-dir out --timeout 300 --verbose -M`,
    setting,
    (ran) => {
      expect([ran.solved(), modelsAsked(ran)]).toEqual([
        ['CRW_TC001'],
        [deepseek, 'anthropic/claude-sonnet-4.6'],
      ]);
    },
  );
  runs(
    `run -b cross-repo --dataset results/KubeCluster40 -m ${mimo} -m ${deepseek} --concurrency 3 -M`,
    setting,
    (ran) => {
      expect(ran.solved()).toEqual(['CUSTOM_TC001', 'OBS_TC001', 'SA_TC001']);
      expect(ran.results().metadata.arms).toMatchObject([{ model: mimo }, { model: deepseek }]);
    },
  );
  runs('run -b cross-repo --dataset results/KubeCluster40 --predictions saved.jsonl', setting, (ran) =>
    expect(ran.solved()).toEqual(['SA_TC001']),
  );
  runs('compare a.json b.json', setting, ({ stdout }) => expect(stdout).toMatch(/^a +2\/3[^]*^b +1\/3/m));
  runs('analytics errors a.json', setting, ({ stdout }) => expect(stdout).toContain('rate_limit'));
});

// A course on writing servers. Its other shell lines install things (pip, uv, npm), make files (mkdir, touch, git, a
// secret), sign in or set variables, serve a model (llama-server, ollama, lemonade), run the student's own server and
// tests, or reach Slack and a tunnel (curl, cloudflared). `mcp dev` and the Inspector show a server's tools, as `doctor`
// does below. Its other JSON is protocol messages, and its TOML and .env are the student's.
describe('007: the MCP course', () => {
  told(
    'Use "agent", with -c',
    'tiny-agents run agent.json',
    ...each('npx @huggingface/tiny-agents run', 'agent.json, ./my-agent'),
  );
  told('A config goes after -c', 'run agent.json');
  // In place of `claude mcp add NAME --`.
  runs('init -- uv --directory starter run server.py', { env: shimmed }, ({ cwd }) => {
    expect(readFileSync(join(cwd, 'mcpbr.yaml'), 'utf8')).toMatch(
      /command: uv[^]*--directory.*starter.*run.*server.py/,
    );
  });

  const sse = `${web.url}/gradio_api/mcp/sse`;
  const remote = ['-y', 'mcp-remote', sse, '--transport', 'sse-only'];
  const transport = (keys: object) => ({ servers: [{ name: 'A Server', transport: keys }] });
  const header = { name: 'A block', version: '0.0.1', schema: 'v1' };
  const lists: [about: string, config: unknown, starts?: string][] = [
    [
      'mcp-remote',
      { mcpServers: { gradio: { command: 'npx', args: ['mcp-remote', sse] } } },
      `npx mcp-remote ${sse}`,
    ],
    ['sse-only', { mcpServers: { 'a-b': { command: 'npx', args: remote } } }, `npx ${remote.join(' ')}`],
    [
      'cmd /c',
      { mcpServers: { 'a-b': { command: 'cmd', args: ['/c', 'npx', ...remote] } } },
      'cmd /c npx -y',
    ],
    ['a bare url', { mcpServers: { mcp: { url: sse } } }],
    ['transport: sse', transport({ type: 'sse', url: `${web.url}/mcp-server` })],
    [
      'transport: stdio, env and a comment',
      JSON.stringify(
        transport({ type: 'stdio', command: 'python', args: ['server.py'], env: { GITHUB_TOKEN: 'yours' } }),
      ).replace('"env"', '// A note\n"env"'),
      'python server.py yours',
    ],
    [
      "Continue's",
      {
        ...header,
        mcpServers: [{ name: 'Browser search', command: 'npx', args: ['@playwright/mcp@latest'] }],
      },
      'npx @playwright/mcp@latest',
    ],
  ];
  for (const [about, config, starts] of lists) {
    const file = about === "Continue's" ? 'playwright-mcp.yaml' : 'mcp.json';
    const call = starts ? 'work' : 'graph_search';
    runs(
      `doctor -c ${file} --agent gold --call ${call}`,
      { about, files: { [file]: config }, env: shimmed },
      (ran) => {
        expect(ran.stdout).toContain(starts ? 'done' : 'web/db/sql.go');
        if (starts) expect(started(ran)).toContain(starts);
      },
    );
  }
  stops(
    'config validate mcp.json',
    { about: 'the outline', files: { 'mcp.json': transport({ type: 'stdio|sse' }) } },
    'one of stdio, http, sse',
  );
  for (const provider of ['llama.cpp', 'lmstudio', 'ollama']) {
    const files = {
      'model.yaml': { ...header, models: [{ provider, model: 'small', name: 'Small', roles: ['chat'] }] },
    };
    stops(
      'config validate model.yaml',
      { about: `Continue's ${provider}`, files },
      'its apiBase as base_url',
    );
  }

  const servers = (command: string, ...args: string[]) => [{ type: 'stdio', command, args }];
  const model = {
    dialect: 'openai',
    reply: ({ tools, lastResults: [result] }: ModelView) =>
      result
        ? { text: `It is ${result.text}.` }
        : { calls: [{ name: tools.find(({ name }) => name.endsWith('work'))?.name ?? '' }] },
  } as const;
  const atEndpoint = (about: string, list: object): Setting => ({
    about,
    model,
    files: (url) => ({
      'agent.json': { model: 'user.jan-nano', endpointUrl: url.replace(/v1$/, ''), servers: list },
    }),
    env: shimmed,
  });
  runs(
    'agent -c agent.json -y Work',
    atEndpoint('endpointUrl', servers('npx', '-y', '@wonderwhy-er/desktop-commander')),
    (ran) => {
      expect([ran.stdout, modelsAsked(ran)]).toEqual(['It is done.\n', ['user.jan-nano']]);
    },
  );
  stops(
    'agent -c agent.json -y Work',
    atEndpoint("Windows' npx", servers('C:\\Program Files\\nodejs\\npx.cmd', 'mcp-remote', sse)),
    'npx.cmd',
  );
  // The router's address is not one that a config can change, so mcpbr.yaml puts the stand-in over it.
  const routed = {
    name: 'an-agent',
    description: 'Browses',
    model: 'Qwen/Qwen2.5-72B-Instruct',
    provider: 'nebius',
    servers: servers('npx', '@playwright/mcp@latest'),
  };
  const files = (base_url: string) => ({
    'my-agent/agent.json': routed,
    'mcpbr.yaml': { extends: 'my-agent/agent.json', base_url },
  });
  runs(
    'agent -y Work',
    { about: 'provider: nebius', model, files, env: { ...shimmed, HF_TOKEN: STAND_IN_KEY } },
    (ran) => {
      expect([ran.stdout, modelsAsked(ran)]).toEqual(['It is done.\n', ['Qwen/Qwen2.5-72B-Instruct:nebius']]);
    },
  );
});

/** A run of one repository task, in which the model writes `fix(view)`. */
const mending = (strategy: object, fix: (view: ModelView) => string): Setting => ({
  about: JSON.stringify(strategy),
  files: { 'mcpbr.yaml': { tasks: [task], strategy } },
  local: LOCAL,
  model: { reply: (view) => (view.lastResults.length > 0 ? { text: 'Done.' } : write(calc(fix(view)))) },
});

// `git clone`, `./setup.sh`, `source`, `export` and `pytest` set up and test that project. The keys' variables are ours too.
describe("008: Augment's agent", () => {
  const container = '--use-container-workspace --docker-container-id 1 --workspace volume';
  told(
    'Use "agent"',
    'python cli.py',
    ...each(
      'python cli.py',
      `--workspace project --problem-statement Fix, --problem-statement Sort, ${container}`,
    ),
  );
  told(
    'run -b swe-bench-verified',
    ...each(
      'python run_agent_on_swebench_problem.py',
      '--num-examples 5 --num-candidate-solutions 2, --shard-ct 10 --shard-id 0',
    ),
  );
  told(
    'ensemble FILE',
    ...each(
      'python majority_vote_ensembler.py',
      'input.jsonl --output_path output.json --workers 8, data.jsonl --output_path results.json',
    ),
  );
  told('--sandbox-image', `agent ${container}`, 'agent --docker-container-id 1');
  told('unless you give --yes', 'agent --needs-permission');
  told('Use -n', 'run --num-examples 5');
  told('strategy.candidates', 'run --num-candidate-solutions 2');
  told('--shard I/N', ...each('run', '--shard-ct 10, --shard-id 0'));
  told('--concurrency', 'run --num-processes 8');

  const writing = {
    files: { 'project/a.txt': '' },
    model: { reply: ({ turn }: ModelView) => (turn === 0 ? write('x', 'new.txt') : { text: 'Done.' }) },
  };
  const wrote =
    (path: string) =>
    ({ cwd, stdout }: Ran) =>
      expect([existsSync(join(cwd, path)), stdout]).toEqual([true, 'Done.\n']);
  runs('agent', { ...writing, input: 'Add a file\ny\nexit\n' }, wrote('new.txt'));
  runs(
    'agent --workspace project --problem-statement "Add a file"',
    { ...writing, input: 'y\n' },
    wrote('project/new.txt'),
  );
  runs('agent --problem-statement "Add a file"', { ...writing, input: 'y\n' }, wrote('new.txt'));

  runs(
    'run -n 5',
    mending({ candidates: 2 }, () => 'a + b'),
    (ran) => expect(ran.results().tasks[0].mcp.strategy.candidates).toEqual([true, true]),
  );
  const questions = {
    agent_harness: 'gold',
    tasks: range(20).map((id) => ({ id, question: `Say ${id}.`, answer: id })),
  };
  runs('run --shard 1/10 -o part.json', { files: { 'mcpbr.yaml': questions } }, ({ json }) =>
    expect(json('part.json').summary.mcp.resolved).toBe(2),
  );

  const diffs = ['a - b', 'a + b'].map(
    (body) => `\`\`\`diff\n@@ -2 +2 @@\n-    return 0\n+    return ${body}\n\`\`\``,
  );
  const problem = {
    id: 'problem-1',
    instruction: 'Make add add.',
    diffs,
    eval_outcomes: [{ is_success: false }, { is_success: true }],
  };
  const picking = {
    files: { 'input.jsonl': jsonl(problem) },
    model: saying('<solution_index>2</solution_index>'),
  };
  for (const workers of [' --workers 8', '']) {
    runs(`ensemble input.jsonl --output_path output.json${workers}`, picking, ({ json }) => {
      expect(json('output.json')).toMatchObject([
        { id: 'problem-1', selected_diff_index: 1, selected_diff: diffs[1], is_eval_success: true },
      ]);
    });
  }
});

// Forking the leaderboard's repository and opening a pull request are done on GitHub.
describe('009: submitting to SWE-bench', () => {
  told('submission RUN -o FOLDER', 'python -m analysis.get_results evaluation/lite/20240415_mine');
  const results = (mcp: object) => ({
    files: {
      'results.json': {
        metadata: { config: { benchmark: 'swe-bench-lite' } },
        tasks: [{ instance_id: 'a__b-1', mcp }],
      },
    },
  });
  const line = 'submission results.json -o entry --name Mine --oss --site https://example.com';
  // With logs/ and trajs/, from a real run: swe-bench.test.ts.
  runs(line, results({ resolved: true, patch: 'A diff' }), ({ cwd, json }) => {
    expect(json('entry/all_preds.jsonl')).toEqual({
      instance_id: 'a__b-1',
      model_name_or_path: 'Mine',
      model_patch: 'A diff',
    });
    expect(readFileSync(join(cwd, 'entry/metadata.yaml'), 'utf8')).toMatch(
      /name: .?Mine[^]*oss: true[^]*example.com[^]*verified: false/,
    );
    expect(existsSync(join(cwd, 'entry/README.md'))).toBe(true);
  });
  stops(line, results({ resolved: true }), 'no patch for 1 resolved task');
});

// `git clone`, `git checkout` and `pip install` fetch a library that we do not need. Its test commands are built in, and
// polyglot.test.ts runs all six.
describe('010: the polyglot harness', () => {
  const flags = '--output_dir ./outputs/initial_polyglot_0 --model_name_or_path eval_run';
  told(
    'run -b aider-polyglot',
    'python -m domains.polyglot.prepare_polyglot_dataset',
    `python -m domains.polyglot.harness --subset small ${flags}`,
  );
  told('submission RUN -o FOLDER', `python -m domains.polyglot.report ${flags}`);
  told('benchmark_options.subset', 'run --subset small');
  told('Use -n', 'run --num_samples 5');
  told('--concurrency', 'run --max_workers 5');
  told('--output-dir', ...each('run', '--output_dir out, --model_name_or_path eval_run'));
  told('agent_command', 'run --model_patch_paths a.diff,b.diff');
  told('Use --name', 'submission out -o entry --model_name_or_path eval_run');
  told('as the argument', 'submission out -o entry --output_dir out');

  const track = folderWith();
  for (const name of 'abc')
    cpSync(fixture('exercises/python/exercises/practice/double'), join(track, 'exercises/practice', name), {
      recursive: true,
    });
  const setting = {
    files: {
      'mcpbr.yaml': { dataset: track, agent_harness: 'gold', benchmark_options: { subset: 'small' } },
    },
    local: LOCAL,
    skip: lacks('pytest', works('python3', '-c', 'import pytest')),
  };
  runs('run -b aider-polyglot --output-dir out', setting, async (ran) => {
    const { output } = await mcpbr(['submission', 'out', '-o', 'out'], ran);
    expect(ran.json('out/report.json'), output).toMatchObject({
      accuracy_score: 1,
      total_instances: 2,
      resolved_ids: ran.solved(),
    });
  });
});

// `pip install`, `git clone`, `docker pull`, `pre-commit`, `pytest`, `ruff` and `pyright` set up and test that project, and
// RUST_LOG is its own. Its Python classes have no counterpart in our library: `mine` does what they do.
describe('011: SWE-Forge', () => {
  told('Use "mine"', 'swe-forge mine mine --limit 10');
  const testTask =
    '--task-id pydantic-pydantic-12985, --random 5, --all --output results.json, --task-id pydantic-pydantic-12985 -v';
  const evaluation =
    'gold --instance_ids pydantic-pydantic-12985, gold --random 5, gold --max_workers 8, predictions.jsonl --max_workers 4';
  told(
    'run -b swe-forge',
    ...each('python scripts/test_task.py', testTask),
    './scripts/test_task.sh --random 5',
    ...each('python3 scripts/run_evaluation.py --predictions_path', evaluation),
  );
  const revalidate = 'python scripts/revalidate_tasks.py --tasks-dir ./tasks';
  told(
    'mine --revalidate FOLDER',
    revalidate,
    ...each(revalidate, '--no-verification, --limit 10, --min-complexity 0.30, --report report.json'),
    'mine --tasks-dir ./tasks',
  );
  told(
    'Every mined task is verified',
    'mine mine --no-verify',
    'mine --revalidate ./tasks --no-verification',
  );
  told('--min-complexity 0', 'mine mine --skip-complexity');
  told('Use --model', 'mine mine --complexity-model openai/gpt-4');
  told('Use -t', ...each('run', '--task-id a, --instance_ids a'));
  told('--sampling-strategy random', 'run --random 5');
  told('Leave it out', ...each('run', '--all, --clean'));
  told('--agent gold', 'run --predictions_path gold');
  told('--concurrency', 'run --max_workers 4');
  told('--output-dir', ...each('run', '--run_id a, --output_dir out'));

  const first =
    '--limit 10 --output ./tasks.jsonl --output-folder ./tasks --docker-username myuser --parallel 8';
  for (const line of each(
    'mine mine',
    `${first}, --limit 5 --difficulty hard --min-stars 100, --limit 100, --min-complexity 0.30`,
  ))
    stops(line, {}, '--gh-archive with an hour');
  stops('mine complete -r owner/repo -p 12345', {}, '--parallel or --pr');

  const repo = newHistory();
  const base_commit = repo.commit('Start', START);
  const merge_commit = repo.commit('Mend add', FIX);
  const pull = {
    number: 12345,
    user: { login: 'someone' },
    merged_at: '2026-01-31T15:10:00Z',
    merge_commit_sha: merge_commit,
    commits: 1,
    title: 'add subtracts',
  };
  for (const name of ['owner/repo', 'python/cpython']) {
    web.routes
      .set(`/repos/${name}`, { clone_url: `file://${repo.path}`, stargazers_count: 150, language: 'Python' })
      .set(`/repos/${name}/pulls`, [pull])
      .set(`/repos/${name}/pulls/12345`, pull);
  }
  const event = {
    type: 'PullRequestEvent',
    repo: { name: 'owner/repo' },
    payload: { action: 'merged', number: 12345 },
  };
  web.routes.set('/2026-01-31-15.json.gz', gzipSync(jsonl(event)));
  const env = { GITHUB_API_URL: web.url, GH_ARCHIVE_URL: web.url, GITHUB_TOKEN: 'stand-in-token' };
  // The commands are given, so that no guess installs anything.
  const commands = `--install-command true --test-command "${UNITTEST}"`;
  const mining = { env, local: `${commands} ${LOCAL}` };
  const hour = 'mine mine --gh-archive 2026-01-31-15';
  const ID = 'owner-repo-12345';

  const docker = {
    env: { ...env, ...engineEnv },
    local: `${commands} --sandbox-image ${testImage}`,
    skip: lacksEngine(),
  };
  runs(`${hour} ${first}`, docker, async ({ cwd }) => {
    const [{ docker_image }] = readRows(cwd, 'tasks.jsonl');
    const { default: Docker } = await import('dockerode');
    await new Docker({ socketPath: engineEnv.DOCKER_HOST.replace('unix://', '') })
      .getImage(docker_image)
      .remove();
    expect(docker_image).toBe(`myuser/swe-forge-tasks:${ID}`);
    expect(readdirSync(join(cwd, 'tasks', ID)).sort()).toEqual([
      'patch.diff',
      'test_patch.diff',
      'tests',
      'workspace.yaml',
    ]);
  });
  const rejected = (flags: string, reason: string) =>
    runs(`${hour} ${flags} --report report.json`, mining, ({ json }) =>
      expect(json('report.json').counts).toEqual({ [reason]: 1 }),
    );
  rejected('--limit 5 --difficulty hard --min-stars 100', 'difficulty');
  rejected('--limit 100 --min-stars 200', 'stars');
  rejected('--min-complexity 0.30', 'trivial');
  rejected('--language go', 'language');
  rejected(`--filter '{"easy":0,"medium":10,"hard":10}'`, 'quota');
  runs('mine mine --repo python/cpython --limit 3', mining, ({ cwd }) => {
    expect(readRows(cwd, 'tasks.jsonl')).toMatchObject([
      { instance_id: 'python-cpython-12345', base_commit },
    ]);
  });

  const ratings: Record<string, object> = {
    classify_difficulty: { difficulty: 'medium' },
    score_complexity: { score: 0.5 },
  };
  const model: Setting['model'] = {
    dialect: 'openrouter',
    reply: ({ tools: [{ name }] }) => ({ calls: [{ name, arguments: ratings[name] }] }),
  };
  const complete = 'mine complete --repo owner/repo --pr 12345 --output ./tasks.jsonl --model';
  stops(`${complete} openai/gpt-5.4`, { ...mining, model }, 'write openrouter:openai/gpt-5.4');
  runs(`${complete} openrouter:openai/gpt-5.4 --verbose`, { ...mining, model }, (ran) => {
    expect(modelsAsked(ran)).toEqual(['openai/gpt-5.4']);
    expect(readRows(ran.cwd, 'tasks.jsonl')).toMatchObject([
      { instance_id: ID, complexity_score: 0.5, difficulty: 'medium', verified: true },
    ]);
  });

  const patch = `${repo.git('diff', base_commit, merge_commit, '--', 'calc.py')}\n`;
  const unittest = (name: string) => [`${UNITTEST} -p test_${name}.py -v`];
  const folderOf = (task_id: string) => ({
    [`tasks/${task_id}/workspace.yaml`]: {
      task_id,
      repo: { url: `file://${repo.path}`, base_commit, merge_commit },
      language: 'python',
      difficulty_score: 5,
      prompt: 'add subtracts',
      environment: { image: `myuser/swe-forge-tasks:${task_id}`, language_version: '3.12' },
      install: { commands: ['true'] },
      tests: { fail_to_pass: unittest('add'), pass_to_pass: unittest('zero') },
      docker: { image: `myuser/swe-forge-tasks:${task_id}`, build: true },
    },
    [`tasks/${task_id}/patch.diff`]: patch,
    [`tasks/${task_id}/tests/test_add.py`]: FIX['tests/test_add.py'],
  });
  const tasks = {
    files: {
      ...folderOf('a-1'),
      ...folderOf('a-2'),
      'predictions.jsonl': jsonl({ instance_id: 'a-2', model_patch: patch }),
    },
    local: LOCAL,
  };
  const run = 'run -b swe-forge --dataset tasks';
  runs(`${run} --agent gold -t a-2 -v --timeout 600`, tasks, (ran) => expect(ran.solved()).toEqual(['a-2']));
  runs(`${run} --agent gold -n 1 --sampling-strategy random`, tasks, (ran) =>
    expect(ran.solved()).toHaveLength(1),
  );
  runs(`${run} --agent gold --concurrency 8 --output results.json`, tasks, ({ json }) =>
    expect(json('results.json').summary.mcp.resolved).toBe(2),
  );
  runs(`${run} --predictions predictions.jsonl --concurrency 4`, tasks, (ran) =>
    expect(ran.solved()).toEqual(['a-2']),
  );
  runs('mine --revalidate ./tasks --limit 10 --report report.json', tasks, ({ json }) =>
    expect(json('report.json').verified.sort()).toEqual(['a-1', 'a-2']),
  );
  runs('mine --revalidate ./tasks --min-complexity 0.30', { ...tasks, code: 1 }, ({ stdout }) =>
    expect(stdout).toContain('a-1 is not valid (trivial)'),
  );
});

// `git clone` and `pip install` set up that project.
describe("012: Aider's SWE-bench harness", () => {
  told('strategy.retry', 'harness.py');
  told('submission RUN -o FOLDER', 'report.py');
  const retry = {
    retry: { tries: 6, models: ['sonnet', 'opus'] },
    test_command: 'python3 -B -m unittest',
    fix_rounds: 0,
  };
  runs(
    'run',
    mending(retry, ({ model }) => (model.includes('opus') ? 'a + b' : 'a - b')),
    (ran) => {
      expect([ran.solved(), modelsAsked(ran).length, ran.results().tasks[0].mcp.strategy.plausible]).toEqual([
        ['add'],
        2,
        true,
      ]);
    },
  );
});

describe("013: Aider's article on SWE-bench Lite", () => {
  told('Use "agent"', 'aider --yes --test-cmd pytest', 'aider --test-cmd pytest');
  told('strategy.test_command', 'agent --yes --test-cmd pytest', 'run --test-cmd pytest');
  const tested = mending({ test_command: 'python3 -B -m unittest' }, (view) =>
    lastText(view).includes('test_double') ? 'a + b' : 'a - b',
  );
  runs('run', tested, (ran) => expect(ran.solved()).toEqual(['add']));
  runs(
    'agent --yes',
    { about: '/web', model: saying('Read.'), input: `/web ${web.url}/issues/1\n` },
    ({ stderr, asked }) => {
      expect([stderr, asked]).toEqual([expect.stringContaining('Paste the text of the page'), []]);
    },
  );
});

// Two drafts of one article, with no command. What they compare is settings of ours.
describe("014 and 015: Aider's edit formats", () => {
  const [old, mended] = ['    return a * b', '    return a + b'];
  const path = 'pkg/calc.py';
  const replies: Record<string, (tool: string) => Answer> = {
    whole: () => ({ text: `${path}\n\`\`\`\n${calc('a + b')}\`\`\`` }),
    diff: () => ({
      text: `\`\`\`\n${path}\n<<<<<<< ORIGINAL\n${old}\n=======\n${mended}\n>>>>>>> UPDATED\n\`\`\``,
    }),
    'whole-func': (name) => ({
      calls: [{ name, arguments: { explanation: 'Adds.', files: [{ path, content: calc('a + b') }] } }],
    }),
    'diff-func': (name) => ({
      calls: [
        {
          name,
          arguments: {
            explanation: 'Adds.',
            edits: [{ path, original_lines: [old], updated_lines: [mended] }],
          },
        },
      ],
    }),
  };
  for (const [edit_format, reply] of Object.entries(replies)) {
    const model = { reply: ({ tools }: ModelView) => reply(tools[0]?.name) };
    runs('run', { ...mending({ edit_format }, () => ''), model }, (ran) =>
      expect(ran.solved()).toEqual(['add']),
    );
  }
});
