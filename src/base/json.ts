import { hash } from 'node:crypto';
import { orElse } from './errors.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined where the text is not JSON. */
export function tryJson(text: string): unknown {
  return orElse((): unknown => JSON.parse(text), undefined);
}

/** Whether lists and maps are nested more than `most` deep, so that walking them could overflow the stack. */
export function isDeeperThan(most: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return most <= 0 || Object.values(value).some((item) => isDeeperThan(most - 1, item));
}

/** JSON with sorted keys, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, item: unknown) =>
    isObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

/** A short digest of a value that is the same on every machine. */
export function fingerprint(value: unknown): string {
  return hash('sha256', canonicalJson(value)).slice(0, 16);
}

/** A copy of a JSON value with `change` applied to each string in it. Keys stay as they are. */
export function mapStrings<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapStrings(item, change)) as T;
  if (!isObject(value)) return value;
  // Spread first, so that a key called `__proto__` is the copy's own before it is assigned to.
  const copy: JsonObject = { ...value };
  for (const key of Object.keys(copy)) copy[key] = mapStrings(copy[key], change);
  return copy as T;
}
