import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MetricDefinition } from '../../analytics/metrics.js';
import { codeOf, InputError, messageOf } from '../../base/errors.js';
import { shownPath } from '../../base/files.js';
import { isObject, type JsonObject } from '../../base/json.js';
import { didYouMean } from '../../base/text.js';
import type { BenchmarkEntry } from '../../tasks/types.js';
import type { Provider } from '../../models/types.js';
import { registryOf } from '../output/plugin-metrics.js';
import { fromRegistries, hasRegistry } from './python-registries.js';

/** The default export of a module that the config's `plugins` names. */
export interface Plugin {
  benchmarks?: BenchmarkEntry[];
  providers?: Provider[];
  metrics?: MetricDefinition[];
}

/** The method that an entry of each list must have, beside its name. */
const METHODS = { benchmarks: 'open', providers: 'createModel', metrics: 'calculate' } as const;

const FOR_CLASSES =
  'A class as in the Python mcpbr goes in the export BENCHMARK_REGISTRY or PROVIDER_REGISTRY.';

/** What the named modules add, together. A package is looked up from the config's folder. */
export async function loadPlugins(names: readonly string[], directory: string): Promise<Required<Plugin>> {
  const all: Required<Plugin> = { benchmarks: [], providers: [], metrics: [] };
  for (const name of names) {
    const shown = isAbsolute(name) ? shownPath(name) : name;
    const module = await importPlugin(name, directory, shown);
    const registered = fromRegistries(module, `plugins: "${shown}"`);
    const plugin = checked(module.default ?? module, shown, hasRegistry(module));
    all.benchmarks.push(...(plugin.benchmarks ?? []), ...registered.benchmarks);
    all.providers.push(...(plugin.providers ?? []), ...registered.providers);
    all.metrics.push(...(plugin.metrics ?? []));
  }
  // A clash of names is found now, not once the run has been paid for.
  registryOf(all.metrics);
  return all;
}

async function importPlugin(name: string, directory: string, shown: string): Promise<JsonObject> {
  const path = entryOf(name, directory);
  if (!path)
    throw new InputError(
      `plugins: cannot find "${shown}". Give a path that starts with ./, or install the package beside the config.`,
    );
  try {
    return (await import(pathToFileURL(path).href)) as JsonObject;
  } catch (error) {
    const remedy =
      codeOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION'
        ? '. A plugin is a JavaScript module: compile TypeScript first, and name the .js file.'
        : '';
    throw new InputError(`plugins: "${shown}" failed to load: ${messageOf(error)}${remedy}`);
  }
}

function entryOf(name: string, directory: string): string | undefined {
  if (isAbsolute(name) && existsSync(name) && statSync(name).isFile()) return name;
  const resolver = createRequire(join(directory, 'mcpbr.yaml')).resolve;
  try {
    return resolver(name);
  } catch {
    // Node cannot resolve a package that exports only `import` on behalf of another folder.
    const folders = isAbsolute(name)
      ? [name]
      : (resolver.paths(name) ?? []).map((modules) => join(modules, name));
    const folder = folders.find((candidate) => existsSync(join(candidate, 'package.json')));
    if (!folder) return undefined;
    let target = (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { exports?: unknown })
      .exports;
    while (isObject(target)) target = target['.'] ?? target.node ?? target.import ?? target.default;
    return typeof target === 'string' ? join(folder, target) : undefined;
  }
}

function checked(plugin: unknown, shown: string, addsClasses: boolean): Plugin {
  const lists = Object.keys(METHODS);
  if (!isObject(plugin) || !lists.some((list) => list in plugin)) {
    if (addsClasses) return {};
    const hint = isObject(plugin)
      ? Object.keys(plugin)
          .map((key) => didYouMean(key, lists))
          .find(Boolean)
      : '';
    throw new InputError(
      `plugins: "${shown}" adds nothing. Its default export must have benchmarks, providers or metrics.${hint ?? ''} ${FOR_CLASSES}`,
    );
  }
  for (const [list, method] of Object.entries(METHODS)) {
    const entries = plugin[list] ?? [];
    const sound = (entry: unknown): boolean =>
      isObject(entry) && typeof entry.name === 'string' && typeof entry[method] === 'function';
    if (!Array.isArray(entries) || !entries.every(sound)) {
      throw new InputError(
        `plugins: "${shown}": ${list} must be a list, each entry with a "name" and a method "${method}". ${FOR_CLASSES}`,
      );
    }
  }
  return plugin;
}
