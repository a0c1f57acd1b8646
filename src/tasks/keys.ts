import { distance } from 'fastest-levenshtein';
import { InputError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { clip, didYouMean, nearest } from '../base/text.js';
import { placeOf, type Row } from '../datasets/rows.js';
import { GRADERS, type GraderName } from './graders/registry.js';
import { gradersOf } from './task-checks.js';
import type { Task } from './types.js';
import { TASK_KEYS, type CustomData } from './schema.js';

const REMARKS = ['notes', 'note', 'comment', 'description', 'title', 'name', 'metadata'];
/** Without these a task would be graded by another rule than its author meant. */
const SYNONYMS = new Map([
  ['evaluation', 'evaluation_type'],
  ['eval_type', 'evaluation_type'],
  ['grader', 'evaluation_type'],
  ['setup', 'setup_commands'],
  ['prompt', 'question'],
  ['problem_statement', 'question'],
  ['expected', 'answer'],
  ['expected_answer', 'answer'],
  ['task_id', 'id'],
  ['instance_id', 'id'],
  ...Object.values(GRADERS).flatMap(({ synonyms = {} }) => Object.entries(synonyms)),
]);

/** Refuses a key that looks like a slip for one that the task lacks. Any other extra key gets one notice. */
export function checkKeys(rows: readonly Row[], log: Log): void {
  const meanings = new Map<string, string | undefined>();
  const isTask = (row: Row): boolean => 'question' in row.value;
  for (const row of rows) {
    for (const key of Object.keys(row.value)) {
      if (TASK_KEYS.includes(key) || REMARKS.includes(key)) continue;
      const isNew = !meanings.has(key);
      if (isNew) meanings.set(key, meaningOf(key));
      const meant = meanings.get(key);
      if (meant !== undefined && !(meant in row.value)) {
        throw new InputError(`${placeOf(row, [key])}: ${key}: unknown key. Did you mean "${meant}"?`);
      }
      if (isNew && isTask(row) && meanings.size <= MOST_NOTICES) {
        log.notice(
          `${placeOf(row, [key])}: "${clip(key, 60)}" is not a task key, so it does not affect grading.${didYouMean(key, TASK_KEYS)}`,
        );
      }
    }
  }
}

const MOST_NOTICES = 10;

/** Only a warning, since a file may state such a key once for tasks of several types. */
export function warnOfUnusedKeys(tasks: readonly Task<CustomData>[], log: Log): void {
  for (const [type, { warnIfUnused = [] }] of Object.entries(GRADERS)) {
    for (const key of warnIfUnused) {
      const task = tasks.find(
        ({ data }) =>
          data[key as keyof CustomData] !== undefined &&
          !gradersOf(data).includes(type as GraderName) &&
          !(key === 'test_files' && data.expect),
      );
      if (!task) continue;
      log.warn(
        `Task "${clip(task.id, 80)}" is graded by ${task.data.evaluation_type}, which does not read its ${key}. To check both, remove evaluation_type or use expect.`,
      );
    }
  }
}

function meaningOf(key: string): string | undefined {
  const typed = key.toLowerCase();
  const guess = nearest(typed, TASK_KEYS);
  if (SYNONYMS.has(typed) || guess === undefined) return SYNONYMS.get(typed);
  const sorted = (word: string): string => [...word].sort().join('');
  // Two slips from "expect" are ordinary words, such as "aspect".
  const slips = guess.length > 5 && guess !== 'expect' ? 2 : Number(guess.length > 2 || typed === 'idd');
  return distance(typed, guess) <= slips || sorted(typed) === sorted(guess) ? guess : undefined;
}
