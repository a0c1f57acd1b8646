import type { CommonData } from '../common-keys.js';
import { toolCalls } from './calls.js';
import type { Grader } from './grader.js';
import { equals } from './equals.js';
import { exactMatch } from './exact-match.js';
import { judge } from './judge.js';
import { numeric } from './numeric.js';
import { regex } from './regex.js';
import { script } from './script.js';

const graders = {
  exact_match: exactMatch,
  equals,
  numeric,
  regex,
  script,
  tool_calls: toolCalls,
  judge,
};

export type GraderName = keyof typeof graders;
/** By `evaluation_type`. */
export const GRADERS: Record<GraderName, Grader<CommonData, string>> = graders;
export const GRADER_KEYS = Object.assign({}, ...Object.values(GRADERS).map(({ keys }) => keys)) as object;

/** The graders whose keys a task has, highest rank first. */
export function impliedGraders(data: Record<string, unknown>): GraderName[] {
  const rankOf = (name: GraderName): number => GRADERS[name].impliedBy?.rank ?? 0;
  return (Object.keys(GRADERS) as GraderName[])
    .filter((name) => GRADERS[name].impliedBy?.keys.some((key) => data[key] !== undefined))
    .sort((a, b) => rankOf(b) - rankOf(a));
}
