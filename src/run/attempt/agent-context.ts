import type { AgentContext } from '../../agents/types.js';
import { isFirstWording, withAnswerRequest } from '../plan/wording.js';
import { agentView } from './agent-task.js';
import { AgentClock } from './clock.js';
import { blameOversized, wentOnFromSummary } from './oversized.js';
import { withPatience } from './patience.js';

import { gradeContext } from './grading.js';
import type { TryParts } from './try-parts.js';

/** All that an agent may reach: its task, sessions and models, on the try's clock. */
export function agentContext(parts: TryParts): AgentContext {
  const { run, attempt, options, resources, recorder, clock, wording } = parts;
  const { task, arm, trial } = attempt;
  const { benchmark, models } = run.plan;
  const feedback = benchmark.feedback?.bind(benchmark);
  const first = isFirstWording(wording);
  const brokenTests = first ? undefined : benchmark.brokenTests?.bind(benchmark);
  const asked = parts.asksToUseServer ? { ...task, ...benchmark.withServer?.(task) } : task;
  return {
    brokenTests: brokenTests && ((session) => brokenTests(task, gradeContext(parts, session, 'tests'))),
    syntaxOnly: first,
    task: agentView(asked, run.agentSettings.agent_prompt, (text) =>
      // A program may read its prompt as data, so only our own models get our words.
      run.agent.models === 'ours' && benchmark.wantsAnswerLine?.(task)
        ? withAnswerRequest(text, wording)
        : text,
    ),
    trial,
    strategy: arm.strategy,
    maxTurns: run.agentSettings.max_iterations,
    signal: clock.signal,
    env: run.env,
    log: run.log,
    checkTimeoutMs: run.agentSettings.eval_timeout_seconds * 1000,
    factsOnFailure: parts.factsOnFailure,
    untimed: (work) => clock.paused(work),
    startSandbox: () => resources.startSandbox({}),
    async apart(work) {
      const own = new AgentClock(run.agentSettings.timeout_seconds, run.signal);
      try {
        return await clock.paused(() => work(agentContext({ ...parts, clock: own })));
      } finally {
        own.stop();
        clock.charge(own.seconds);
        clock.renew();
      }
    },
    async openSession() {
      const session = await clock.paused(() => resources.openSession());
      clock.renew();
      return session;
    },
    async model(thread, name = arm.modelName) {
      const model = await models.named(name);
      const metered = withPatience(
        run.budget.meter(model, options.spending),
        run.agentSettings.timeout_seconds,
        'timeout_seconds',
        run.signal,
      );
      const recorded = recorder.wrap(options.live?.(metered, thread) ?? metered, {
        thread,
        identity: models.identity(model),
        onReplayed: (seconds) => clock.skip(seconds),
      });
      return {
        ...recorded,
        complete: (request, signal = clock.signal) =>
          clock
            .uninterrupted(() =>
              recorded.complete(attempt.reword?.(request, thread) ?? request, signal, (seconds) =>
                clock.charge(-seconds),
              ),
            )
            .catch((error: unknown) => {
              throw wentOnFromSummary(options.recording)
                ? error
                : blameOversized(error, request, resources.meter.serverLabels);
            }),
      };
    },
    feedback:
      feedback && ((session) => clock.paused(() => feedback(task, gradeContext(parts, session, 'feedback')))),
  };
}
