import { named } from '../benchmarks/swe-bench/grade.js';
import { pathsInPatch } from '../benchmarks/swe-bench/patch-paths.js';
import type { BaseTree } from '../benchmarks/swe-forge/repositories.js';
import type { ForgeTask } from '../benchmarks/swe-forge/task.js';
import {
  neverStarted,
  runListedTests,
  runTestCommand,
  stageTests,
  type CommandRun,
} from '../benchmarks/swe-forge/test-run.js';
import { fillWorkspace, install, specOf } from '../benchmarks/swe-forge/workspace.js';
import type { Files } from '../tasks/files.js';
import type { Sandbox } from '../sandbox/types.js';
import { ending, provenTests, type Evidence } from './evidence.js';
import type { Recipe } from './recipes.js';
import { Rejection, type Reason } from './rejection.js';
import type { Workshop } from './types.js';

export interface Proof {
  task: ForgeTask;
  /** The hidden tests as whole files. */
  files: Files;
}

// Two rounds let one coin-flip test in 16 through, so quick tests get more.
const LEAST_ROUNDS = 2;
const MOST_ROUNDS = 6;
const SPARE_MS = { promising: 20_000, hopeless: 3000 };

/** Runs one candidate's commands, in sandboxes that are filled and staged exactly as grading's are. */
export class TaskVerifier {
  private last: { commands: string; installed: Promise<Uint8Array> } | undefined;

  constructor(
    private readonly tree: BaseTree,
    private readonly shop: Workshop,
  ) {}

  /** The first recipe under which tests go from failing to passing. Else throws the most telling rejection. */
  async prove(draft: ForgeTask, recipes: readonly Recipe[]): Promise<Proof> {
    const rejections: Rejection[] = [];
    for (const recipe of recipes) {
      const reasons = new Set<Reason>();
      for (const command of recipe.tests) {
        try {
          return await this.tryCommand({ ...draft, install: recipe.install }, command);
        } catch (error) {
          if (!(error instanceof Rejection) || ['timeout', 'flaky'].includes(error.reason)) throw error;
          this.shop.log.debug(`${[...recipe.install, command].join(' && ')}: ${error.message}`);
          rejections.push(error);
          reasons.add(error.reason);
        }
      }
      // Where every runner ran and nothing failed, no other install would change that.
      if (reasons.size === 1 && reasons.has('already_pass')) break;
    }
    const [telling = new Rejection('no_commands', 'give --test-command')] = [
      ...rejections.filter(({ reason }) => reason === 'already_pass'),
      ...rejections.filter(({ reason }) => reason === 'still_fail'),
      ...rejections,
    ];
    throw telling;
  }

  /** Checks an existing task's lists as they stand. */
  confirm(task: ForgeTask): Promise<Proof> {
    const { failToPass, passToPass } = task.tests;
    return this.bothSides(task, async (before, after) => {
      for (let round = 0; round < LEAST_ROUNDS; round++) {
        const unfixed = await runListedTests(before, task.tests, this.limit);
        const fixed = await runListedTests(after, task.tests, this.limit);
        [...unfixed.runs, ...fixed.runs].forEach((run) => this.requireResult(run));
        const early = failToPass.filter((test) => unfixed.passed.has(test));
        if (early.length > 0) throw new Rejection(round > 0 ? 'flaky' : 'already_pass', named(early));
        const failing = [...failToPass, ...passToPass].filter((test) => !fixed.passed.has(test));
        if (failing.length > 0)
          throw new Rejection(round > 0 ? 'flaky' : 'still_fail', `${named(failing)}\n${ending(fixed.runs)}`);
        const unsteady = passToPass.filter((test) => !unfixed.passed.has(test));
        if (unsteady.length > 0)
          throw new Rejection('flaky', `pass_to_pass fails before the fix: ${named(unsteady)}`);
      }
      return task;
    });
  }

  /** Runs `work` in a workspace at the base commit, installed and with no network. */
  async inWorkspace<T>(task: ForgeTask, work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
    const installed = task.install.length > 0 ? await this.installed(task) : undefined;
    return this.inSandbox(task, false, installed, work);
  }

  private get limit(): { timeoutMs: number; signal: AbortSignal } {
    return { timeoutMs: this.shop.settings.timeoutMs, signal: this.shop.signal };
  }

  private tryCommand(task: ForgeTask, command: string): Promise<Proof> {
    return this.bothSides(task, async (before, after) => {
      const evidence: Evidence = { before: [], after: [] };
      const started = Date.now();
      for (let round = 1; ; round++) {
        evidence.after.push(this.requireResult(await runTestCommand(after, command, this.limit)));
        evidence.before.push(this.requireResult(await runTestCommand(before, command, this.limit)));
        if (round < LEAST_ROUNDS) continue;
        const tests = provenTests(command, evidence, task);
        const spare = tests instanceof Rejection ? SPARE_MS.hopeless : SPARE_MS.promising;
        if (round < MOST_ROUNDS && Date.now() - started < spare) continue;
        if (tests instanceof Rejection) throw tests;
        return { ...task, tests };
      }
    });
  }

  private bothSides(
    task: ForgeTask,
    work: (before: Sandbox, after: Sandbox) => Promise<ForgeTask>,
  ): Promise<Proof> {
    return this.inWorkspace(task, (before) =>
      this.inWorkspace(task, async (after) => {
        const { refusal } = await stageTests(after, task, task.patch, this.shop.signal);
        if (refusal !== undefined) throw new Rejection('unreadable', `its patch does not apply: ${refusal}`);
        await stageTests(before, task, '', this.shop.signal);
        const proven = await work(before, after);
        const files: Files = new Map();
        for (const path of [...pathsInPatch(task.testPatch), ...Object.keys(task.testFiles ?? {})]) {
          const content = await after.readFile(path);
          if (content) files.set(path, Buffer.from(content));
        }
        return { task: proven, files };
      }),
    );
  }

  private requireResult(run: CommandRun): CommandRun {
    if (run.timedOut)
      throw new Rejection('timeout', `the tests ran past --timeout (${this.limit.timeoutMs / 1000} s)`);
    if (neverStarted(run)) throw new Rejection('cannot_start', ending([run]));
    return run;
  }

  private installed(task: ForgeTask): Promise<Uint8Array> {
    const commands = task.install.join('\n');
    if (this.last?.commands === commands) return this.last.installed;
    const installed = this.inSandbox(task, true, undefined, async (sandbox) => {
      const result = await install(sandbox, task, {
        ...this.limit,
        env: this.shop.settings.installEnv,
      });
      if ('problem' in result) throw new Rejection('install_failed', result.problem);
      return result.installed;
    });
    this.last = { commands, installed };
    return installed;
  }

  private async inSandbox<T>(
    task: ForgeTask,
    network: boolean,
    installed: Uint8Array | undefined,
    work: (sandbox: Sandbox) => Promise<T>,
  ): Promise<T> {
    const sandbox = await this.shop.engine.start({ ...specOf(task), network });
    try {
      await fillWorkspace(sandbox, this.tree, installed, this.shop.signal);
      return await work(sandbox);
    } finally {
      await sandbox.close();
    }
  }
}
