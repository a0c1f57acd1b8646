import { FatalError, InputError, messageOf } from '../../base/errors.js';
import { mapStrings } from '../../base/json.js';
import { retry } from '../../base/retry.js';
import type { Twin, Twins } from '../../replay/twins.js';
import { isScored } from '../../results/access.js';
import { TRANSCRIPT_VERSION, type Transcript } from '../../results/transcript.js';
import type { ReplayRecord, Trial } from '../../results/types.js';
import { tryOnce, type Try } from './try-once.js';
import type { TryOptions } from './try-parts.js';
import { ProviderFault, type Spending } from '../budget.js';
import { isTooLarge } from './oversized.js';
import { PaidReplies } from './paid-replies.js';
import { withShortCutsChecked } from './short-cuts.js';
import type { Attempt, RunContext } from '../context.js';
import type { AttemptResources } from './resources.js';

const MOST_TRIES = 3;
const MOST_MASKED = 20;
const RETRY_PAUSE_MS = 250;

export interface Finished {
  trial: Trial;
  transcript?: Transcript;
  attachments?: Record<string, string>;
  fault?: unknown;
}

/** Takes an attempt to its result: follows its twin, retries our own faults, and confirms a loss that noise cannot explain. */
export async function runAttempt(
  run: RunContext,
  attempt: Attempt,
  twins: Twins | undefined,
  resources?: AttemptResources,
): Promise<Finished> {
  const { agent } = run;
  const { task, arm } = attempt;
  const started = performance.now();
  const followable = agent.repeatable || task.judges?.length;
  const candidates = (followable && twins?.of(task.id, arm.info.key)) || [];
  const twin = candidates[attempt.trial];
  const recording = twin && (await twins?.recording(twin, task.id));
  const replayOnly = run.replay.mode === 'only';
  if (arm.modelName !== undefined && !recording && (replayOnly || run.budget.exhausted))
    return notRun(run, replayOnly, resources);

  const spending: Spending = { spent: agent.models === 'own' ? null : 0, liveCalls: 0 };
  const tryWith = (more: Partial<TryOptions>, freshServer = attempt.freshServer): Promise<Try> =>
    withRetries(run, { ...attempt, freshServer }, { recording, replayOnly, spending, ...more });
  const last = await withShortCutsChecked(await tryWith({ resources }), {
    masks: run.masks,
    recording,
    twin: recording && twin.trial,
    otherTrials: () => (twin && twins?.others(twin, candidates, task.id)) ?? [],
    tryWith,
    transcriptOf: (made) => transcriptOf(run, attempt, made),
  });
  const trial: Trial = { ...last.trial };
  // A judge's replies are replayed for any agent, but that makes no twins of two systems' answers.
  const paired = twin && recording && agent.repeatable;
  if (paired && twins) trial.replay = await replayRecord(last, twin, candidates, twins, run, task.id);

  const beyondNoise =
    agent.repeatable && !agent.solves
      ? !task.judges?.length
      : paired && twin.trial.resolved && !last.recorder.divergence;
  if (beyondNoise && isScored(trial) && !trial.resolved) {
    const again = await tryWith({ replayOnly: true }, true);
    // A second run that was cut short proves nothing, and one that diverged shows a server that varies.
    if (isScored(again.trial) || again.recorder.divergence)
      trial.confirmed = isScored(again.trial) && !again.trial.resolved;
  } else if (paired && twin.trial.resolved && refusedAtOnce(last)) {
    const again = await tryWith({}, true);
    if (isScored(again.trial)) trial.confirmed = refusedAtOnce(again);
  }
  Object.assign(trial, {
    spent: spending.spent,
    live_calls: spending.liveCalls,
    wall_seconds: Math.round(performance.now() - started) / 1000,
  });
  return {
    trial: mapStrings(trial, run.redact),
    transcript: transcriptOf(run, attempt, last),
    attachments: mapStrings(last.attachments, run.redact),
    fault: last.fault,
  };
}

/** The first request that differs from the twin's was too large, so the model had no say in the loss. */
function refusedAtOnce({ fault, recorder }: Try): boolean {
  return (
    isTooLarge(fault) && recorder.turns === recorder.replayedCalls && recorder.divergence?.kind !== 'model'
  );
}

function transcriptOf(run: RunContext, attempt: Attempt, last: Try): Transcript {
  const { agentSettings } = run;
  return {
    transcript_version: TRANSCRIPT_VERSION,
    instance_id: attempt.task.id,
    arm: attempt.arm.info.key,
    trial: attempt.trial,
    status: last.trial.status,
    project_dir: agentSettings.directory,
    timeout_seconds: agentSettings.timeout_seconds,
    wording: last.wording,
    clock: last.recorder.clock,
    labels: Object.fromEntries(mapStrings([...last.labels], run.redact)),
    steps: last.recorder.steps,
    calls: last.recorder.calls,
  };
}

/** An attempt that could send no request is not worth a sandbox or a server. */
async function notRun(
  { budget }: RunContext,
  replayOnly: boolean,
  resources: AttemptResources | undefined,
): Promise<Finished> {
  await resources?.close();
  let error = 'The baseline has no transcript of it, and replay is "only".';
  try {
    if (!replayOnly) budget.check();
  } catch (refusal) {
    error = messageOf(refusal);
  }
  return { trial: { status: 'skipped', resolved: false, error } };
}

async function withRetries(run: RunContext, attempt: Attempt, options: TryOptions): Promise<Try> {
  const paid = new PaidReplies();
  return retry(
    async (count) => {
      const resources = count === 1 ? options.resources : undefined;
      const result = await tryOnce(run, attempt, { ...options, live: paid.wrap, resources });
      const hopeless = [FatalError, InputError, ProviderFault].some((kind) => result.fault instanceof kind);
      if (result.trial.status !== 'error' || hopeless || count === MOST_TRIES) return result;
      throw result.fault;
    },
    (fault, count) => {
      run.log.debug(`${attempt.task.id}: trying again after a fault: ${messageOf(fault)}`);
      paid.nextTry();
      return RETRY_PAUSE_MS * count;
    },
  );
}

async function replayRecord(
  { recorder }: Try,
  twin: Twin,
  all: readonly Twin[],
  twins: Twins,
  run: RunContext,
  taskId: string,
): Promise<ReplayRecord> {
  const record: ReplayRecord = { twin: twin.ref, replayed_calls: recorder.replayedCalls };
  if (recorder.masked.values.length > 0) record.masked = recorder.masked.values.slice(0, MOST_MASKED);
  if (!recorder.divergence) return record;
  const { oldOutput, ...divergence } = recorder.divergence;
  // A recording that broke off says something about the twin alone; any other change meets every trial alike.
  const peers = oldOutput
    ? await twins.peers(twin, all, taskId, oldOutput, run.masks)
    : divergence.kind === 'length'
      ? [twin.ref]
      : undefined;
  return { ...record, divergence, peers };
}
