import type { Sandbox } from '../sandbox/types.js';
import type { Benchmark } from '../tasks/types.js';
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
    execCommand(command: string, timeout?: number | {
        timeout?: number;
    }): Promise<[exitCode: number, stdout: string, stderr: string]>;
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
export declare function environmentIn(sandbox: Sandbox, id: string, signal?: AbortSignal): TaskEnvironment;
/** Left unsaid, an empty workspace would be scored as the agent's failure. */
export declare function refuseCheckout({ repo, base_commit: commit }: EnvironmentRequest): void;
export declare function fromBenchmarkClass(name: string, Class: BenchmarkClass): Benchmark<Fields>;
export {};
