import { LIMITS } from '../../base/limits.js';
import { declareConfigFlags } from '../config-flags.js';
import type { Declare } from '../context.js';
import { integerFrom } from '../flags.js';

export const plan: Declare = (program, act) => {
  const command = program
    .command('plan')
    .description('Show how "run --shard" splits the tasks, as JSON.')
    .option('--shards <n>', 'how many parts', integerFrom(1, LIMITS.shards), 1)
    .option(
      '--baseline-results <file...>',
      'balance by the durations in this run; give the shards the same one',
    )
    .option('-o, --output <file>', 'write the JSON here, and print a table');
  declareConfigFlags(command);
  command.action(act(() => import('../handlers/shards.js'), 'plan'));
};

export const merge: Declare = (program, act) =>
  void program
    .command('merge')
    .description("Join the shards' results and transcripts into one run.")
    .argument('<file...>', "each shard's results.json, or its folder")
    .requiredOption('-o, --output <file>', 'the joined results; the transcripts go beside it')
    .option('-c, --config <file>', "the run's config, needed only to compute its plugins' metrics")
    .action(act(() => import('../handlers/shards.js'), 'merge'));
