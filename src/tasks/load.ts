import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { shownPath } from '../base/files.js';
import { isObject, type JsonObject } from '../base/json.js';
import { clip, didYouMean, listSome } from '../base/text.js';
import { asFields } from '../datasets/document.js';
import { isUrl } from '../datasets/http.js';
import { parseRow, placeOf, readRows, tasksFromRows, type Row } from '../datasets/rows.js';
import { isHubId, loadRows } from '../datasets/source.js';
import { noteDoubtfulAnswers } from './answers/notices.js';
import { GRADERS } from './graders/registry.js';
import { importer } from './import/formats.js';
import { refuseOptions } from './options.js';
import type { InlineTask, LoadContext, Task } from './types.js';
import { checkKeys, warnOfUnusedKeys } from './keys.js';
import { definitionSchema, sharedKeys, TASK_KEYS, taskSchema, type CustomData } from './schema.js';
import { digestFolders } from './server-files.js';
import { toTask } from './task.js';

const TASK_FILE = { columns: TASK_KEYS, inherited: Object.keys(sharedKeys) };

export async function loadTasks(context: LoadContext): Promise<Task<CustomData>[]> {
  const { tasks, definition, dataset, log } = context;
  refuseOptions(context, 'custom');
  const written: Row[][] = [];
  for (const entry of tasks) written.push(await writtenRows(entry, context));
  const definitions = written.flat().filter(isDefinition);
  if (definition !== undefined) definitions.push(await readDefinition(definition));

  const parts: Row[][] = [];
  // `dataset` stands in for a benchmark's own source: a definition's data set, or else the tasks.
  if (dataset !== undefined && definitions.length === 0) {
    if (tasks.length > 0) log.notice('The tasks come from `dataset`; `tasks` is not used.');
    const { env, signal, subset, split, revision } = context;
    const rows = await loadRows(dataset, {
      ...TASK_FILE,
      importer: importer(log),
      env,
      log,
      signal,
      subset,
      split,
      revision,
    });
    parts.push(rows.map(withoutLookAlikes));
  } else {
    const rows = written.flat().filter((row) => !isDefinition(row));
    checkKeys(rows, log);
    parts.push(rows);
    for (const row of definitions) parts.push(await definedRows(row, context));
  }
  if (parts.length === 1 && parts[0]?.length === 0) {
    throw new InputError(
      'The custom benchmark has no tasks. Set `tasks` to a task file or a list, or give --dataset.',
    );
  }
  const rows = parts.flat();
  const loaded = await digestFolders(tasksFromRows(rows, toTask), rows);
  warnOfUnusedKeys(loaded, log);
  noteDoubtfulAnswers(loaded, log);
  return loaded;
}

async function writtenRows(entry: string | InlineTask, { env, log, signal }: LoadContext): Promise<Row[]> {
  if (typeof entry === 'string')
    return loadRows(entry, {
      ...TASK_FILE,
      what: 'task file',
      everyFile: true,
      importer: importer(log),
      env,
      log,
      signal,
    });
  const row = { ...entry, value: {} };
  return [{ ...row, value: asFields(entry.value, row) }];
}

function isDefinition({ value }: Row): boolean {
  return 'dataset' in value && !('question' in value) && !('id' in value) && !('answer' in value);
}

const LOOK_ALIKES = ['solution', 'files', 'expect', 'setup_calls', 'follow_ups', 'workspace'] as const;

/** Public data sets have columns such as `solution` and `files` that mean something else. */
function withoutLookAlikes(row: Row): Row {
  const isForeign = ([name, value]: [string, unknown]): boolean => {
    const key = LOOK_ALIKES.find((each) => each === name);
    if (key === undefined || row.value.evaluation_script) return false;
    const { success, data } = taskSchema.shape[key].safeParse(value);
    if (key === 'workspace' && typeof data === 'string') return !existsSync(resolve(dirname(row.file), data));
    return !success;
  };
  return {
    ...row,
    value: Object.fromEntries(Object.entries(row.value).filter((entry) => !isForeign(entry))),
  };
}

async function readDefinition(path: string): Promise<Row> {
  const [row, ...more] = await readRows(path, 'benchmark definition');
  if (row && more.length === 0) return row;
  throw new InputError(
    `${shownPath(path)}: expected a definition with a name and a dataset. For a list of tasks, use \`tasks\`.`,
  );
}

/** The data set's rows, with their fields renamed and the definition's settings added, as a task file has them. */
async function definedRows(source: Row, context: LoadContext): Promise<Row[]> {
  const definition = parseRow(definitionSchema, source);
  const { task_id_field = 'id', problem_statement_field = 'question', answer_field = 'answer' } = definition;
  const { subset = definition.subset, split = definition.split, revision = definition.revision } = context;
  const rows = await loadRows(context.dataset ?? locate(definition.dataset, source, context), {
    columns: [
      ...TASK_KEYS,
      ...[task_id_field, problem_statement_field, answer_field].map((key) => key.split('.')[0] ?? key),
    ],
    env: context.env,
    log: context.log,
    signal: context.signal,
    subset,
    split,
    revision,
  });
  const shared = Object.fromEntries(Object.entries(definition).filter(([key]) => key in sharedKeys));
  const { needsAnswer } = GRADERS[definition.evaluation_type ?? 'exact_match'];
  return rows.map((row, index) => {
    const field = (path: string, required: unknown): unknown => {
      const value = valueAt(row.value, path);
      if (value !== undefined || !required) return value;
      const columns = Object.keys(row.value).map((key) => clip(key, 40));
      throw new InputError(
        `${placeOf(row)}: ${path}: is missing.${didYouMean(path, columns)} The row has ${listSome(columns, 12)}; map them in ${placeOf(source)}.`,
      );
    };
    const id = field(task_id_field, definition.task_id_field) ?? index;
    // A data set's own `solution` or `files` column means something else; only labels and calls carry over.
    const foreign = Object.entries(row.value).filter(
      ([key]) => !TASK_KEYS.includes(key) || CARRIED.includes(key),
    );
    const value = {
      ...Object.fromEntries(foreign),
      ...shared,
      id: typeof id === 'string' || typeof id === 'number' ? `${definition.name}_${String(id).trim()}` : id,
      question: field(problem_statement_field, true),
      answer: acceptedAnswers(field(answer_field, needsAnswer || definition.answer_field)),
    };
    return { ...row, value };
  });
}

const CARRIED = ['difficulty', 'category', 'tags', 'calls', 'expected_calls', 'rubric'];

/** A local path is looked for beside the definition and then beside the config. */
function locate(dataset: string, { file }: Row, { directory }: LoadContext): string {
  if (isUrl(dataset)) return dataset;
  const beside = resolve(dirname(file), dataset);
  return [beside, resolve(directory, dataset)].find(existsSync) ?? (isHubId(dataset) ? dataset : beside);
}

function valueAt(fields: JsonObject, path: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    typeof value === 'object' && value !== null && Object.hasOwn(value, key)
      ? (value as JsonObject)[key]
      : undefined;
  return step(fields, path) ?? path.split('.').reduce(step, fields) ?? undefined;
}

/** TriviaQA's `{value, aliases}` and SQuAD's `{text}` list the answers that count. */
function acceptedAnswers(answer: unknown): unknown {
  if (!isObject(answer)) return answer;
  const forms = [answer.value, answer.aliases, answer.text].flat().filter((form) => typeof form === 'string');
  return forms.length > 0 ? forms : answer;
}
