// What takes the place of the programs and flags of SWE-Forge, ByteBell, Augment's agent, Aider, Tiny Agents and the
// polyglot harness. Each key lists names that share an answer.
type Replacements = Record<string, string>;

const CROSS_REPO = 'Use "run -b cross-repo --dataset PATH".';

/** Less their folder and extension. */
const PROGRAMS: Replacements = {
  'swe-forge': 'Use "mine".',
  'test_task run_evaluation':
    'Use "run -b swe-forge --dataset PATH", with --agent gold or --predictions FILE.',
  revalidate_tasks: 'Use "mine --revalidate FOLDER".',
  download_dataset: 'Clone the repositories into one folder, and name it in benchmark_options.repos.',
  mcp_stress: 'Use "stress -c FILE --tool NAME".',
  smoke_test: 'Use "stress -c FILE --questions PATH".',
  'evals mcp_context_generation': CROSS_REPO,
  evaluate: 'A run grades its own answers. To grade saved ones, use "run --predictions FILE".',
  aggregate_metrics: 'Each run has its summary. To rank several, use "compare FILE...".',
  'count_errors error_analysis': 'Use "analytics errors FILE".',
  replace_questions: 'Edit the file of questions: a run reads it anew.',
  'cli aider tiny-agents': 'Use "agent", with -c for a config.',
  run_agent_on_swebench_problem: 'Use "run -b swe-bench-verified".',
  majority_vote_ensembler: 'Use "ensemble FILE".',
  harness: 'Use "run -b swe-bench-lite", with strategy.retry in the config.',
  'domains.polyglot.prepare_polyglot_dataset domains.polyglot.harness':
    'Use "run -b aider-polyglot", which fetches the exercises itself.',
  'report domains.polyglot.report analysis.get_results':
    'A run grades its own work. "submission RUN -o FOLDER" writes it in the benchmark\'s layout.',
};

const WITH_A_MODEL: Replacements = {
  '--mcp-config': 'Use -c, which reads an mcp.json too.',
  '--max-steps': 'Use --max-iterations.',
  '--api-key': "Set the provider's variable, such as OPENROUTER_API_KEY.",
};

/** By our command. */
const FLAGS: Record<string, Replacements> = {
  run: {
    ...WITH_A_MODEL,
    '--predictions_path': 'Use --predictions FILE, or --agent gold.',
    '--instance_ids --task-id': 'Use -t ID, once for each task.',
    '--random': 'Use -n N --sampling-strategy random.',
    '--seed': 'Use --random-seed.',
    '--all': 'Leave it out: every task is run unless -n or -t selects some.',
    '--num-examples --num_samples --num-questions': 'Use -n N, or -t ID for each task.',
    '--start --end': 'Use -n N for the first tasks, -t ID for each task, or --shard I/N.',
    '--subset':
      'Set benchmark_options.subset in the config for aider-polyglot, or dataset_subset for a data set.',
    '--max_workers --num-processes --threads': 'Use --concurrency.',
    '--delay': 'Leave it out: a run slows down when the provider limits it. --concurrency 1 is the slowest.',
    '--output_dir --run_id --data-dir -d': 'Use --output-dir, with a folder for each run.',
    '--clean': 'Leave it out: a run removes its containers.',
    '--shard-ct --shard-id': 'Use --shard I/N, where I counts from 1.',
    '--num-candidate-solutions': 'Set strategy.candidates in the config.',
    '--model_name_or_path': 'Use -m for the model, and --output-dir to tell runs apart.',
    '--model_patch_paths': 'Apply the patches to your own agent, and name it in agent_command.',
    '--questions --questions-dir -q': CROSS_REPO,
    '--results-dir --force': 'A run grades its own answers: give its folder to "report" or "compare".',
    '--models': 'Use -m, once for each model.',
    '--test-cmd': 'Set strategy.test_command in the config.',
  },
  stress: {
    ...WITH_A_MODEL,
    '-m': 'Use -c for an mcp.json, or --model for the model.',
    '--start-threads': 'Use --start.',
    '--thread-step': 'Use --step.',
    '--query --channels': 'Use --tool NAME --arguments JSON.',
    '--sample-interval': "Leave it out: the server's memory is sampled throughout.",
    '--seed': 'Leave it out: the questions are asked in their order.',
  },
  agent: {
    '--needs-permission': 'Leave it out: "agent" asks before each command, unless you give --yes.',
    '--use-container-workspace --docker-container-id':
      '"agent" works in a folder of this machine. For a container, write a task and use "run --sandbox-image".',
    '--test-cmd': 'Set strategy.test_command in the config of a run.',
  },
  mine: {
    '--tasks-dir': 'Use "mine --revalidate FOLDER".',
    '--no-verify --no-verification': 'Every mined task is verified, since that is how its tests are found.',
    '--skip-complexity': 'Use --min-complexity 0.',
    '--complexity-model': 'Use --model, which rates changes too.',
  },
  submission: {
    '--output_dir': "Give the run's folder as the argument.",
    '--model_name_or_path': 'Use --name.',
  },
};

/** Adds what to use instead to the parser's complaint about a line of `command`. */
export function withReplacement(complaint: string, command: string): string {
  const line = complaint.split('\n', 1)[0] ?? '';
  const [, program] = /unknown command '(?:.*\/)?(.+?)(?:\.py|\.sh)?'/.exec(line) ?? [];
  const [, flag] = /unknown option '(-[\w-]+)/.exec(line) ?? [];
  const instead =
    command === 'run' && line.includes('too many arguments')
      ? 'A config goes after -c, and a flag with several values is repeated.'
      : (lookUp(command === 'mcpbr' ? PROGRAMS : {}, program) ?? lookUp(FLAGS[command] ?? {}, flag));
  return instead ? `${line.replace(/\.$/, '')}. ${instead}\n` : complaint;
}

function lookUp(table: Replacements, name = ''): string | undefined {
  return Object.entries(table).find(([names]) => names.split(' ').includes(name))?.[1];
}
