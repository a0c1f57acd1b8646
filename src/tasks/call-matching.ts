import type { MadeCall } from '../results/submission.js';
import { isObject, mapStrings } from '../base/json.js';
import { fillPlaceholders } from '../base/text.js';
import { DEFAULT_WORKDIR } from '../sandbox/types.js';

/** A label gains its server's name where two tools share one; the bare name fits either. `*` is any text. */
export function isTool(label: string, name: string): boolean {
  return fitsGlob(label, name) || fitsGlob(label, `*/${name}`);
}

export function isGlob(name: string): boolean {
  return name.includes('*');
}

function fitsGlob(text: string, glob: string): boolean {
  const [head = '', ...parts] = glob.split('*');
  const tail = parts.pop();
  if (tail === undefined || !text.startsWith(head)) return text === glob;
  let at = head.length;
  for (const part of parts) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.slice(at).endsWith(tail);
}

/** Maps may have further keys, at any depth, unless `exactly`; lists and plain values must be equal. */
export function holds(actual: unknown, wanted: unknown, exactly = false): boolean {
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(actual) &&
      actual.length === wanted.length &&
      wanted.every((item, at) => holds(actual[at], item, exactly))
    );
  }
  if (!isObject(wanted)) return actual === wanted;
  return (
    isObject(actual) &&
    (!exactly || Object.keys(actual).length === Object.keys(wanted).length) &&
    Object.entries(wanted).every(
      ([key, item]) => Object.hasOwn(actual, key) && holds(actual[key], item, exactly),
    )
  );
}

export function withWorkdir<T>(value: T, workdir = DEFAULT_WORKDIR): T {
  return mapStrings(value, (text) => fillPlaceholders(text, { workdir }));
}

/** The agent's `think` tool acts on nothing, so no check counts it. */
export function callsTo(names: readonly string[], calls: readonly MadeCall[]): MadeCall[] {
  return calls.filter(
    ({ tool, builtin }) => !(builtin && tool === 'think') && names.some((name) => isTool(tool, name)),
  );
}
