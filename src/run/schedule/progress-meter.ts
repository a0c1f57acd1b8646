import { messageOf } from '../../base/errors.js';
import { clip, cutMiddle, plural } from '../../base/text.js';
import { isScored } from '../../results/access.js';
import type { Trial } from '../../results/types.js';
import type { Attempt, RunContext } from '../context.js';
import type { Progress } from '../progress.js';

const MOST_FAULTS_TOLD = 5;

/** Counts finished attempts, and tells the log. */
export class ProgressMeter {
  faultsInARow = 0;
  private done = 0;
  private resolved = 0;
  private faults = 0;

  constructor(
    private readonly run: Pick<RunContext, 'log' | 'budget'>,
    private readonly total: number,
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  add({ task, arm, trial }: Attempt, result: Trial): void {
    const { log, budget } = this.run;
    const { status, error = '' } = result;
    this.done++;
    this.resolved += Number(result.resolved);
    this.faults += Number(status === 'error');
    if (status !== 'skipped') this.faultsInARow = isScored(result) ? 0 : this.faultsInARow + 1;

    const name = `${task.id} (${arm.info.control ? 'no server' : arm.info.label}${task.trials > 1 ? `, trial ${trial + 1}` : ''})`;
    if (status === 'error' && this.faults <= MOST_FAULTS_TOLD)
      log.warn(`${name} is not scored: ${cutMiddle(error, 600)}`);
    else log.debug(`${name}: ${status}${error && `: ${clip(error, 200)}`}`);

    const figures = [
      `${this.resolved} resolved`,
      this.faults > 0 && plural(this.faults, 'fault'),
      budget.spent > 0 && `$${budget.spent.toFixed(budget.spent < 0.1 ? 4 : 2)} spent`,
    ];
    try {
      this.onProgress?.({
        done: this.done,
        total: this.total,
        instance_id: task.id,
        arm: arm.info.key,
        status,
      });
    } catch (error) {
      log.warn(`onProgress failed: ${messageOf(error)}`);
    }
    log.progress('Attempts', this.done, this.total, `(${figures.filter(Boolean).join(', ')})`);
  }
}
