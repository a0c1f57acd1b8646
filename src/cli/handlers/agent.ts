import { realpath, stat } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { Conversation } from '../../agents/conversation.js';
import { approval, type Person } from '../../agents/interactive/approval.js';
import { openFolder } from '../../agents/interactive/folder.js';
import { BUILTIN_LABELS, workspaceTools } from '../../agents/tools/index.js';
import { thinkTool } from '../../agents/tools/think.js';
import { ContextOverflowError, InputError } from '../../base/errors.js';
import { cutMiddle, plural } from '../../base/text.js';
import { openServers } from '../../mcp/pool.js';
import { ToolMeter } from '../../run/attempt/tool-meter.js';
import { saveExchange, type Exchange } from '../../setup/generate/exchange.js';
import { EXIT, type CliContext } from '../context.js';
import { openLoneModel, type ModelFlags } from '../lone-model.js';

export interface AgentFlags extends ModelFlags {
  problemStatement?: string;
  workspace: string;
  yes?: boolean;
  maxIterations: number;
}

export async function runAgent(
  context: CliContext,
  argument: string | undefined,
  flags: AgentFlags,
): Promise<number> {
  const {
    env,
    log,
    signal,
    secrets: { redact },
  } = context;
  const problem = argument ?? flags.problemStatement;
  if (problem?.trim() === '')
    throw new InputError('The problem is empty. Describe it, or leave it out to talk.');
  if (!(await stat(flags.workspace).catch(() => undefined))?.isDirectory())
    throw new InputError(`--workspace: ${flags.workspace} is not a folder. Check the path.`);
  const folder = await realpath(flags.workspace);
  const lone = await openLoneModel(context, flags);
  const { config, model } = lone;
  if (config.refusals.length > 0) throw new InputError(config.refusals.join('\n'));
  lone.check();
  const [strategy = {}] = config.strategy;
  const servers = config.serverSets[0]?.servers ?? [];
  if (servers.some(({ run_in }) => run_in === 'sandbox'))
    throw new InputError(
      '"mcpbr agent" has no sandbox, and the server has "run_in: sandbox". Use "run_in: host".',
    );

  const sandbox = await openFolder(folder, config.sandbox, env);
  const pool = openServers(servers, { env, log, redact, reservedLabels: BUILTIN_LABELS });
  const person = atTerminal(context);
  try {
    const placeholders = { instance_id: 'interactive' };
    const toolbox = await pool.connect({ workdir: folder, hostDir: folder, placeholders, signal });
    const own = workspaceTools(
      sandbox,
      servers.flatMap((server) => server.disallowed_native_tools),
    );
    if (strategy.think) own.push(thinkTool());
    const meter = new ToolMeter(redact);
    meter.onCall = ({ output }) => log.debug(cutMiddle(output, 2000));
    const exchanges: Exchange[] = [];
    const approved = approval(person, flags.yes ?? false);
    const conversation = new Conversation({
      thread: 'main',
      system:
        `You help the user with the files in ${folder}. Use your tools where they help, and keep replies short.\n\n${toolbox.instructions}`.trim(),
      tools: async () =>
        [...own, ...(await toolbox.tools())].map((tool) =>
          approved(meter.watch(tool, exchanges.at(-1)?.calls ?? [])),
        ),
      onReply: ({ text, toolCalls }) => text && toolCalls.length > 0 && log.info(text),
    });
    const speaker = { model: () => Promise.resolve(model), strategy, maxTurns: flags.maxIterations, signal };
    const say = async (text: string): Promise<boolean> => {
      const exchange: Exchange = { question: text, reply: '', calls: [] };
      exchanges.push(exchange);
      const { answer, remark } = await conversation.say(speaker, text);
      exchange.reply = answer;
      if (answer) context.print(answer);
      if (remark) log.info(remark);
      return remark === undefined;
    };

    log.info(
      `${model.id} in ${folder}, with ${plural((await toolbox.tools()).length, 'server tool')}. Commands run on this machine.`,
    );
    if (problem !== undefined) return (await say(problem)) ? EXIT.pass : EXIT.fail;
    log.info('Type a message, "/save ANSWER" to keep the last exchange as a task, or "exit".');
    for (;;) {
      const line = (await person.ask('> '))?.trim();
      if (line === undefined || /^\/?(exit|quit)$/i.test(line)) return EXIT.pass;
      if (/^\/save(\s|$)/i.test(line)) {
        const setting = { folder, tools: await toolbox.tools(), redact };
        await saveExchange(exchanges, line.slice('/save'.length).trim(), config, setting).then(
          (told) => log.info(told),
          (error: unknown) => {
            if (!(error instanceof InputError)) throw error;
            log.error(error.message);
          },
        );
      } else if (/^\/web\s/.test(line)) log.error('/web fetches nothing here. Paste the text of the page.');
      else if (line) await say(line);
    }
  } catch (error) {
    throw error instanceof ContextOverflowError
      ? new InputError(`${error.message} Send a shorter message.`)
      : error;
  } finally {
    person.close();
    await Promise.allSettled([pool.close(), sandbox.close()]);
    log.info(`${lone.spending()}.`);
  }
}

/** The terminal keeps its own line editing, so that Ctrl-C stays a signal. */
function atTerminal({ log, signal }: CliContext): Person & { close(): void } {
  const input = createInterface({ input: process.stdin, terminal: false, signal });
  const lines = input[Symbol.asyncIterator]();
  return {
    tell: (text) => log.info(text),
    async ask(question) {
      process.stderr.write(question);
      const next = await lines.next();
      if (next.done || !process.stdin.isTTY) process.stderr.write('\n');
      signal.throwIfAborted();
      return next.done ? undefined : next.value;
    },
    close: () => input.close(),
  };
}
