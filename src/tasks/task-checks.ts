import type { PlannedCall } from '../results/submission.js';
import { GRADERS, type GraderName } from './graders/registry.js';
import type { Evidence, Finding } from './expect/expectation.js';
import { runGrader } from './expect/graders.js';
import { notCalled } from './expect/not-called.js';
import { kindOf } from './expect/registry.js';
import type { CustomData } from './schema.js';

/** One of the checks that a task must pass, whether a key of the task or an entry of its `expect` asks for it. */
export interface TaskCheck {
  /** The key that the task file has for it. */
  name: string;
  tools: string[];
  judge?: string | undefined;
  stateCall?: PlannedCall | undefined;
  needsSandbox?: boolean | undefined;
  grade(evidence: Evidence): Finding | Promise<Finding>;
}

export function checksOf(data: CustomData): TaskCheck[] {
  const { forbidden_tools: forbidden = [] } = data;
  const graders = gradersOf(data).map((type): TaskCheck => ({
    name: GRADERS[type].shownAs ?? 'answer',
    tools: GRADERS[type].tools?.(data) ?? [],
    judge: GRADERS[type].judges?.(data)[0],
    needsSandbox: GRADERS[type].needsWorkspace,
    grade: (evidence) => runGrader(type, evidence),
  }));
  const entries = (data.expect ?? []).flatMap((entry): TaskCheck[] => {
    const { name = '', kind } = kindOf(entry) ?? {};
    if (!kind) return [];
    return [
      {
        name,
        tools: kind.tools?.(entry) ?? [],
        judge: kind.judge?.(entry, data),
        stateCall: kind.stateCall?.(entry),
        needsSandbox: kind.needsSandbox,
        grade: (evidence) => kind.grade(entry, evidence),
      },
    ];
  });
  return [...(forbidden.length > 0 ? [forbiddenTools(forbidden)] : []), ...graders, ...entries];
}

/** The graders that the task's own keys ask for. */
export function gradersOf({ evaluation_type: type, also = [], answer, expect }: CustomData): GraderName[] {
  // With no answer to match, the default grader stands back for `expect`.
  if (type === 'exact_match' && !answer && expect) return also;
  const answerIsUnread = type === 'tool_calls' && answer && also.length === 0;
  return [type, ...(answerIsUnread ? (['exact_match'] as const) : also)];
}

function forbiddenTools(names: string[]): TaskCheck {
  return {
    name: 'forbidden_tools',
    tools: names,
    async grade(evidence) {
      const finding = await notCalled.grade({ not_called: names }, evidence);
      const [first] = (finding.details?.forbidden_called ?? []) as string[];
      return first === undefined ? finding : { ...finding, reason: `called the forbidden tool ${first}` };
    },
  };
}
