import { fingerprint, type JsonObject } from '../base/json.js';
import { compilePattern } from '../base/pattern.js';
import { clip, listSome } from '../base/text.js';
import { parseRow, placeOf, type Row } from '../datasets/rows.js';
import { withWorkdir } from './call-matching.js';
import { refuse } from './graders/grader.js';
import { GRADERS, impliedGraders } from './graders/registry.js';
import { checksOf, gradersOf, type TaskCheck } from './task-checks.js';
import type { Task } from './types.js';
import { TASK_KEYS, taskSchema, type CustomData } from './schema.js';

const LONGEST_FIELD = 100;

export function toTask(written: Row): Task<CustomData> {
  // Empty text is an absent field, as an empty cell is.
  const filled = Object.entries(written.value).filter(
    ([key, value]) => value !== null && (value !== '' || key === 'id'),
  );
  const row = { ...written, value: Object.fromEntries(filled) };
  if (row.value.question === undefined) {
    const keys = Object.keys(row.value).map((key) => clip(key, 40));
    refuse(row, 'question', `is missing. The row has ${listSome(keys, 12) || 'no keys'}.`);
  }
  const parsed = parseRow(taskSchema, row);
  const { id, question, follow_ups = [], difficulty, category, tags, prompt_template, ...rest } = parsed;
  if (rest.expect?.length === 0) delete rest.expect;
  const implied = impliedGraders(rest);
  const stated = { ...rest, evaluation_type: rest.evaluation_type ?? implied[0] ?? 'exact_match' };
  // An `evaluation_type` chooses among the graders of the reply, whose keys a file may state once for all tasks.
  const also = implied.filter(
    (type) => type !== stated.evaluation_type && (!rest.evaluation_type || type === 'tool_calls'),
  );
  const data: CustomData = also.length > 0 ? { ...stated, also } : stated;
  refuseUngradable(data, row);
  const checks = checksOf(data);
  const judges = [...new Set(checks.flatMap(({ judge }) => judge ?? []))];
  const told = <Text>(text: Text): Text => (data.workspace ? withWorkdir(text) : text);

  const scalars = Object.entries(row.value).flatMap(([key, value]): [string, string][] =>
    ['string', 'number', 'boolean'].includes(typeof value) ? [[key, String(value)]] : [],
  );
  const fields = scalars.filter(
    ([key, value]) => (LABELS.includes(key) || !TASK_KEYS.includes(key)) && value.length <= LONGEST_FIELD,
  );
  const { editable_files, test_command } = data;
  return {
    // An id made from the question, unlike a row number, survives a task being added above it.
    id: id ?? `task_${fingerprint(question).slice(0, 8)}`,
    statement: told(question),
    ...(follow_ups.length > 0 && { followUps: told(follow_ups) }),
    ...(prompt_template && { promptTemplate: withFields(prompt_template, new Map(scalars), row) }),
    data,
    ...placesOf(data, checks),
    ...(judges.length > 0 && { judges }),
    // Stored baselines know a task with the keys of several graders by its first grader alone.
    ...(also.length > 0 && {
      fingerprinted: {
        data: stated,
        ...(!data.expect && { judges: GRADERS[data.evaluation_type].judges?.(data) }),
      },
    }),
    ...((editable_files ?? test_command) && {
      guide: { editableFiles: editable_files, testCommand: test_command },
    }),
    ...(difficulty && { difficulty }),
    ...(category && { category }),
    ...(tags && { tags }),
    ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
  };
}

/** With a row's extra columns, these are what a sample can be stratified by. */
const LABELS = ['difficulty', 'category', 'evaluation_type'];

/** The agent gets a shell only where the task's files are for it, and not for the server. */
function placesOf(
  data: CustomData,
  checks: TaskCheck[],
): Pick<Task, 'workspace' | 'gradingSandbox' | 'onServer'> {
  const { files, workspace, setup_commands, setup_calls: setupCalls = [], docker_image } = data;
  const spec = docker_image ? { image: docker_image } : {};
  const isForShell = files ?? (gradersOf(data).includes('script') || setup_commands?.length);
  const hasShell = Boolean(isForShell) && !workspace;
  const hasSandbox = Boolean(isForShell) || checks.some(({ needsSandbox }) => needsSandbox);
  const stateCalls = checks.flatMap(({ stateCall }) => stateCall ?? []);
  const onServer = {
    ...(!hasShell && (hasSandbox || workspace) && { files: true }),
    ...(setupCalls.length > 0 && { setupCalls }),
    ...(stateCalls.length > 0 && { stateCalls }),
    ...(data.elicitation && { elicitation: data.elicitation }),
  };
  return {
    ...(hasSandbox && (hasShell ? { workspace: spec } : { gradingSandbox: spec })),
    ...(Object.keys(onServer).length > 0 && { onServer }),
  };
}

function refuseUngradable(data: CustomData & JsonObject, row: Row): void {
  for (const type of gradersOf(data)) {
    const grader = GRADERS[type];
    const missing = grader.needsAnswer && !data.answer ? 'answer' : grader.missing?.(data);
    const empty = missing === 'expected_calls' && (data.expected_calls ? missing : data.calls && 'calls');
    if (empty) {
      refuse(
        row,
        empty,
        `is an empty list, which any attempt would meet. Remove it, or to expect no call write: expect: [{ not_called: "*" }]`,
      );
    }
    if (missing) refuse(row, missing, `is missing. A task of evaluation_type ${type} needs it.`);
    if (grader.needsAnswer && data.answer?.some((each) => each.trim() === ''))
      refuse(row, 'answer', 'must not be empty.');
    grader.validate?.(data, row);
  }
  if (data.workspace && data.files)
    refuse(row, 'files', 'gives the agent a shell, and workspace gives it none. Keep one of the two.');
  if (data.workspace && data.solution)
    refuse(row, 'solution', 'needs a shell, and a task with a workspace has none. Give calls instead.');
  for (const key of Object.values(GRADERS).flatMap(({ patterns = [] }) => patterns)) {
    if (typeof data[key] === 'string') compilePattern(data[key], '', `${placeOf(row, [key])}: ${key}`);
  }
}

/** Fills in the row's own columns. `{problem_statement}` and `{workdir}` are left for the run. */
function withFields(template: string, columns: ReadonlyMap<string, string>, row: Row): string {
  if (!/\{(problem_statement|question)\}/.test(template)) {
    refuse(
      row,
      'prompt_template',
      'has no {problem_statement}, so the agent would not see the question. Add it.',
    );
  }
  return template.replace(/\{(\w+)\}/g, (whole, key: string) => {
    if (key === 'question' || key === 'problem_statement') return '{problem_statement}';
    return key === 'workdir' ? whole : (columns.get(key) ?? whole);
  });
}
