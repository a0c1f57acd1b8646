import type { AgentTask } from '../../agents/types.js';
import { fillPlaceholders } from '../../base/text.js';
import type { Task } from '../../tasks/types.js';
import { DEFAULT_WORKDIR } from '../../sandbox/types.js';

export function agentView(
  task: Task,
  userTemplate: string | undefined,
  endLastTurn: (text: string) => string,
): AgentTask {
  const values = { problem_statement: task.statement, workdir: task.workspace?.workdir ?? DEFAULT_WORKDIR };
  const prompt =
    userTemplate === undefined
      ? fillPlaceholders(task.promptTemplate ?? '{problem_statement}', values)
      : fillUserTemplate(userTemplate, values);
  const turns = [prompt, ...(task.followUps ?? [])];
  const [first = '', ...followUps] = turns.with(-1, endLastTurn(turns.at(-1) ?? ''));
  return {
    id: task.id,
    statement: task.statement,
    prompt: first,
    followUps,
    hasWorkspace: task.workspace !== undefined,
    guide: task.guide ?? {},
  };
}

/** As in the Python tool, a doubled brace is a literal one. Inside single braces, as in JSON, two are two. */
function fillUserTemplate(template: string, values: Record<string, string>): string {
  let open = 0;
  return template.replace(/\{\w+\}|\{\{|\}\}|[{}]/g, (token) => {
    if (token.length > 2) return fillPlaceholders(token, values);
    if (token.length === 2 && open === 0) return token.slice(1);
    open = Math.max(0, open + (token.startsWith('{') ? token.length : -token.length));
    return token;
  });
}
