// A plugin may export the Python mcpbr's registries, which hold classes by name.
import * as z from 'zod';
import { InputError } from '../../base/errors.js';
import { isObject, type JsonObject } from '../../base/json.js';
import { number, validate } from '../../base/schema.js';
import { fromBenchmarkClass, type BenchmarkClass } from '../../benchmarks/python-protocol.js';
import type { ProviderClass } from '../../models/python-protocol.js';
import type { Price, Provider } from '../../models/types.js';
import type { BenchmarkEntry } from '../../tasks/types.js';

/** The methods that the classes of each must have. */
const REGISTRIES = {
  BENCHMARK_REGISTRY: ['loadTasks', 'normalizeTask', 'createEnvironment', 'evaluate', 'getPromptTemplate'],
  PROVIDER_REGISTRY: ['chat', 'getToolFormat'],
};

const dollars = number(z.number().min(0));
const pricingSchema = z.record(
  z.string(),
  z.object({ input_price_per_mtok: dollars, output_price_per_mtok: dollars }).transform((price): Price => ({
    input: price.input_price_per_mtok,
    output: price.output_price_per_mtok,
  })),
);

export const hasRegistry = (exported: JsonObject): boolean =>
  Object.keys(REGISTRIES).some((registry) => registry in exported);

/** `where` names the module in messages. */
export function fromRegistries(
  exported: JsonObject,
  where: string,
): { benchmarks: BenchmarkEntry[]; providers: Provider[] } {
  const listed = validate(pricingSchema, exported.MODEL_PRICING ?? {}, `${where}: MODEL_PRICING`);
  return {
    benchmarks: classesIn<BenchmarkClass>(exported, 'BENCHMARK_REGISTRY', where).map(([name, Class]) => ({
      name,
      description: '',
      open: () => fromBenchmarkClass(name, Class),
    })),
    providers: classesIn<ProviderClass>(exported, 'PROVIDER_REGISTRY', where).map(([name, Class]) => ({
      name,
      async createModel(settings, context) {
        const { fromProviderClass } = await import('../../models/python-protocol.js');
        const prices = { ...listed, ...settings.prices };
        return fromProviderClass(name, Class)({ ...settings, prices }, context);
      },
    })),
  };
}

function classesIn<Class>(
  exported: JsonObject,
  registry: keyof typeof REGISTRIES,
  where: string,
): [name: string, Class][] {
  const classes = exported[registry] ?? {};
  if (!isObject(classes))
    throw new InputError(`${where}: ${registry} must hold classes by name, as in { "my-name": MyClass }.`);
  for (const [name, Class] of Object.entries(classes)) {
    const methods = typeof Class === 'function' ? (Class.prototype as JsonObject | undefined) : undefined;
    if (!methods) throw new InputError(`${where}: ${registry}: "${name}" must be a class, without "new".`);
    const missing = REGISTRIES[registry].filter((method) => typeof methods[method] !== 'function');
    if (missing.length > 0)
      throw new InputError(
        `${where}: ${registry}: the class of "${name}" lacks ${missing.join(', ')}. Methods are spelled in camelCase.`,
      );
  }
  return Object.entries(classes) as [string, Class][];
}
