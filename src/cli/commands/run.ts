import { InvalidArgumentError, type Command } from 'commander';
import { LIMITS } from '../../base/limits.js';
import type { Declare } from '../context.js';
import { declareConfigFlags, declareKeyFlags } from '../config-flags.js';
import { numberFrom } from '../flags.js';
import { declarePythonFlags } from '../python-flags.js';

export const run: Declare = (program, act) => {
  const command = program
    .command('run')
    .description('Run the benchmark; with --baseline-results, give the verdict.');
  declareConfigFlags(command);
  declareRunning(command);
  declareOutputs(command);
  declarePythonFlags(command);
  command.action(act(() => import('../handlers/run.js'), 'run'));
};

function declareRunning(command: Command): void {
  command
    .optionsGroup('Baseline:')
    .option(
      '--baseline-results <file...>',
      "an earlier run's results.json, to replay and compare with; several are repeats",
    )
    .option('--against <ref>', "measure that commit's server on today's tasks, and compare with it");
  declareKeyFlags(command, 'replay')
    .option(
      '--regression-threshold <share>',
      'fail when more than this share of tasks goes from pass to fail',
      numberFrom(0, 1),
    )
    .optionsGroup('Running:');
  declareKeyFlags(command, 'sandbox');
  declareKeyFlags(command, 'running')
    .option('--shard <i/n>', 'run only this part of the tasks, from 1/n to n/n', parseShard)
    .option('--resume', 'go on from the journal in the output folder');
}

function declareOutputs(command: Command): void {
  declareKeyFlags(command.optionsGroup('Output:'), 'output')
    .option('-o, --output <file>', 'also write the results here, as JSON')
    .option('-r, --report <file>', "also write the pull request's comment here")
    .option('-y, --yaml <file>', 'write the results as YAML')
    .option('--output-csv <file>', 'write a row for each attempt')
    .option('--output-junit <file>', 'write JUnit XML')
    .option('--output-html <file>', 'write the HTML report')
    .option('--output-markdown <file>', 'the same as --report')
    .option('--output-badge <file>', 'write a badge as SVG')
    .option('--commit <sha>', 'the commit under test, kept in the results')
    .option('--branch <name>', 'its branch')
    .option('--slack-webhook <url>', 'tell this webhook unless the verdict is a pass')
    .option('--discord-webhook <url>', 'tell this webhook unless the verdict is a pass')
    .option('-v, --verbose', 'a line for each attempt');
}

function parseShard(value: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(value.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= LIMITS.shards) return { index, count };
  throw new InvalidArgumentError(
    `Give it as I/N, such as 2/4, with I from 1 to N and N at most ${LIMITS.shards}.`,
  );
}
