import pLimit, { type LimitFunction } from 'p-limit';
import type { Labels, TaskRecord } from '../benchmarks/swe-forge/task.js';
import { specOf } from '../benchmarks/swe-forge/workspace.js';
import type { Files } from '../tasks/files.js';
import type { Model } from '../models/types.js';
import { discover } from './discovery.js';
import { labelsFor, scoreComplexity, triage } from './labels.js';
import { TaskVerifier, type Proof } from './verifier.js';
import { recipesFor, treeOf } from './recipes.js';
import { Rejection } from './rejection.js';
import { estimateComplexity, splitChange, withTestsApart } from './split.js';
import { creditedIn, problemStatement } from './statement.js';
import type { Candidate, Change, Level, Workshop } from './types.js';

export interface Find {
  record: TaskRecord;
  files: Files;
}

/** Takes a candidate through the stages, each of which has its own concurrency. Throws a Rejection on the way. */
export class Examiner {
  private readonly turn: Record<'fetch' | 'model' | 'sandbox', LimitFunction>;
  private readonly filled = new Map<string | undefined, number>();

  constructor(
    private readonly shop: Workshop,
    private readonly model: Model | undefined,
  ) {
    const { fetch, model: asking, sandbox } = shop.settings.concurrency;
    this.turn = { fetch: pLimit(fetch), model: pLimit(asking), sandbox: pLimit(sandbox) };
  }

  async examine(candidate: Candidate): Promise<Find> {
    const opened = await this.turn.fetch(() => candidate.open());
    return 'task' in opened ? this.revalidate(opened) : this.make(candidate.id, opened);
  }

  /** Takes a place in the task's level, or throws where there is none. */
  admit({ labels }: TaskRecord): void {
    this.requireRoom(labels.difficulty);
    this.filled.set(labels.difficulty, (this.filled.get(labels.difficulty) ?? 0) + 1);
  }

  private async make(id: string, change: Change): Promise<Find> {
    const { shop, model } = this;
    const { settings } = shop;
    const split = await splitChange(change, settings.testCommand, shop);
    if (settings.languages.length > 0 && !settings.languages.includes(split.language))
      throw new Rejection('language', split.language);
    if (!split.testPatch && !model) throw new Rejection('no_tests');
    const statement = problemStatement(change.text, split.patch, [
      ...change.people,
      ...creditedIn(change.text),
    ]);
    if (!/\p{L}/u.test(statement)) throw new Rejection('no_statement');
    const labels = await this.label(statement, split.patch);

    const image = shop.engine.type === 'docker' ? settings.image : undefined;
    const draft = {
      ...split,
      baseCommit: change.base,
      install: [],
      tests: { failToPass: [], passToPass: [] },
      image,
    };
    return this.turn.sandbox(async () => {
      this.requireRoom(labels.difficulty);
      await shop.engine.prepare(specOf(draft));
      const verifier = new TaskVerifier(await shop.repositories.baseTree(change.folder, change.base), shop);
      let commands_source = settings.testCommand ? 'user' : 'repository';
      let proof: Proof;
      try {
        if (!split.testPatch) throw new Rejection('no_tests', 'and the model wrote none');
        proof = await verifier.prove(
          draft,
          await recipesFor(await treeOf(change, shop), split.language, settings),
        );
      } catch (error) {
        if (!model || !(error instanceof Rejection) || !this.agentMayHelp(error)) throw error;
        proof = await discover(model, { draft, statement, earlier: error, verifier }, shop);
        if (!settings.testCommand) commands_source = 'model-discovered';
      }
      const tests_source = split.testPatch ? 'repository' : 'model-written';
      const record = { id, statement, repo: change.repo, mergeCommit: change.head, task: proof.task };
      return this.finish(
        { ...record, labels: { ...labels, tests_source, commands_source } },
        proof,
        verifier,
      );
    });
  }

  private async revalidate(record: TaskRecord): Promise<Find> {
    const { shop } = this;
    const { repo, mergeCommit: head } = record;
    const { baseCommit: base, prebuilt } = record.task;
    const folders = [repo.path, '.'];
    const patch =
      record.task.patch ||
      (head && (await this.turn.fetch(() => shop.repositories.mergedFix({ base, head }, folders, repo.url))));
    if (!patch) throw new Rejection('unreadable', 'it has no patch, and no merge commit that gives one');
    const given = { ...record.task, patch, ...(prebuilt && { prebuilt: undefined, image: undefined }) };
    const listed = given.tests.failToPass.length > 0;
    const task = listed ? given : withTestsApart(given);
    // No model is paid to label a task that may turn out to have no test.
    const fresh = await this.label(record.statement, task.patch, record.labels, listed);
    return this.turn.sandbox(async () => {
      const folder = await shop.repositories.holding(base, folders, repo.url).catch((error: Error) => {
        throw new Rejection('unreadable', error.message);
      });
      const verifier = new TaskVerifier(await shop.repositories.baseTree(folder, base), shop);
      const labels = { ...record.labels, ...fresh };
      if (listed)
        return this.finish(
          { ...record, task: { ...record.task, patch }, labels },
          await verifier.confirm(task),
          verifier,
        );
      const own = { installCommands: task.install, testCommand: task.tests.command };
      const tree = await treeOf({ folder, head: base }, shop);
      const proof = await verifier.prove(task, await recipesFor(tree, task.language, own));
      shop.log.warn(
        `${record.id} lists no tests. Some were found: only its copy in --output or --output-folder has them.`,
      );
      return this.finish({ ...record, task: proof.task, labels }, proof, verifier);
    });
  }

  private async label(statement: string, patch: string, known: Labels = {}, mayAsk = true): Promise<Labels> {
    const model = mayAsk ? this.model : undefined;
    const { settings, signal } = this.shop;
    let labels =
      known.complexity_score === undefined
        ? labelsFor(estimateComplexity(patch), 'estimated from the diff')
        : known;
    if (model) {
      this.requireWanted(await this.turn.model(() => triage(model, statement, signal)));
      labels = labelsFor(
        await this.turn.model(() => scoreComplexity(model, statement, patch, signal)),
        'model-labelled',
      );
    }
    const { complexity_score: score = 0, difficulty } = labels;
    if (score < settings.minComplexity) throw new Rejection('trivial', `its complexity is ${score}`);
    this.requireWanted(difficulty);
    return labels;
  }

  private requireWanted(level: string | undefined): void {
    const { difficulty = level } = this.shop.settings;
    if (level !== difficulty) throw new Rejection('difficulty', level);
    this.requireRoom(level);
  }

  private requireRoom(level: string | undefined): void {
    if ((this.filled.get(level) ?? 0) >= (this.shop.settings.quotas[level as Level] ?? Infinity))
      throw new Rejection('quota', level);
  }

  private agentMayHelp({ reason }: Rejection): boolean {
    const { testCommand, installCommands } = this.shop.settings;
    const settled = testCommand !== undefined && installCommands.length > 0;
    return (
      reason === 'no_tests' ||
      (!settled && ['no_commands', 'install_failed', 'cannot_start', 'still_fail'].includes(reason))
    );
  }

  private async finish(record: TaskRecord, { task, files }: Proof, verifier: TaskVerifier): Promise<Find> {
    const { engine, settings } = this.shop;
    if (settings.imagePrefix === undefined) return { record, files };
    const image = `${settings.imagePrefix}:${record.id.replace(/[^\w.-]|^[.-]/g, '_').slice(-128)}`;
    await verifier.inWorkspace(task, async (sandbox) => engine.commit?.(sandbox, image));
    return { record: { ...record, task: { ...task, image, prebuilt: true } }, files };
  }
}
