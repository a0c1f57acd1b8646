import * as z from 'zod';
import { messageOf } from '../../base/errors.js';
import { compilePattern, withinPatternTime } from '../../base/pattern.js';
import { flag, object, oneOrMany, text } from '../../base/schema.js';
import { clip } from '../../base/text.js';
import type { CallResult } from '../../results/submission.js';
import { withoutReasoning } from '../answers/final-answer.js';
import { foldText } from '../answers/words.js';
import { prose } from '../common-keys.js';
import { excerpt, quoted } from '../quoting.js';
import { expectation } from './expectation.js';

export const pattern = text(z.string().min(1)).superRefine((source, context) => {
  try {
    compilePattern(source, '', 'not a pattern');
  } catch (error) {
    context.addIssue(messageOf(error));
  }
});

export function some<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return oneOrMany(item).refine((items) => items.length > 0, 'must not be empty.');
}

const textKeys = {
  contains: some(prose).optional(),
  contains_any: some(prose).optional(),
  not_contains: some(prose).optional(),
  matches: some(pattern).optional(),
  not_matches: some(pattern).optional(),
  case_sensitive: flag().optional(),
};
export const resultKeys = { ...textKeys, equals: text().optional(), error: flag().optional() };
type Rules = z.output<z.ZodObject<typeof resultKeys>>;

/** One thing that is asked of a text. */
interface Demand {
  /** Completes "text ...". */
  words: string;
  met: boolean;
  /** What an excerpt should show. */
  near?: string;
}

export const replyText = expectation({
  schema: object(textKeys),
  grade(rules, { submission }) {
    const reply = withoutReasoning(submission);
    const { expected, seen, met } = weigh(demands(rules, reply), reply);
    return { resolved: met, expected: `a reply ${expected}`, seen };
  },
});

/** A result must be no error, unless the rules ask for one. */
export function weighResult(
  rules: Rules,
  { output = '', isError }: Partial<CallResult>,
): { met: boolean; expected: string; seen: string } {
  const { met, expected, seen } = weigh(demands(rules, output), output);
  return {
    met: met && isError === (rules.error ?? false),
    expected: `${rules.error ? 'an error' : 'a result'} ${expected}`.trimEnd(),
    seen: isError ? `the error ${seen}` : seen,
  };
}

export function findPattern(source: string, within: string, flags = 'i'): string | undefined {
  const compiled = compilePattern(source, flags, 'pattern');
  return withinPatternTime(compiled, () => compiled.exec(within) ?? compiled.exec(within.trim()))?.[0];
}

function demands(rules: Rules, given: string): Demand[] {
  const { contains = [], contains_any, not_contains = [], matches = [], not_matches = [], equals } = rules;
  const fold = rules.case_sensitive ? (each: string): string => each : foldText;
  const folded = fold(given);
  const has = (part: string): boolean => folded.includes(fold(part));
  const find = (source: string): string | undefined =>
    findPattern(source, given, rules.case_sensitive ? '' : 'i');
  return [
    ...contains.map((part) => ({ words: `with ${quoted(part)}`, met: has(part) })),
    ...(contains_any
      ? [{ words: `with one of ${contains_any.map(quoted).join(', ')}`, met: contains_any.some(has) }]
      : []),
    ...not_contains.map((part) => ({ words: `without ${quoted(part)}`, met: !has(part), near: part })),
    ...matches.map((source) => ({
      words: `that matches /${clip(source, 80)}/`,
      met: find(source) !== undefined,
    })),
    ...not_matches.map((source) => {
      const near = find(source);
      return { words: `that does not match /${clip(source, 80)}/`, met: near === undefined, near };
    }),
    ...(equals === undefined
      ? []
      : [{ words: `equal to ${quoted(equals)}`, met: folded.trim() === fold(equals).trim() }]),
  ];
}

/** Where some demands are unmet, only they are named. */
function weigh(all: Demand[], given: string): { met: boolean; expected: string; seen: string } {
  const unmet = all.filter(({ met }) => !met);
  const named = unmet.length > 0 ? unmet : all;
  return {
    met: unmet.length === 0,
    expected: named.map(({ words }) => words).join(' and '),
    seen: excerpt(given, unmet[0]?.near),
  };
}
