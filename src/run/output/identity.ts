import { hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fingerprint, mapStrings } from '../../base/json.js';
import { MIB } from '../../base/limits.js';
import type { Config } from '../../config/schema.js';
import type { RunIdentity } from './journal.js';
import type { Plan, PlannedTask } from '../plan/plan.js';

const SCRIPT = /\.([cm]?[jt]s|py|sh|rb|jar)$/;

/** What must not change between a run and its resumption. The budget, deadline and concurrency may. */
export function runIdentity(
  config: Config,
  plan: Plan,
  tasks: readonly PlannedTask[],
  baselineIds: readonly unknown[],
  redact: (text: string) => string,
): RunIdentity {
  const servers = config.serverSets.flatMap((set) => set.servers);
  return {
    'the tasks or trials': fingerprint([
      plan.benchmarkName,
      tasks.map((task) => [task.fingerprint, task.trials, task.predictions]),
    ]),
    'the model, agent or limits': fingerprint(
      plan.arms.map(({ info: { key, model, provider, agent, settings } }) => [
        key,
        model,
        provider,
        agent,
        settings,
      ]),
    ),
    "the server's settings": fingerprint(
      mapStrings(
        servers.map(({ cwd, ...server }) => server),
        (text) => redact(text).replaceAll(config.directory, ''),
      ),
    ),
    "the server's script": fingerprint(
      servers.map(({ cwd, command = '', args }) =>
        [command, ...args].filter((word) => SCRIPT.test(word)).map((word) => digestOf(resolve(cwd, word))),
      ),
    ),
    'the sandbox': fingerprint([config.sandbox.image, config.sandbox.network]),
    'the baseline that is replayed': fingerprint(baselineIds),
  };
}

function digestOf(path: string): string | undefined {
  try {
    return statSync(path).size < 64 * MIB ? hash('sha256', readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}
