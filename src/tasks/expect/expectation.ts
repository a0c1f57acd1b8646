import type * as z from 'zod';
import type { CallResult, PlannedCall, Submission } from '../../results/submission.js';
import type { CommonData } from '../common-keys.js';
import type { Grade, GradeContext, Task } from '../types.js';

/** What a check may look at. */
export interface Evidence {
  task: Task<CommonData>;
  submission: Submission;
  context: GradeContext;
  /** What the server said to the check's `stateCall`. Absent where the attempt had no server. */
  state?: CallResult | undefined;
}

/** `expected` completes "expected ...", and `seen` completes "saw ...", which is shown only for a failure. */
export type Finding = Grade & { expected: string; seen: string };

/** One kind of entry in a task's `expect`. */
export interface Expectation<Entry> {
  /** It fills in no default, since an entry goes into its task's fingerprint. */
  schema: z.ZodType<Entry>;
  grade(entry: Entry, evidence: Evidence): Finding | Promise<Finding>;
  /** The names or globs of the tools that it is about. */
  tools?(entry: Entry): string[];
  /** The judge model that it asks for; an empty name is the config's judge. */
  judge?(entry: Entry, data: CommonData): string;
  /** What the attempt's server is asked once the agent has finished. */
  stateCall?(entry: Entry): PlannedCall;
  needsSandbox?: boolean;
}

/** Infers the entry's type from its schema. */
export function expectation<Entry>(kind: Expectation<Entry>): Expectation<Entry> {
  return kind;
}
