import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { InfrastructureError, InputError } from '../../base/errors.js';
import { flag, object, text, validate } from '../../base/schema.js';
import { clip, listSome } from '../../base/text.js';
import { patchSince, takeSnapshot } from '../../sandbox/git.js';
import type { Sandbox } from '../../sandbox/types.js';
import type { Benchmark, GradeContext, Task } from '../../tasks/types.js';
import { brokenOwnTests, UntouchedRuns } from '../own-tests.js';
import { gradeOutcome } from './grade.js';
import { loadRecords, type LoadedRecord } from './load.js';
import { Provisioner, type Context } from './provision.js';
import type { ForgeTask } from './task.js';
import { ownTestCommands, runListedTests, runTestCommand, stageTests, type Outcome } from './test-run.js';
import { specOf } from './workspace.js';

const optionsSchema = object({
  repo: text().optional(),
  install_env: z.record(z.string(), text()).default({}),
  prebuilt: flag().default(true),
});

const PROMPT = `The repository in {workdir} needs this change:

{problem_statement}

Make it in the source code. Hidden tests will check it, and your changes to tests are set aside.`;

const FIND_TESTS = '"mcpbr mine --revalidate TASKS --output FILE" looks for some.';

export function sweForge(): Benchmark<ForgeTask> {
  let provisioner: Provisioner | undefined;
  const passingReferences = new Map<string, Outcome>();
  const untouched = new UntouchedRuns();
  const unproven = new Set<string>();

  function provisionerFor({ data }: Task<ForgeTask>): Provisioner {
    if (data.tests.failToPass.length === 0)
      throw new InputError(`The task lists no fail_to_pass tests, so it cannot be graded. ${FIND_TESTS}`);
    if (!provisioner) throw new InfrastructureError('The swe-forge tasks have not been loaded.');
    return provisioner;
  }

  async function fill(task: Task<ForgeTask>, sandbox: Sandbox, context: Context): Promise<Sandbox> {
    await provisionerFor(task).fill(task, sandbox, context);
    return sandbox;
  }

  const fresh = async (task: Task<ForgeTask>, context: GradeContext): Promise<Sandbox> =>
    fill(task, await context.startSandbox(specOf(task.data)), context);

  async function referenceOutcome(
    task: Task<ForgeTask>,
    context: GradeContext,
  ): Promise<Outcome | undefined> {
    const { id, data } = task;
    if (!data.patch || passingReferences.has(id)) return passingReferences.get(id);
    const sandbox = await fresh(task, context);
    const { refusal } = await stageTests(sandbox, data, data.patch, context.signal);
    if (refusal !== undefined) throw brokenReference(refusal);
    const outcome = await runListedTests(sandbox, data.tests, context);
    // A failure may be a passing fault of the machine, so the next attempt looks again.
    if ([...data.tests.failToPass, ...data.tests.passToPass].every((test) => outcome.passed.has(test)))
      passingReferences.set(id, outcome);
    return outcome;
  }

  /** Tests that pass with nothing changed would resolve any patch. The miner has ruled that out for its own tasks. */
  async function requireFailingStart(task: Task<ForgeTask>, context: GradeContext): Promise<void> {
    const { id, data } = task;
    if (!unproven.has(id)) return;
    const sandbox = await fresh(task, context);
    await stageTests(sandbox, data, '', context.signal);
    const { passed } = await runListedTests(sandbox, { ...data.tests, passToPass: [] }, context);
    await sandbox.close();
    if (data.tests.failToPass.every((test) => passed.has(test)))
      throw new InfrastructureError(
        "The task's fail_to_pass tests pass with nothing changed, so they cannot tell a fix from any other patch.",
      );
    unproven.delete(id);
  }

  return {
    async load(context) {
      const { dataset, directory, log } = context;
      const options = validate(optionsSchema, context.options, 'benchmark_options');
      if (dataset === undefined)
        throw new InputError('swe-forge needs --dataset: the folder or JSONL file that "mcpbr mine" wrote.');
      const repo = options.repo && resolve(directory, options.repo);
      provisioner = new Provisioner(context, { repo, directory, installEnv: options.install_env });
      const records = await loadRecords(dataset, context);
      const untested = records.filter(({ task }) => task.tests.failToPass.length === 0).map(({ id }) => id);
      if (untested.length > 0)
        log.warn(
          `These tasks list no fail_to_pass tests, and cannot be graded: ${listSome(untested)}. ${FIND_TESTS}`,
        );
      for (const { id, labels } of records) if (!labels.tests_source) unproven.add(id);
      return records.map((record) => taskOf(record, options.prebuilt));
    },

    async prepare(task, sandbox, signal, startSandbox) {
      await fill(task, sandbox, { signal, startSandbox });
    },

    programs: () => ['git', 'tar'],

    async reference(task) {
      const { patch } = (await provisionerFor(task).withFix(task)).data;
      return patch ? { patch } : undefined;
    },

    brokenTests(task, context) {
      const suites = ownTestCommands(task.data).map((command) => ({
        name: `"${command}"`,
        run: (sandbox: Sandbox) => runTestCommand(sandbox, command, context),
      }));
      return brokenOwnTests(
        { taskId: task.id, fresh: () => fresh(task, context), suites },
        untouched,
        context,
      );
    },

    async grade(given, submission, context) {
      const task = await provisionerFor(given).withFix(given);
      const { data } = task;
      const { signal } = context;
      const empty = { resolved: false, emptyPatch: true, reason: 'no file was changed' };
      if (submission.patch?.trim() === '') return empty;
      const sandbox = await fresh(task, context);
      const patch =
        submission.patch ??
        (await patchSince(await context.workspace(), await takeSnapshot(sandbox, signal), signal));
      if (patch === '') return empty;

      const own = patch === data.patch;
      const { setAside, refusal } = await stageTests(sandbox, data, patch, signal);
      if (refusal !== undefined && own) throw brokenReference(refusal);
      if (refusal !== undefined)
        return { resolved: false, reason: `the patch does not apply: ${clip(refusal, 200)}`, patch };
      const outcome = await runListedTests(sandbox, data.tests, context);
      await sandbox.close();
      const grade = await gradeOutcome(data.tests, outcome, async () =>
        own ? outcome : referenceOutcome(task, context),
      );
      if (grade.resolved) await requireFailingStart(task, context);
      const details = { ...grade.details, ...(setAside.length > 0 && { set_aside: setAside.slice(0, 20) }) };
      return { ...grade, details, patch };
    },
  };
}

function taskOf(
  { id, statement, task, repo, mergeCommit, labels, source }: LoadedRecord,
  prebuilt: boolean,
): Task<ForgeTask> {
  const data = task.prebuilt && !prebuilt ? { ...task, image: undefined, prebuilt: undefined } : task;
  return {
    id,
    statement,
    promptTemplate: PROMPT,
    data,
    workspace: specOf(data),
    guide: { language: data.language },
    placeholders: {
      repo: repo.name,
      repo_name: repo.name.split('/').at(-1) ?? '',
      base_commit: data.baseCommit,
    },
    difficulty: labels.difficulty,
    category: data.language,
    fields: { repo: repo.name, language: data.language },
    origin: {
      ...(repo.url && { url: repo.url }),
      ...(repo.path && { path: repo.path }),
      ...(mergeCommit && { mergeCommit }),
      ...(source && { folder: dirname(source.file) }),
    },
    source,
  };
}

function brokenReference(refusal: string): InfrastructureError {
  return new InfrastructureError(`The task's own patch does not apply to its base commit. ${refusal}`);
}
