import { range } from '../../base/collections.js';
import { FatalError, InputError, messageOf } from '../../base/errors.js';
import { clip } from '../../base/text.js';
import type { Twins } from '../../replay/twins.js';
import type { SandboxSpec } from '../../sandbox/types.js';
import { AttemptQueue } from './queue.js';
import type { TrialStore } from '../output/trial-store.js';
import { storeAttemptFiles } from '../output/folder.js';
import { sandboxSpecs, startFirstServers } from '../preflight.js';
import type { Progress } from '../progress.js';
import { rechecker, type Recorded } from '../recheck/recheck.js';
import { digestsOf, scriptOf } from '../recheck/script.js';
import { ProgressMeter } from './progress-meter.js';
import type { Attempt, RunContext } from '../context.js';
import type { Stopper } from './stopper.js';
import { withHiddenLoss } from '../attempt/hidden-loss.js';
import { runAttempt } from '../attempt/run-attempt.js';

/** After this many faults in a row, something is down for good. */
export const MOST_FAULTS_IN_A_ROW = 12;

export interface Schedule {
  /** Those still to do, and every one. */
  attempts: readonly Attempt[];
  all: readonly Attempt[];
  twins: Twins | undefined;
  /** Whose calls are checked again. */
  recorded?: Recorded;
  store: TrialStore;
  stopper: Stopper;
  /** For transcripts, unless none are kept. */
  folder: string | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Runs the attempts in order, `max_concurrent` at a time, and journals each as it ends. */
export async function runAttempts(
  run: RunContext,
  { attempts, all, twins, recorded, store, stopper, folder, onProgress }: Schedule,
): Promise<void> {
  // Also for an arm with nothing left to do, since the results list its server's tools.
  const ready = await startFirstServers(run, [...attempts, ...all]);
  const runnable = settleServerFailures(run, attempts, store);
  const queue = new AttemptQueue(run, runnable, ready);
  const progress = new ProgressMeter(run, runnable.length, onProgress);
  const releaseImages = imageReleaser(run, runnable);
  const recheck = recorded && rechecker(run, recorded);

  const work = async (): Promise<void> => {
    for (let next = queue.take(); next; next = queue.take()) {
      const { attempt, resources } = next;
      const first = await runAttempt(run, attempt, twins, resources);
      const finished = twins && recorded?.mayPlay ? await withHiddenLoss(run, attempt, twins, first) : first;
      const trial = {
        ...finished.trial,
        call_digests: finished.transcript && digestsOf(scriptOf(finished.transcript)),
        recheck: await recheck?.(attempt, finished),
        ...(folder !== undefined && storeAttemptFiles(folder, attempt, finished)),
      };
      store.record(attempt, trial);
      progress.add(attempt, trial);
      if (finished.fault instanceof FatalError) stopper.stop('provider', messageOf(finished.fault));
      if (progress.faultsInARow >= MOST_FAULTS_IN_A_ROW) {
        stopper.stop(
          'faults',
          `${progress.faultsInARow} attempts in a row met a fault. The last: ${clip(trial.error ?? '', 300)}`,
        );
      }
      await releaseImages(attempt);
    }
  };
  // A worker rejects only when results can no longer be kept, such as on a full disk; then all must stop paying.
  const giveUp = (error: unknown): void =>
    stopper.stop(
      'faults',
      error instanceof InputError ? error.message : `Results could not be kept: ${messageOf(error)}`,
    );
  await Promise.all(range(run.concurrency).map(() => work().catch(giveUp)));
  await queue.close();
}

/**
 * A server that cannot start fails its arm. If that is the main arm, nothing is spent.
 * Returns the attempts that are left to run.
 */
function settleServerFailures(
  { plan }: RunContext,
  attempts: readonly Attempt[],
  store: TrialStore,
): Attempt[] {
  const decided = plan.arms[0]?.info.server_failure !== undefined;
  for (const attempt of attempts) {
    const failure = attempt.arm.info.server_failure;
    // Not journalled, so that a resumed run tries the server again.
    if (failure)
      store.assume(attempt, {
        status: 'server_error',
        resolved: false,
        cost: 0,
        spent: 0,
        error: clip(failure, 300),
      });
    else if (decided)
      store.assume(attempt, {
        status: 'skipped',
        resolved: false,
        error: 'The server under test did not start.',
      });
  }
  return decided ? [] : attempts.filter(({ arm }) => !arm.info.server_failure);
}

/** Frees a task's own image after the last attempt that needs it. */
function imageReleaser(run: RunContext, attempts: readonly Attempt[]): (finished: Attempt) => Promise<void> {
  const ownImages = ({ task }: Attempt): SandboxSpec[] =>
    sandboxSpecs([task]).filter((spec) => spec.imageRequired);
  const needed = new Map<string | undefined, number>();
  for (const { image } of attempts.flatMap(ownImages)) needed.set(image, (needed.get(image) ?? 0) + 1);
  return async (finished) => {
    for (const spec of needed.size > 1 ? ownImages(finished) : []) {
      needed.set(spec.image, (needed.get(spec.image) ?? 0) - 1);
      if (needed.get(spec.image) !== 0 || run.signal.aborted) continue;
      const engine = await run.engine();
      await engine
        .release(spec)
        .catch((error: unknown) => run.log.debug(`Could not free ${spec.image}: ${messageOf(error)}`));
    }
  };
}
