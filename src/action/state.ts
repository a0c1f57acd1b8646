import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../base/environment.js';
import { InputError } from '../base/errors.js';
import type { Against } from '../evaluate/against/against.js';
import type { Acceptance } from '../gate/accepted.js';
import type { Outcome } from '../gate/verdict.js';
import { writeFileWhole } from '../base/files.js';
import type { Annotation } from '../github/check.js';
import type { Labelling } from '../github/labels.js';
import type { Inputs } from './inputs.js';
import type { BaselineChoice } from './manifest.js';
import type { Trigger } from './trigger.js';

// Each step is a process of its own. They hand these two on through a folder in the runner's temp.

export type Granted = Acceptance & Labelling;

/** From `prepare`. */
export interface Job {
  /** `whole` is an unsharded run, `reporter` posts for a fork, `rejudge` follows a label, and `idle` has nothing to do. */
  role: 'whole' | 'plan' | 'shard' | 'report' | 'reporter' | 'rejudge' | 'idle';
  inputs: Inputs;
  trigger: Trigger;
  /** The input working-directory. */
  directory: string;
  outputDir: string;
  uploadDir: string;
  /** By the output folder's own clock. Older files there are not this run's. */
  began: number;
  cacheDir: string;
  baseline: BaselineChoice;
  /** The baseline's results, on this machine. */
  baselinePath?: string;
  /** Results measured elsewhere: the shards', the fork's, or an earlier run's. */
  gathered: string[];
  /** The folders of their measurements of the base commit. */
  bases: string[];
  /** When the earlier run's were uploaded. */
  storedAt?: string;
  /** The base commit, for tasks that the baseline lacks. */
  against?: Against | undefined;
  acceptances: Granted[];
  /** Plain sentences for the comment. */
  notes: string[];
  /** Likewise, but not handed on to later jobs. */
  remarks: string[];
  /** Why there will be no verdict. */
  problem?: string;
  /** The problem is GitHub's and may pass, so the benchmark still runs and its results are kept. */
  outage?: boolean;
}

/** From `measure`. */
export interface Finding {
  /** Absent for a plan or a shard that did its part. */
  outcome?: Outcome;
  exitCode: number;
  summary: string;
  rate?: number;
  /** Short enough for the comment, the check and the step summary. */
  markdown: string;
  annotations: Annotation[];
  storesBaseline?: boolean;
  shards?: number;
  /** Digests of what was lost, accepted or not. */
  losses?: string[] | undefined;
  hasBase?: boolean;
  /** A plain pass. */
  quiet?: boolean;
  /** It, or a shard of it, was cancelled. */
  interrupted?: boolean;
}

/** The roles that give a verdict. */
export const SPEAKING: Job['role'][] = ['whole', 'report', 'reporter', 'rejudge'];

/** Gives what later steps load it by. The runner carries that, so the code under test cannot rewrite the job unseen. */
export async function saveJob(folder: string, job: Job): Promise<string> {
  await writeFileWhole(join(folder, 'job.json'), JSON.stringify(job));
  return `${hash('sha256', JSON.stringify(job))} ${folder}`;
}

export async function loadJob(env: Environment): Promise<{ job: Job; folder: string }> {
  const [, seal, folder] = /^(\w+) (.+)$/s.exec(env.MCPBR_ACTION_STATE ?? '') ?? [];
  if (!folder) throw new InputError('The Action could not start. The log of its first step says why.');
  const text = await readFile(join(folder, 'job.json'), 'utf8').catch(() => '');
  if (hash('sha256', text) !== seal)
    throw new InputError("Something in this job changed the Action's own files.");
  return { job: JSON.parse(text) as Job, folder };
}

export function saveFinding(folder: string, finding: Finding): Promise<void> {
  return writeFileWhole(join(folder, 'finding.json'), JSON.stringify(finding));
}

/** Undefined where `measure` did not get that far. */
export async function loadFinding(folder: string): Promise<Finding | undefined> {
  const text = await readFile(join(folder, 'finding.json'), 'utf8').catch(() => undefined);
  return text ? (JSON.parse(text) as Finding) : undefined;
}
