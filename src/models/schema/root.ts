import { groupBy } from '../../base/collections.js';
import { canonicalJson, type JsonObject } from '../../base/json.js';
import { objectOf, objectsOf, stringOf } from '../wire.js';

export interface ObjectSchema extends JsonObject {
  type: 'object';
  properties: JsonObject;
  required?: string[];
}

/** At the root, any of these has the whole request refused. */
export const ROOT_KEYWORDS = ['oneOf', 'anyOf', 'allOf', 'enum', 'const', 'not'];

/** One plain object that has the arguments of every branch, and requires those that all branches require. */
export function flattenRoot(schema: JsonObject): ObjectSchema {
  const parts = objectsOf(schema.allOf).map(flattenRoot);
  const choices = [schema.oneOf, schema.anyOf].map((branches) => objectsOf(branches).map(flattenRoot));
  const own = Object.entries(objectOf(schema.properties));
  const inherited = [...parts, ...choices.flat()].flatMap(({ properties }) => Object.entries(properties));
  const merged = [...groupBy(inherited, ([name]) => name)].map(([name, forms]): [string, unknown] => [
    name,
    anyOf(forms.map(([, form]) => form)),
  ]);
  const properties = new Map(merged);
  for (const [name, form] of own)
    properties.set(name, { ...objectOf(properties.get(name)), ...objectOf(form) });

  const required = new Set([
    ...(Array.isArray(schema.required) ? schema.required.map(stringOf) : []),
    ...parts.flatMap((part) => part.required ?? []),
    ...choices.flatMap(requiredByAll),
  ]);
  const description = [stringOf(schema.description), ...choices.map(describeChoice)]
    .filter(Boolean)
    .join(' ');
  return {
    type: 'object',
    ...Object.fromEntries(
      Object.entries(schema).filter(([key]) => key !== 'type' && !ROOT_KEYWORDS.includes(key)),
    ),
    properties: Object.fromEntries(properties),
    ...(required.size > 0 && { required: [...required] }),
    ...(description && { description }),
  };
}

function anyOf(forms: unknown[]): unknown {
  const distinct = [...new Map(forms.map((form) => [canonicalJson(form), form])).values()];
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

function requiredByAll(branches: ObjectSchema[]): string[] {
  const mentions = groupBy(
    branches.flatMap(({ required = [] }) => required),
    (name) => name,
  );
  return [...mentions].filter(([, all]) => all.length === branches.length).map(([name]) => name);
}

/** The model can no longer see the branches, so it is told of them. */
function describeChoice(branches: ObjectSchema[]): string {
  const sets = new Set(branches.map(({ required = [] }) => `(${required.join(', ')})`));
  return sets.size > 1 ? `Give one of these sets of arguments: ${[...sets].join(' or ')}.` : '';
}
