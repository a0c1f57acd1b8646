import { resolve } from 'node:path';
import * as z from 'zod';
import { InputError, ServerError } from '../../base/errors.js';
import { writeFileWhole } from '../../base/files.js';
import { text } from '../../base/schema.js';
import { questionRows } from '../../benchmarks/cross-repo/questions.js';
import { loadConfig } from '../../config/load.js';
import { parseRow } from '../../datasets/row.js';
import { findTool } from '../../mcp/find-tool.js';
import { agentLoad } from '../../setup/stress/agents.js';
import { repeatedCalls } from '../../setup/stress/round.js';
import { renderStress } from '../../setup/stress/table.js';
import { stressServer, type StressPlan } from '../../setup/stress/stress.js';
import { tryServers } from '../../run/try-servers.js';
import { lazyEngine } from '../../sandbox/lazy-engine.js';
import { EXIT, type CliContext } from '../context.js';
import { requireDefaultConfig } from '../default-config.js';
import { openLoneModel, type LoneModel } from '../lone-model.js';
import { parseToolArguments } from '../tool-arguments.js';

export interface StressFlags {
  config?: string;
  tool?: string;
  questions?: string;
  model?: string;
  budget?: number;
  maxIterations?: number;
  arguments?: string;
  start: number;
  step?: number;
  maxConcurrency?: number;
  probeDuration: number;
  soakDuration: number;
  maxDuration?: number;
  timeout: number;
  serverMemLimit: number;
  output?: string;
  json?: boolean;
}

export async function runStress(context: CliContext, flags: StressFlags): Promise<number> {
  const { log, secrets, signal } = context;
  const lone = flags.questions === undefined ? undefined : await openLoneModel(context, flags);
  const plan = await planOf(context, flags, lone);
  const config =
    lone?.config ?? (await loadConfig({ ...context, file: flags.config ?? requireDefaultConfig() }));
  if (config.refusals.length > 0) throw new InputError(config.refusals.join('\n'));
  const [set] = config.serverSets;
  if (!set) throw new InputError('The config names no server. Add mcp_server, with its command or url.');
  if (set.key !== 'mcp') log.notice(`Only ${set.key} is tested.`);
  const servers = set.servers.map((server) => ({
    ...server,
    tool_timeout_ms: Math.min(server.tool_timeout_ms, flags.timeout * 1000),
  }));

  const { engine, closeEngine } = lazyEngine(config.sandbox, context);
  try {
    const report = await stressServer(plan, {
      signal,
      open: (stop) => tryServers(servers, { ...context, redact: secrets.redact, engine, signal: stop }),
      onRound: ({ concurrency, failure }) => log.info(`${concurrency} at once: ${failure?.kind ?? 'ok'}`),
    });
    const json = JSON.stringify(report, null, 2);
    context.print(flags.json ? json : renderStress(report));
    if (flags.output) await writeFileWhole(flags.output, `${secrets.redact(json)}\n`);
    if (lone) log.info(lone.spending());
    const byModel = report.stopped_by === 'model' || report.soak?.failure?.kind === 'model';
    if (report.ramp.length === 0 || byModel) return EXIT.unmeasured;
    return report.safe_concurrency > 0 && !report.soak?.failure ? EXIT.pass : EXIT.fail;
  } catch (error) {
    if (!(error instanceof ServerError)) throw error;
    log.error(error.message);
    return EXIT.fail;
  } finally {
    await closeEngine();
  }
}

async function planOf(
  context: CliContext,
  flags: StressFlags,
  lone: LoneModel | undefined,
): Promise<StressPlan> {
  const { start, maxConcurrency = lone ? 16 : 64, maxDuration = lone ? 3600 : 120 } = flags;
  if (start > maxConcurrency)
    throw new InputError(`--start (${start}) is above --max-concurrency (${maxConcurrency}). Change one.`);
  return {
    ...(lone ? await agentsOf(context, flags, lone) : callsOf(flags)),
    start,
    step: flags.step,
    maxConcurrency,
    probeSeconds: flags.probeDuration,
    soakSeconds: flags.soakDuration,
    maxSeconds: maxDuration,
    memoryLimitMb: flags.serverMemLimit,
  };
}

type Loading = Pick<StressPlan, 'subject' | 'load'>;

function callsOf({ tool, arguments: given, model, budget, maxIterations }: StressFlags): Loading {
  if (tool === undefined) throw new InputError('Give --tool to call one tool, or --questions to run agents.');
  if ((model ?? budget ?? maxIterations) !== undefined)
    throw new InputError('--model, --budget and --max-iterations need --questions: --tool uses no model.');
  const args = parseToolArguments(given);
  return { subject: { tool }, load: ({ servers }) => repeatedCalls(findTool(servers, tool), args) };
}

async function agentsOf(context: CliContext, flags: StressFlags, lone: LoneModel): Promise<Loading> {
  const rows = await questionRows(resolve(flags.questions ?? ''), context, ['question']);
  const questions = rows.map((row) => parseRow(z.object({ question: text() }), row).question);
  lone.check();
  const agents = { model: lone.model, questions, maxTurns: flags.maxIterations ?? 25 };
  return { subject: { model: lone.model.id }, load: (attachment) => agentLoad(attachment, agents) };
}
