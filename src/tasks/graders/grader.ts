import type * as z from 'zod';
import { InputError } from '../../base/errors.js';
import { placeOf, type Row } from '../../datasets/rows.js';
import type { Submission } from '../../results/submission.js';
import type { CommonData } from '../common-keys.js';
import type { Grade, GradeContext, Task } from '../types.js';

export type DataOf<Keys extends z.ZodRawShape> = CommonData & z.output<z.ZodObject<Keys>>;

/** One way to grade an attempt. It sees the common keys and its own, and knows of no other grader's. */
export interface Grader<Data = CommonData, Key = keyof Data> {
  /** All optional and with no default, since every key that a task has goes into its fingerprint. */
  keys?: z.ZodRawShape;
  /** Slips for its keys, which are refused rather than ignored. */
  synonyms?: Record<string, Key>;
  /** Any of `keys` chooses it for a task with no `evaluation_type`. The highest rank is the task's type. */
  impliedBy?: { keys: Key[]; rank: number };
  /** Keys that get a warning in a task that another grader grades. */
  warnIfUnused?: Key[];
  /** Keys that must hold a regular expression. */
  patterns?: Key[];
  needsAnswer?: boolean;
  needsWorkspace?: boolean;
  /** The task's key that names it in a report, if not `answer`. */
  shownAs?: Key;
  /** The tools that it is about. */
  tools?(data: Data): string[];
  /** The judge models that it will ask for. */
  judges?(data: Data): string[];
  /** The key that it requires and the task lacks. */
  missing?(data: Data): Key | false;
  validate?(data: Data, row: Row): void;
  grade(task: Task<Data>, submission: Submission, context: GradeContext): Grade | Promise<Grade>;
  /** Completes "expected ..." and "saw ...". What it leaves out is the task's answers, and the reply's final answer. */
  explain?(data: Data, grade: Grade, submission: Submission): { expected?: string; seen?: string };
}

export function verdict(resolved: boolean, reason: string): Grade {
  return resolved ? { resolved } : { resolved, reason };
}

export function refuse(row: Row, key: string, problem: string): never {
  throw new InputError(`${placeOf(row, [key])}: ${key}: ${problem}`);
}
