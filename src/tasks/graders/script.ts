import { posix } from 'node:path';
import { InfrastructureError } from '../../base/errors.js';
import { compilePattern, withinPatternTime } from '../../base/pattern.js';
import { clip, cutMiddle } from '../../base/text.js';
import type { Submission } from '../../results/submission.js';
import type { ExecResult, Sandbox } from '../../sandbox/types.js';
import { prose } from '../common-keys.js';
import { writeFiles } from '../files.js';
import { shownKey } from '../quoting.js';
import { writeServerFiles } from '../server-files.js';
import type { Grade, GradeContext, Task } from '../types.js';
import { installTests, prepareWorkspace, rememberHooks } from '../workspace.js';
import type { Grader, DataOf } from './grader.js';

const keys = { evaluation_script: prose.optional(), success_pattern: prose.optional() };
type Data = DataOf<typeof keys>;

export const script: Grader<Data> = {
  keys,
  synonyms: { script: 'evaluation_script' },
  impliedBy: { keys: ['evaluation_script'], rank: 5 },
  warnIfUnused: ['evaluation_script', 'test_files', 'success_pattern'],
  patterns: ['success_pattern'],
  needsWorkspace: true,
  shownAs: 'evaluation_script',
  missing: (data) => !data.evaluation_script && 'evaluation_script',
  grade,
  explain: ({ evaluation_script }, { reason }) => ({
    expected: `exit code 0 from ${shownKey(evaluation_script)}`,
    seen: reason ? `that ${reason}` : 'exit code 0',
  }),
};

/** Runs the task's script in the agent's workspace. Exit code 0 resolves the task. */
async function grade(task: Task<Data>, submission: Submission, context: GradeContext): Promise<Grade> {
  const workspace = await context.workspace();
  const result = await runScript(task, workspace, submission.answer, context);
  const details = { exit_code: result.exitCode, output: cutMiddle(result.stdout, 1000) };
  const reason = whyFailed(task.data, result);
  if (reason === undefined) return { resolved: true, details };
  await refuseBrokenScript(task, result, context);
  return { resolved: false, reason, details, ...(submission.patch?.trim() === '' && { emptyPatch: true }) };
}

async function runScript(
  task: Task<Data>,
  sandbox: Sandbox,
  reply: string,
  { timeoutMs, signal }: GradeContext,
): Promise<ExecResult> {
  await installTests(task, sandbox, signal);
  await writeFiles(sandbox, [
    ['/tmp/solution.txt', reply],
    ['/tmp/ground_truth.txt', task.data.answer?.[0] ?? ''],
  ]);
  return sandbox.exec(task.data.evaluation_script ?? '', {
    timeoutMs,
    signal,
    mergeOutput: true,
    maxOutputBytes: 1_000_000,
  });
}

function whyFailed(data: Data, { exitCode, stdout, timedOut }: ExecResult): string | undefined {
  if (timedOut) return 'the script timed out';
  if (exitCode !== 0) {
    const lastLine = stdout.trim().split('\n').at(-1);
    return `the script exited with ${exitCode}${lastLine ? `: ${clip(lastLine, 160)}` : ''}`;
  }
  const pattern = data.success_pattern
    ? compilePattern(data.success_pattern, 'm', 'success_pattern')
    : summaryOf(data.evaluation_script ?? '');
  if (!pattern || withinPatternTime(pattern, () => pattern.test(stdout))) return undefined;
  return `the script exited with 0 before its checks ended: nothing matches /${clip(pattern.source, 80)}/`;
}

/** Code under test can end its runner with exit code 0, so a plain call of one must also print its summary. */
function summaryOf(command: string): RegExp | undefined {
  const runner = /^(?:python[\d.]* -m )?(pytest|unittest)\b[\w ./:=-]*$/.exec(command.trim())?.[1];
  if (runner === 'unittest') return /^OK\b/m;
  return runner && !/-qq|-q .*-q|no:terminal/.test(command) ? /\d passed|\[100%\]/ : undefined;
}

/** Each gives the name of what is missing. */
const NOT_FOUND = [
  /([^\s:]{1,200}): (?:command )?not found/,
  /can't open file '([^'\n]{1,300})'/,
  /No module named '?([\w.]{1,200})/,
  /Cannot find (?:module|package) '([^'\n]{1,300})'/,
  /^(?:\/\w{1,9}){0,2}\/?(?:ba)?sh: (?:[^\n]{0,20}line \d{1,9}: )?([^\n:]{1,300}): (?:No such file|Permission denied|cannot execute)/m,
  /file or directory not found: (\S{1,300})/,
];
/** Mending such an error may be the task itself, so only a reference solution can show whose it is. */
const NOT_LOADED = /\b(Syntax|Indentation|Import)Error\b|ERROR collecting/;
const SHELL_SYNTAX = /line \d+: (syntax error|unexpected EOF)/;

/**
 * A script that misses a command or a module may be broken, or may miss what the agent had to make. It is broken
 * if it fails in the same way for the reference solution; with none, if the task's own checks name what is
 * missing and its question does not.
 */
async function refuseBrokenScript(
  task: Task<Data>,
  result: ExecResult,
  context: GradeContext,
): Promise<void> {
  const { solution, answer, editable_files = [], evaluation_script = '', test_files = {} } = task.data;
  const problem = startProblem(result, solution !== undefined);
  if (problem === undefined) return;
  const names = (texts: string[]): boolean =>
    texts.some((text) => text.split(/[^\w-]+/).includes(posix.parse(problem).name));
  const isOurs =
    problem === '' ||
    (names([evaluation_script, ...Object.values(test_files)]) && !names([task.statement, ...editable_files]));
  if (!solution && !isOurs) return;

  const fresh = await context.startSandbox(task.workspace ?? task.gradingSandbox ?? {});
  await writeServerFiles(task, fresh.hostDir);
  await prepareWorkspace(task, fresh, context.signal);
  await rememberHooks(task, fresh, context.signal);
  await writeFiles(fresh, Object.entries(solution ?? {}));
  const control = await runScript(task, fresh, answer?.[0] ?? '', context);
  const again = startProblem(control, solution !== undefined);
  if (again === undefined || (!solution && again !== problem)) return;
  throw new InfrastructureError(
    `The evaluation_script cannot start${solution ? ', even with the reference solution' : ''} (exit code ${control.exitCode}): ${cutMiddle(control.stdout.trim(), 600)}`,
  );
}

/** The name of what is missing; empty where the script did not start for another reason. */
function startProblem({ exitCode, stdout, timedOut }: ExecResult, hasSolution: boolean): string | undefined {
  if (exitCode === 0 || timedOut) return undefined;
  const end = stdout.slice(-4000);
  const missing = NOT_FOUND.map((pattern) => pattern.exec(end)?.[1]).find(Boolean);
  if (missing !== undefined) return posix.basename(missing);
  if (hasSolution && NOT_LOADED.test(end)) return '';
  return exitCode === 126 || exitCode === 127 || (exitCode === 2 && SHELL_SYNTAX.test(end)) ? '' : undefined;
}
