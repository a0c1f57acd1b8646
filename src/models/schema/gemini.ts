import { isObject, type JsonObject } from '../../base/json.js';
import { objectOf, objectsOf, stringOf } from '../wire.js';
import { flattenRoot, type ObjectSchema } from './root.js';

const KEPT = ['minimum', 'maximum', 'minItems', 'maxItems', 'minLength', 'maxLength', 'pattern', 'nullable'];
/** Not accepted as keywords, yet worth the model's knowing. */
const DESCRIBED = ['format', 'default', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

/** Gemini takes a subset of OpenAPI's schemas, and refuses any keyword outside it. */
export function forGemini(schema: ObjectSchema): ObjectSchema {
  const narrowed = narrow(schema);
  return { ...narrowed, type: 'object', properties: objectOf(narrowed.properties) };
}

function narrow(given: JsonObject): JsonObject {
  const node = withoutAllOf(given);
  const types = [node.type ?? []].flat();
  const [type, ...otherTypes] = types.filter((name) => name !== 'null');
  const result = Object.fromEntries(Object.entries(node).filter(([key]) => KEPT.includes(key)));
  const notes = DESCRIBED.filter((key) => key in node).map((key) => `${key}: ${JSON.stringify(node[key])}`);

  if (type && otherTypes.length === 0) result.type = type;
  const values = 'const' in node ? [node.const] : node.enum;
  if (Array.isArray(values) && values.length > 0) {
    if (values.every((value) => stringOf(value))) Object.assign(result, { type: 'string', enum: values });
    else notes.push(`one of: ${JSON.stringify(values)}`);
  }
  if (isObject(node.items) && result.type === 'array') result.items = narrow(node.items);
  if (isObject(node.properties) && (result.type ?? 'object') === 'object') {
    const { properties } = node;
    const members = Object.entries(properties).map(
      ([name, member]) => [name, narrow(objectOf(member))] as const,
    );
    Object.assign(result, { type: 'object', properties: Object.fromEntries(members) });
    if (Array.isArray(node.required)) {
      result.required = node.required.filter((name) => Object.hasOwn(properties, stringOf(name)));
    }
  }

  const offered = [...objectsOf(node.anyOf), ...objectsOf(node.oneOf)];
  const branches = offered.filter((branch) => branch.type !== 'null').map(narrow);
  if (types.includes('null') || branches.length < offered.length) result.nullable = true;
  if (otherTypes.length > 0) notes.push(`type: ${types.map(stringOf).join(' or ')}`);
  const description = [stringOf(node.description), notes.length > 0 && `(${notes.join('; ')})`].filter(
    Boolean,
  );
  if (description.length > 0) result.description = description.join(' ');
  if (branches.length === 0 || result.properties) return result;
  return branches.length === 1 ? { ...branches[0], ...result } : { ...result, anyOf: branches };
}

function withoutAllOf(node: JsonObject): JsonObject {
  const parts = objectsOf(node.allOf);
  if (parts.some((part) => isObject(part.properties))) return flattenRoot(node);
  return Object.fromEntries([...parts, node].flatMap((part) => Object.entries(part)));
}
