import * as z from 'zod';
import { exactJson, exactText } from '../../base/long-integers.js';
import { clip } from '../../base/text.js';
import type { MadeCall } from '../../results/submission.js';
import { holds, withWorkdir } from '../call-matching.js';
import { callArguments } from '../common-keys.js';
import { findPattern, pattern } from './text.js';

export const filterKeys = {
  arguments: callArguments.optional(),
  like: z.record(z.string(), pattern).optional(),
};
type Filter = z.output<z.ZodObject<typeof filterKeys>> & { only?: boolean | undefined };

export function fits(
  { arguments: given }: MadeCall,
  { arguments: wanted = {}, like = {}, only }: Filter,
): boolean {
  const isAlike = ([key, source]: [string, string]): boolean => {
    const value = given[key];
    const text = exactText(value);
    return Object.hasOwn(given, key) && findPattern(source, text) !== undefined;
  };
  const compared = Object.entries(given).filter(
    ([key]) => Object.hasOwn(wanted, key) || !Object.hasOwn(like, key),
  );
  return (
    holds(Object.fromEntries(compared), withWorkdir(wanted), only) && Object.entries(like).every(isAlike)
  );
}

/** ` with {"a":1} and b like /x/`, or nothing. */
export function filterWords({ arguments: wanted = {}, like = {}, only }: Filter): string {
  const parts = [
    ...(Object.keys(wanted).length > 0 ? [clip(exactJson(wanted), 160)] : []),
    ...Object.entries(like).map(([key, source]) => `${key} like /${clip(source, 80)}/`),
  ];
  if (parts.length === 0) return only ? ' with no arguments' : '';
  return ` with ${only ? 'only ' : ''}${parts.join(' and ')}`;
}
