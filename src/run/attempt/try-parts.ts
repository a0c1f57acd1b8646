import type { Agent } from '../../agents/types.js';
import type { Model } from '../../models/types.js';
import type { Masks } from '../../replay/masks.js';
import { Recorder, type RecorderOptions } from '../../replay/recorder.js';
import type { Transcript } from '../../results/transcript.js';
import type { Spending } from '../budget.js';
import { AgentClock } from './clock.js';
import type { Attempt, RunContext } from '../context.js';
import { AttemptResources } from './resources.js';

export interface TryOptions {
  /** In place of the config's. */
  agent?: Agent | undefined;
  recording: Transcript | undefined;
  replayOnly: boolean;
  spending: Spending;
  /** In place of the run's. */
  masks?: Masks;
  varying?: RecorderOptions['varying'];
  /** Gives a thread's live model, which may answer from an earlier try. */
  live?: (model: Model, thread: string) => Model;
  /** One whose first session is open already. */
  resources?: AttemptResources | undefined;
}

/** What the agent and the grader of one try share. */
export interface TryParts {
  run: RunContext;
  attempt: Attempt;
  options: TryOptions;
  resources: AttemptResources;
  recorder: Recorder;
  clock: AgentClock;
  /** The recording's, if there is one. */
  wording: number;
  asksToUseServer: boolean;
  factsOnFailure: Record<string, unknown>;
}
