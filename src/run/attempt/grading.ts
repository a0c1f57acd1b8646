import type { AgentResult, Session, Solution } from '../../agents/types.js';
import { InfrastructureError } from '../../base/errors.js';
import { clip } from '../../base/text.js';
import type { Grade, GradeContext } from '../../tasks/types.js';
import { ANSWER_CHARS, type Trial } from '../../results/types.js';
import { withPatience } from './patience.js';

import type { TryParts } from './try-parts.js';

export const ERROR_CHARS = 4000;

export type Ending = Omit<Trial, 'resolved'> & { attachments?: Record<string, string> };

export async function gradeResult(parts: TryParts, result: AgentResult): Promise<Ending> {
  const { run, attempt } = parts;
  const gradeOne = async ({ submission, session }: Solution, thread: string): Promise<Grade> => {
    const grade = await run.plan.benchmark.grade(
      attempt.task,
      submission,
      gradeContext(parts, session, thread),
    );
    run.signal.throwIfAborted();
    if (typeof (grade as Grade | undefined)?.resolved !== 'boolean')
      throw new InfrastructureError('The grader gave no "resolved".');
    return grade;
  };
  const grade = await gradeOne(result, 'judge');
  let strategy = result.facts && { ...result.facts, ...(grade.resolved && result.factsIfResolved) };
  if (result.candidates) {
    const { all, chosen } = result.candidates;
    const candidates: boolean[] = [];
    for (const [index, candidate] of all.entries())
      candidates.push((index === chosen ? grade : await gradeOne(candidate, `judge-${index + 1}`)).resolved);
    strategy = { ...strategy, candidates, chosen };
  }
  const { resolved, emptyPatch, error, reason = error, score, checks, patch, attachments, ...more } = grade;
  // As in the Python tool, a plugin may give its own figures beside `resolved`.
  const { details: given, ...extra } = more;
  const details = Object.keys(extra).length > 0 ? { ...extra, ...given } : given;
  return {
    status: resolved ? 'resolved' : emptyPatch ? 'empty_patch' : 'unresolved',
    error: resolved
      ? undefined
      : clip(run.redact([result.remark, reason].filter(Boolean).join(' ')), ERROR_CHARS) || undefined,
    answer: clip(run.redact(result.submission.answer), ANSWER_CHARS) || undefined,
    score,
    checks,
    patch,
    details,
    strategy,
    attachments,
  };
}

export function gradeContext(parts: TryParts, session: Session | undefined, thread: string): GradeContext {
  const { run, options, resources, recorder } = parts;
  const { models } = run.plan;
  return {
    workspace: () => resources.workspaceOf(session),
    ...resources.evidenceOf(session),
    askedToUseServer: parts.asksToUseServer,
    startSandbox: (spec) => resources.startSandbox(spec),
    async judge(name) {
      const model = await models.judge(name);
      const metered = run.budget.meter(model, options.spending);
      return recorder.wrap(
        withPatience(metered, run.agentSettings.eval_timeout_seconds, 'eval_timeout_seconds', run.signal),
        {
          thread: name ? `${thread}:${name}` : thread,
          identity: models.identity(model),
          judge: true,
        },
      );
    },
    timeoutMs: run.agentSettings.eval_timeout_seconds * 1000,
    signal: run.signal,
    log: run.log,
  };
}
