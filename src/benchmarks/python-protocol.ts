// A benchmark class in the shape of the Python mcpbr's protocol, as one of ours.
import { unlessAborted } from '../base/deadline.js';
import { FatalError, InfrastructureError, InputError, messageOf } from '../base/errors.js';
import { isObject } from '../base/json.js';
import type { Sandbox } from '../sandbox/types.js';
import { refuseOptions } from '../tasks/options.js';
import type { Benchmark, Task } from '../tasks/types.js';

type Fields = Record<string, unknown>;

export interface BenchmarkTask {
  task_id: string;
  problem_statement: string;
  repo: string;
  commit: string;
  metadata?: Fields;
}

export interface TaskEnvironment {
  instance_id: string;
  workdir: string;
  host_workdir: string;
  /** The timeout is in seconds, 60 by default. A command that reaches it is killed, and its exit code is 124. */
  execCommand(
    command: string,
    timeout?: number | { timeout?: number },
  ): Promise<[exitCode: number, stdout: string, stderr: string]>;
}

export interface EnvironmentRequest {
  instance_id: string;
  repo?: string;
  base_commit?: string;
}

export interface EnvironmentMaker {
  createEnvironment(task: EnvironmentRequest): Promise<TaskEnvironment>;
}

/** `Row` is a task as `loadTasks` gives it: plain JSON. */
export interface BenchmarkProtocol<Row = Fields> {
  name: string;
  /** Called with no arguments, since the run selects the tasks. */
  loadTasks(): Row[] | Promise<Row[]>;
  normalizeTask(task: Row): BenchmarkTask;
  createEnvironment(task: Row, dockerManager: EnvironmentMaker): Promise<TaskEnvironment>;
  evaluate(env: TaskEnvironment, task: Row, solution: string): Promise<Fields>;
  getPrebuiltImage?(task: Row): string | null | undefined;
  getPromptTemplate(): string;
}

export type BenchmarkClass = new (dataset?: string) => BenchmarkProtocol;

const TIMED_OUT = 124;

export function environmentIn(sandbox: Sandbox, id: string, signal?: AbortSignal): TaskEnvironment {
  return {
    instance_id: id,
    workdir: sandbox.workdir,
    host_workdir: sandbox.hostDir,
    async execCommand(command, limit) {
      const seconds = (typeof limit === 'object' ? limit.timeout : limit) ?? 60;
      const result = await sandbox.exec(command, { timeoutMs: seconds * 1000, signal });
      return [result.timedOut ? TIMED_OUT : result.exitCode, result.stdout, result.stderr];
    },
  };
}

/** Left unsaid, an empty workspace would be scored as the agent's failure. */
export function refuseCheckout({ repo, base_commit: commit = 'HEAD' }: EnvironmentRequest): void {
  if (commit === 'HEAD') return;
  throw new FatalError(
    `createEnvironment starts an empty workspace, and does not clone ${repo} at ${commit}. Give base_commit "HEAD" and write the files with execCommand, or name an image that holds them in getPrebuiltImage.`,
  );
}

export function fromBenchmarkClass(name: string, Class: BenchmarkClass): Benchmark<Fields> {
  let theirs: BenchmarkProtocol;
  const prepared = new WeakMap<Sandbox, { env: TaskEnvironment; row: Fields; faults: unknown[] }>();
  return {
    async load(context) {
      refuseOptions(context, name);
      try {
        theirs = new Class(context.dataset);
        return (await theirs.loadTasks()).map((row) => taskOf(row, theirs));
      } catch (error) {
        throw new InputError(`The benchmark ${name} could not load its tasks: ${messageOf(error)}`);
      }
    },

    async prepare(task, sandbox, signal) {
      const faults: unknown[] = [];
      const own = environmentIn(sandbox, task.id, signal);
      const watched: TaskEnvironment = {
        ...own,
        execCommand: (...args) =>
          own.execCommand(...args).catch((error: unknown) => {
            faults.push(error);
            throw error;
          }),
      };
      const row = structuredClone(task.data);
      const env = await theirs.createEnvironment(row, {
        createEnvironment(request) {
          if (!task.workspace?.image) refuseCheckout(request);
          return Promise.resolve(watched);
        },
      });
      prepared.set(sandbox, { env, row, faults });
    },

    async grade(task, { answer, completion, patch }, context) {
      const { env, row = task.data, faults = [] } = prepared.get(await context.workspace()) ?? {};
      if (!env) throw new InfrastructureError(`createEnvironment of ${name} returned no environment.`);
      const solution = answer || completion || patch || '';
      const outcome: unknown = await unlessAborted(
        Promise.resolve(theirs.evaluate(env, row, solution)),
        context.signal,
      );
      // The protocol has `evaluate` catch everything, which would make a dead sandbox the agent's failure.
      if (faults.length > 0) throw faults[0];
      const { resolved, error, ...details } = isObject(outcome) ? outcome : {};
      if (typeof resolved !== 'boolean')
        throw new InfrastructureError(`evaluate of ${name} must return "resolved" as true or false.`);
      return { resolved, reason: error ? messageOf(error) : undefined, details };
    },
  };
}

function taskOf(row: Fields, theirs: BenchmarkProtocol): Task<Fields> {
  const { task_id: id, problem_statement: statement, metadata } = theirs.normalizeTask(row);
  const image = theirs.getPrebuiltImage?.(row);
  const label = (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  return {
    id,
    statement,
    promptTemplate: theirs.getPromptTemplate(),
    data: row,
    workspace: image ? { image, imageRequired: true, seedFromImage: true } : {},
    difficulty: label(row.difficulty),
    category: label(row.category),
    tags: [row.tags].flat().flatMap((tag) => label(tag) ?? []),
    metadata,
  };
}
