import { InputError, NotRunError } from '../../base/errors.js';
import { shownPath, writeFileWhole } from '../../base/files.js';
import type { JsonObject } from '../../base/json.js';
import { oneLine } from '../../base/log.js';
import { clip, didYouMean, listSome, plural } from '../../base/text.js';
import type { Config } from '../../config/schema.js';
import type { Tool } from '../../mcp/types.js';
import { spendingText } from '../../run/budget.js';
import type { PlanContext } from '../../run/plan/plan.js';
import { isTool } from '../../tasks/call-matching.js';
import { explore } from './explore.js';
import { skeleton } from './skeleton.js';
import { addTasks, openTaskFile, type TaskFile } from './task-file.js';
import { openDraftRun } from './draft-run.js';

export interface GenerateOptions {
  count: number;
  /** Names or globs of tools that may be called though they may write. */
  allow: readonly string[];
  output?: string | undefined;
}

/** Adds tasks for the config's server to a task file. Gives what to tell the user, and whether nothing came of it. */
export async function generateTasks(
  config: Config,
  { count, allow, output }: GenerateOptions,
  context: PlanContext,
): Promise<{ lines: string[]; fruitless: boolean }> {
  const { log, signal } = context;
  const { redact } = context.secrets;
  const file = await openTaskFile(config, output);
  const run = await openDraftRun(config, allow, context);
  const kept: JsonObject[] = [];
  const added = (): string => `Added ${plural(kept.length, 'task')} to ${shownPath(file.path)}`;
  try {
    const session = await run.openSession();
    const tools = (await session.tools()).filter(({ origin }) => origin);
    checkAllowed(allow, tools);
    const noModel = run.model.whyUnusable();
    if (noModel) return { lines: [noModel, ...(await addSkeletons(file, tools))], fruitless: false };
    run.requirePrice();
    const barred = tools.filter((tool) => !run.mayCall(tool)).map(({ label }) => label);
    if (barred.length === tools.length) {
      throw new InputError(
        `The server marks no tool with readOnlyHint, so any may write. Name those that may be called with --allow. It has ${listSome(barred, 20)}.`,
      );
    }

    // Each task is written as soon as it is proved, so that none that was paid for is lost.
    const keep = async (task: JsonObject): Promise<void> => {
      await addTasks(file.path, [task]);
      kept.push(task);
    };
    const lastWords = await explore({
      run,
      session,
      count,
      known: file.tasks,
      keep,
      log,
      signal,
      redact,
    }).catch((error: unknown) => {
      if (error instanceof NotRunError && !signal.aborted) return error.message;
      if (kept.length > 0) log.info(`${added()} before this.`);
      throw error;
    });
    const lines = [
      `${kept.length > 0 ? added() : 'No task was kept'} (${spendingText(run.spending)}).`,
      kept.length < count && `That is fewer than ${count}. ${clip(oneLine(lastWords), 300)}`.trim(),
      barred.length > 0 &&
        `Not called, since they may write: ${listSome(barred, 8)}. If each attempt has a store of its own, --allow '*' lets tasks fill an empty server and test them.`,
      kept.length > 0 && (file.advice ?? 'Read them, and then: mcpbr validate'),
    ];
    return { lines: lines.filter((line) => line !== false), fruitless: kept.length === 0 };
  } finally {
    await run.close();
  }
}

function checkAllowed(allow: readonly string[], tools: readonly Tool[]): void {
  const labels = tools.map(({ label }) => label);
  if (labels.length === 0) throw new InputError('The server lists no tools. Check it with "mcpbr doctor".');
  const unknown = allow.find((name) => !labels.some((label) => isTool(label, name)));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, labels) || " Put quotes around a name with *, as in --allow '*'.";
  throw new InputError(`--allow: the server has no tool "${unknown}".${hint}`);
}

async function addSkeletons({ path, text, advice }: TaskFile, tools: readonly Tool[]): Promise<string[]> {
  const named = new Set([...text.matchAll(/\btool: ['"]?([^\s,'"}]+)/g)].map(([, name]) => name));
  const lacking = tools.filter(({ label }) => !named.has(label));
  if (lacking.length === 0) return [`${shownPath(path)} has a task or a skeleton for every tool already.`];
  const skeletons = lacking.map(({ label, definition }) => skeleton({ ...definition, name: label }));
  await writeFileWhole(path, `${[text.replace(/\n$/, ''), ...skeletons].filter(Boolean).join('\n\n')}\n`);
  return [
    `With no model, added ${plural(lacking.length, 'skeleton')} to ${shownPath(path)}, as comments to fill in.`,
    ...(advice ? [advice] : []),
  ];
}
