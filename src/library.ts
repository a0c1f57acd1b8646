import type { Environment } from './base/environment.js';
import { InputError } from './base/errors.js';
import { createLog, type Log } from './base/log.js';
import { Secrets } from './base/secrets.js';
import type { EnvironmentRequest, TaskEnvironment } from './benchmarks/python-protocol.js';
import type { Config as WholeConfig } from './config/schema.js';
import type { Verdict } from './gate/verdict.js';
import type { Results } from './results/types.js';
import type { Progress } from './run/progress.js';
import type { SandboxEngine } from './sandbox/types.js';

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

/** A config's secrets travel with it, also into a copy made by spreading, and never into its JSON. */
const SECRETS = Symbol('secrets');

export async function loadConfig(file?: string, options: LoadConfigOptions = {}): Promise<Config> {
  const secrets = new Secrets();
  const { loadConfig: load } = await import('./config/load.js');
  const config = await load({ file, overrides: options.overrides, ...contextOf(options, secrets) });
  return Object.assign(config, { [SECRETS]: secrets });
}

/** Runs the tasks, gates them against the baseline, and writes the output folder. `path` is its results.json. */
export async function evaluate(
  config: Config,
  options: EvaluateOptions = {},
): Promise<{ results: Results; verdict: Verdict; path: string }> {
  const whole = config as WholeConfig & { [SECRETS]?: Secrets };
  const secrets = whole?.[SECRETS];
  if (!secrets) throw new InputError('evaluate takes a config that "await loadConfig(file)" gave.');
  const { baseline = [], outputDir = whole.output_dir, signal = new AbortController().signal } = options;
  const against = options.against === undefined ? undefined : { ref: options.against };
  const { evaluate: run } = await import('./evaluate/evaluate.js');
  const { results, verdict, path } = await run(
    { ...whole, output_dir: outputDir },
    { ...options, ...contextOf(options, secrets), signal, against, baselines: [baseline].flat() },
  );
  return { results, verdict, path };
}

/** Starts sandboxes for the tests of a `BenchmarkProtocol`. `overrides` may hold the config's `sandbox`. */
export class DockerEnvironmentManager {
  private opening: Promise<SandboxEngine> | undefined;

  constructor(private readonly options: LoadConfigOptions = {}) {}

  async createEnvironment(task: EnvironmentRequest): Promise<TaskEnvironment> {
    const { environmentIn, refuseCheckout } = await import('./benchmarks/python-protocol.js');
    const { sandbox } = (await loadConfig(undefined, this.options)) as WholeConfig;
    if (!sandbox.image) refuseCheckout(task);
    const { openEngine } = await import('./sandbox/engine.js');
    const engine = await (this.opening ??= openEngine(sandbox, contextOf(this.options, new Secrets())));
    return environmentIn(await engine.start({ seedFromImage: Boolean(sandbox.image) }), task.instance_id);
  }

  async cleanupAll(): Promise<void> {
    const { opening } = this;
    this.opening = undefined;
    await (await opening?.catch(() => undefined))?.close();
  }
}

function contextOf(
  { env = process.env, onLog }: Surroundings,
  secrets: Secrets,
): { env: Environment; log: Log; secrets: Secrets } {
  secrets.addNamed(env);
  const stream = { write: (text: string) => onLog?.(text.trimEnd()) };
  return { env, secrets, log: createLog({ stream, redact: secrets.redact }) };
}
