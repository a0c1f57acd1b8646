import type { Environment } from './base/environment.js';
import type { EnvironmentRequest, TaskEnvironment } from './benchmarks/python-protocol.js';
import type { Verdict } from './gate/verdict.js';
import type { Results } from './results/types.js';
import type { Progress } from './run/progress.js';
/** A checked config, for `evaluate`. */
export interface Config {
    /** Undefined where `overrides` alone made it. */
    readonly file: string | undefined;
    readonly directory: string;
}
interface Surroundings {
    /** The source of keys and of `${VAR}`. Default: `process.env`. No `.env` file is read. */
    env?: Environment;
    /** Gets each line that the command line would write to stderr. */
    onLog?: (line: string) => void;
}
export interface LoadConfigOptions extends Surroundings {
    /** Config keys that win over the file's, as flags do. */
    overrides?: Record<string, unknown>;
}
export interface EvaluateOptions extends Surroundings {
    /** A results.json or its folder, to replay and compare with. Several are repeats of one system. */
    baseline?: string | string[];
    /** A git ref. Its server is measured on the tasks that `baseline` lacks, and compared with. */
    against?: string;
    /** In place of the config's `output_dir`. */
    outputDir?: string;
    /** `tested` leaves out the arm with no server, and `control` runs only that one. */
    arms?: 'all' | 'tested' | 'control';
    /** Go on from the journal in the output folder. */
    resume?: boolean;
    /** Stops the run. What is done by then is written, and the verdict is `unmeasured`. */
    signal?: AbortSignal;
    /** Told of each attempt as it ends. */
    onProgress?: (progress: Progress) => void;
}
export declare function loadConfig(file?: string, options?: LoadConfigOptions): Promise<Config>;
/** Runs the tasks, gates them against the baseline, and writes the output folder. `path` is its results.json. */
export declare function evaluate(config: Config, options?: EvaluateOptions): Promise<{
    results: Results;
    verdict: Verdict;
    path: string;
}>;
/** Starts sandboxes for the tests of a `BenchmarkProtocol`. `overrides` may hold the config's `sandbox`. */
export declare class DockerEnvironmentManager {
    private readonly options;
    private opening;
    constructor(options?: LoadConfigOptions);
    createEnvironment(task: EnvironmentRequest): Promise<TaskEnvironment>;
    cleanupAll(): Promise<void>;
}
export {};
