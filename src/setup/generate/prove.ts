import { InputError } from '../../base/errors.js';
import { clip } from '../../base/text.js';
import type { Trial } from '../../results/types.js';
import { taskOf, type Draft } from './draft.js';
import type { DraftRun } from './draft-run.js';

/** Why the draft is no task to keep, or undefined. What costs nothing is tried first. */
export async function flawOf(draft: Draft, { play }: Pick<DraftRun, 'play'>): Promise<string | undefined> {
  const task = taskOf(draft);
  const isSeeded = draft.setup_calls.length > 0 && !draft.state;
  // What must not pass: the calls without their set-up, or else doing nothing.
  const blank = (): Promise<Trial> =>
    isSeeded ? play(taskOf({ ...draft, setup_calls: [] }), 'reference') : play(task, 'idle');
  const writes = isSeeded || draft.state !== undefined;

  if (writes && (await blank()).resolved)
    return isSeeded ? 'The answer is there without setup_calls.' : 'It passes when nothing is done.';
  const first = await play(task, 'reference');
  if (writes && (await blank()).resolved) {
    throw new InputError(
      `What the task "${draft.id}" wrote was still there in a fresh server, so tasks would see each other's data. It is in the server's store now. Keep the store under {workdir}, as in env: { DATA_FILE: '{workdir}/data.json' }, or leave out --allow.`,
    );
  }
  if (!first.resolved) return `Its calls do not solve it: ${told(first, 'The last result')}`;
  const second = await play(task, 'reference');
  if (!second.resolved) return `Its calls solved it once but not twice: ${told(second, 'The last result')}`;
  // A change of state cannot be made with no server, so there the model need not be asked.
  if (!draft.state && (await play(task, 'unaided')).resolved) return 'A model answers it without the server.';
  const aided = await play(task, 'model');
  return aided.resolved ? undefined : `A model with the server did not solve it: ${told(aided, 'Its reply')}`;
}

function told({ error = '', answer }: Trial, what: string): string {
  return clip(error, 500) + (answer ? `\n${what}: ${answer}` : '');
}
