import type { AgentResult } from '../../agents/types.js';
import {
  ContextOverflowError,
  InfrastructureError,
  messageOf,
  NotRunError,
  ServerError,
  TimeLimitError,
} from '../../base/errors.js';
import { clip } from '../../base/text.js';
import { attemptClock } from '../../replay/moments.js';
import { Recorder } from '../../replay/recorder.js';
import { type Status, type Trial } from '../../results/types.js';
import { isFirstWording, wordingFor } from '../plan/wording.js';
import { AgentClock } from './clock.js';
import type { Attempt, RunContext } from '../context.js';
import { AttemptResources } from './resources.js';
import type { ToolMeter } from './tool-meter.js';
import { SetupRefused } from './unseen-calls.js';
import { agentContext } from './agent-context.js';
import { ERROR_CHARS, gradeResult, type Ending } from './grading.js';
import type { TryOptions, TryParts } from './try-parts.js';

export interface Try {
  trial: Trial;
  recorder: Recorder;
  labels: ReadonlyMap<string, string>;
  attachments: Record<string, string>;
  wording: number;
  reusedServer: boolean;
  /** What was thrown, for an `error`. */
  fault?: unknown;
}

/** One try at an attempt: sandbox, servers, agent and grade. Never rejects; every ending has a status. */
export async function tryOnce(run: RunContext, attempt: Attempt, options: TryOptions): Promise<Try> {
  const { redact } = run;
  const seconds = run.agentSettings.timeout_seconds;
  const resources = options.resources ?? new AttemptResources(run, attempt);
  const { labels } = resources.meter;
  const recorder = new Recorder({
    ...options,
    masks: options.masks ?? run.masks,
    clock: attemptClock(attempt.arm.servers, run.jobStarted, resources.madeAt),
    redact,
    labels,
    timeoutSeconds: seconds,
  });
  if (attempt.arm.modelName === undefined) resources.meter.onCall = (call) => recorder.noteCall(call);
  const clock = new AgentClock(seconds, run.signal);
  resources.meter.untimed = (work) => clock.paused(work);
  const wording = wordingFor(options.recording, run.plan.wording);
  const asksToUseServer = run.agent.solves && attempt.arm.servers.length > 0 && !isFirstWording(wording);
  const parts: TryParts = {
    run,
    attempt,
    options,
    resources,
    recorder,
    clock,
    wording,
    asksToUseServer,
    factsOnFailure: {},
  };

  let ending: Ending;
  let fault: unknown;
  try {
    const solved = await solve(parts).finally(() => clock.stop());
    const result = await resources.finish(solved);
    ending = await gradeResult(parts, result).catch((error: unknown) => {
      // Whatever stops a grader, even a judge's full context, is not the agent's doing.
      throw statusOf(error) === 'error' || error instanceof NotRunError
        ? error
        : new InfrastructureError(`Grading failed: ${messageOf(error)}`);
    });
  } catch (error) {
    // Once the run stops, its sandboxes and servers are pulled away: what that breaks says nothing.
    fault = run.signal.aborted ? run.signal.reason : blameHang(error, resources.meter.unanswered, seconds);
    ending = { status: statusOf(fault), error: clip(redact(messageOf(fault)), ERROR_CHARS) };
    if (fault instanceof SetupRefused) ending.checks = [fault.check];
    if (Object.keys(parts.factsOnFailure).length > 0) ending.strategy = parts.factsOnFailure;
  } finally {
    await resources.close();
  }
  const { attachments = {}, status, ...outcome } = ending;
  const trial: Trial = {
    status,
    resolved: status === 'resolved',
    tokens: recorder.usage,
    cost: run.agent.models === 'own' ? null : recorder.cost,
    runtime_seconds: Math.round(clock.seconds * 1000) / 1000,
    iterations: recorder.turns,
    ...resources.meter.figures(),
    ...outcome,
  };
  return { trial, recorder, labels, attachments, wording, fault, reusedServer: resources.reusedServer };
}

async function solve(parts: TryParts): Promise<AgentResult> {
  const { run, attempt, options, clock } = parts;
  const given = {
    reference: () => run.plan.benchmark.reference?.(attempt.task),
    predictions: attempt.task.predictions ?? [],
    hasServer: attempt.arm.servers.length > 0,
  };
  const agent = options.agent ?? (await clock.paused(async () => run.agent.create(run.agentSettings, given)));
  return agent(agentContext(parts));
}

function statusOf(error: unknown): Status {
  if (error instanceof NotRunError) return 'skipped';
  if (error instanceof TimeLimitError) return 'timeout';
  if (error instanceof ServerError) return 'server_error';
  return error instanceof ContextOverflowError ? 'unresolved' : 'error';
}

/** A call that took most of the agent's time, and had still not ended, has hung. */
function blameHang(error: unknown, call: ToolMeter['unanswered'], limitSeconds: number): unknown {
  if (!(error instanceof TimeLimitError) || !call || call.seconds < limitSeconds / 2) return error;
  return new ServerError(
    `The server had not answered a call of "${call.label}" after ${Math.round(call.seconds)} seconds, when the agent's time ran out (timeout_seconds).`,
  );
}
