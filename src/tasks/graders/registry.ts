import type { CommonData } from '../common-keys.js';
import { toolCalls } from './calls.js';
import type { Check } from './grader.js';
import { equals } from './equals.js';
import { exactMatch } from './exact-match.js';
import { judge } from './judge.js';
import { numeric } from './numeric.js';
import { regex } from './regex.js';
import { script } from './script.js';

const checks = {
  exact_match: exactMatch,
  equals,
  numeric,
  regex,
  script,
  tool_calls: toolCalls,
  judge,
};

export type CheckName = keyof typeof checks;
/** By `evaluation_type`. */
export const CHECKS: Record<CheckName, Check<CommonData, string>> = checks;
export const CHECK_KEYS = Object.assign({}, ...Object.values(CHECKS).map(({ keys }) => keys)) as object;

/** The graders whose keys a task has, highest rank first. */
export function impliedChecks(data: Record<string, unknown>): CheckName[] {
  const rankOf = (name: CheckName): number => CHECKS[name].impliedBy?.rank ?? 0;
  return (Object.keys(CHECKS) as CheckName[])
    .filter((name) => CHECKS[name].impliedBy?.keys.some((key) => data[key] !== undefined))
    .sort((a, b) => rankOf(b) - rankOf(a));
}
