import type { Log } from '../base/log.js';
import { listSome } from '../base/text.js';
import { applyPatch, patchSince, takeSnapshot } from '../sandbox/git.js';
import type { Sandbox } from '../sandbox/types.js';
import type { GradeContext } from '../tasks/types.js';

/** One run of tests that the repository has without the hidden ones. */
export interface OwnTestRun {
  exitCode: number;
  timedOut: boolean;
  output: string;
  statuses: ReadonlyMap<string, 'passed' | 'failed' | 'skipped'>;
}

interface OwnTests {
  taskId: string;
  /** A new sandbox with the untouched repository. */
  fresh: () => Promise<Sandbox>;
  /** `name` is for a warning. */
  suites: { name: string; run: (sandbox: Sandbox) => Promise<OwnTestRun> }[];
}

/** Applies the agent's changes in a fresh sandbox, and tells of the first suite that they break. */
export async function brokenOwnTests(
  { taskId, fresh, suites }: OwnTests,
  untouched: UntouchedRuns,
  context: GradeContext,
): Promise<string | undefined> {
  const { signal, log } = context;
  const changed = await fresh();
  try {
    const patch = await patchSince(await context.workspace(), await takeSnapshot(changed, signal), signal);
    if (!(await applyPatch(changed, patch, signal)).applied) return undefined;
    for (const { name, run } of suites) {
      const failures = await newFailures(await run(changed), () =>
        untouched.get(taskId, name, log, async () => {
          const before = await fresh();
          return run(before).finally(() => before.close());
        }),
      );
      if (failures) return failures;
    }
    return undefined;
  } finally {
    await changed.close();
  }
}

/** What to tell the agent of tests that it broke or added failing. Those that failed before its change do not count. */
export async function newFailures(
  after: OwnTestRun,
  untouched: () => Promise<OwnTestRun>,
): Promise<string | undefined> {
  if (after.exitCode === 0 && !after.timedOut) return undefined;
  const before = await untouched();
  if (before.timedOut) return undefined;
  // How far a run got before it was stopped differs from run to run.
  if (after.timedOut) return 'They no longer finish in time.';
  const broken = [...new Set([...before.statuses.keys(), ...after.statuses.keys()])].filter((name) => {
    const [was, is] = [before.statuses.get(name), after.statuses.get(name)];
    return is === undefined ? was === 'passed' : is === 'failed' && was !== 'failed';
  });
  if (broken.length === 0) return before.exitCode === 0 ? after.output : undefined;
  return `Newly failing: ${listSome(broken.sort(), 20)}\n\n${after.output}`;
}

/** Keeps each finished run, since every try of a task starts from the same files. */
export class UntouchedRuns {
  private readonly runs = new Map<string, OwnTestRun>();

  async get(id: string, command: string, log: Log, run: () => Promise<OwnTestRun>): Promise<OwnTestRun> {
    const key = `${id}\n${command}`;
    const known = this.runs.get(key);
    if (known) return known;
    const result = await run();
    this.runs.set(key, result);
    if (result.timedOut || (result.exitCode !== 0 && ![...result.statuses.values()].includes('passed'))) {
      log.warn(
        `${id}: even with nothing changed, ${command} ${result.timedOut ? 'does not finish' : 'passes no test'}, so retry cannot tell if a change breaks one. Set strategy.test_command, or use an image in which it runs. The log ends:\n${result.output.trim().slice(-300)}`,
      );
    }
    return result;
  }
}
