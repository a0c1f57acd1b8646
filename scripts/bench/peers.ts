// The whole job beside a bare SDK loop, promptfoo and Inspect AI. Exits 1 if a ratio is over its bound.
//   MCP_SERVER_TIME=... PROMPTFOO=... INSPECT=... npx tsx scripts/bench/peers.ts [turns] [tools] [unchanged] [peers]
// Each variable is the path of that program. docs/performance.md says how to install them.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  AT_ONCE,
  cli,
  env,
  folder,
  freshFolder,
  model,
  node,
  report,
  runBenchmarks,
  sideBySide,
  sums,
  timed,
  write,
  writeProject,
  type Sample,
} from './measure.js';

function program(variable: string) {
  const path = process.env[variable];
  assert(path, `Set ${variable} to the path of that program.`);
  return path;
}

const bareLoop = (name: string, ...server: string[]) =>
  node(join(import.meta.dirname, 'bare-loop.mjs'), `${name}.jsonl`, model.url, String(AT_ONCE), ...server);

const clock = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);
const conversions = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    question: `What is ${clock(index)} UTC in Tokyo?`,
    answer: '9.0h',
  }));

const onTimeServer = (name: string, count: number) =>
  writeProject(name, conversions(count), {
    mcp_server: { command: program('MCP_SERVER_TIME'), reuse: 'read_only' },
  });

/** A side that did less than the work must not look fast. */
async function asking<T>(requests: number, work: () => Promise<T>) {
  const before = model.requests;
  const result = await work();
  assert.equal(model.requests - before, requests, 'The model got another number of requests than expected.');
  return result;
}

async function mcpbr(config: string, flags: string[] = [], output = freshFolder()) {
  const sample = await node(cli, 'run', '-c', config, '-M', '--output-dir', output, ...flags);
  assert.equal(JSON.parse(readFileSync(join(folder, output, 'results.json'), 'utf8')).summary.mcp.rate, 1);
  return sample;
}

/** promptfoo reports that its telemetry is off. With the loopback model for a proxy, nothing leaves the machine. */
const peerEnv = (path: string) => ({
  // It needs a newer Node than ours, which may lie beside it.
  PATH: `${dirname(path)}:${env.PATH}`,
  HTTP_PROXY: new URL(model.url).origin,
  HTTPS_PROXY: new URL(model.url).origin,
  NO_PROXY: '127.0.0.1',
  PROMPTFOO_DISABLE_TELEMETRY: '1',
  PROMPTFOO_DISABLE_UPDATE: '1',
  PROMPTFOO_DISABLE_SHARING: '1',
  PROMPTFOO_DISABLE_REMOTE_GENERATION: '1',
  LOCAL_BASE_URL: model.url,
  LOCAL_API_KEY: env.OPENAI_API_KEY,
});

const peer = (path: string, ...args: string[]) => timed(path, args, peerEnv(path));

/** It keeps one server open, and takes a tool's result as the answer, so it asks the model once a task. */
function promptfoo(count: number): Promise<Sample> {
  const mcp = { enabled: true, server: { command: program('MCP_SERVER_TIME'), args: [] } };
  const config = {
    prompts: ['{{question}}'],
    providers: [{ id: 'openai:chat:gpt-4o', config: { apiBaseUrl: model.url, mcp } }],
    tests: conversions(count).map(({ question, answer }) => ({
      vars: { question },
      assert: [{ type: 'contains', value: answer }],
    })),
  };
  write('promptfoo.json', JSON.stringify(config));
  const flags = ['--no-cache', '--no-table', '--no-progress-bar', '-j', String(AT_ONCE)];
  return asking(count, () => peer(program('PROMPTFOO'), 'eval', '-c', 'promptfoo.json', ...flags));
}

/** Its own MCP support starts a server for each sample. So that it is not timed on that, it is given one open client. */
async function inspect(name: string, count: number): Promise<Sample> {
  write('inspect_task.py', readFileSync(join(import.meta.dirname, 'inspect_task.py'), 'utf8'));
  const task = ['inspect_task.py', '-T', `tasks=${name}.jsonl`, '-T', `server=${program('MCP_SERVER_TIME')}`];
  const flags = [
    '--model',
    'openai-api/local/gpt-4o',
    '--max-connections',
    String(AT_ONCE),
    '--display',
    'plain',
  ];
  const sample = await asking(2 * count, () => peer(program('INSPECT'), 'eval', ...task, ...flags));
  assert.match(sample.output, /accuracy\s+1\.0/);
  return sample;
}

/** From the start of the server to its last answer, in a client that is loaded already. */
async function startAndCall(count: number): Promise<Sample> {
  const client = new Client({ name: 'floor', version: '1' });
  const started = performance.now();
  await client.connect(new StdioClientTransport({ command: program('MCP_SERVER_TIME') }));
  for (let index = 0; index < count; index++) {
    const args = { source_timezone: 'Etc/UTC', time: clock(index), target_timezone: 'Asia/Tokyo' };
    await client.callTool({ name: 'convert_time', arguments: args });
  }
  const seconds = (performance.now() - started) / 1000;
  await client.close();
  return { seconds };
}

await runBenchmarks({
  async turns() {
    const config = writeProject('sums', sums(2000));
    const [bare, ours] = await sideBySide(
      9,
      () => asking(2000, () => bareLoop('sums')),
      () => asking(2000, () => mcpbr(config)),
    );
    report('2,000 one-turn tasks against a bare SDK loop, time', ours.seconds, bare.seconds, 's', 1.15);
    report('2,000 one-turn tasks against a bare SDK loop, memory', ours.megabytes, bare.megabytes, 'MB', 1.1);
  },

  async tools() {
    const config = onTimeServer('times', 200);
    const [bare, ours] = await sideBySide(
      5,
      () => asking(400, () => bareLoop('times', program('MCP_SERVER_TIME'))),
      () => asking(400, () => mcpbr(config)),
    );
    report(
      '200 tool-using tasks against a bare loop on one MCP client',
      ours.seconds,
      bare.seconds,
      's',
      1.3,
    );
  },

  async unchanged() {
    const config = onTimeServer('pull', 50);
    await mcpbr(config, ['--trials', '4'], 'main');
    const [floor, ours] = await sideBySide(
      5,
      () => startAndCall(50),
      () => asking(0, () => mcpbr(config, ['--baseline-results', 'main'])),
    );
    report(
      'An unchanged pull request of 50 tasks against one start and its calls',
      ours.seconds,
      floor.seconds,
      's',
      3,
    );
  },

  async peers() {
    const config = onTimeServer('times', 200);
    // These also fill the peers' caches, and make promptfoo's database.
    await promptfoo(1);
    const versions = [
      await peer(program('PROMPTFOO'), '--version'),
      await peer(program('INSPECT'), '--version'),
    ];
    const [ours, ...theirs] = await sideBySide(
      1,
      () => mcpbr(config),
      () => promptfoo(200),
      () => inspect('times', 200),
    );
    for (const [index, name] of ['promptfoo', 'Inspect AI'].entries()) {
      const version = /\d+\.\d+\.\d+/.exec(versions[index].output)?.[0];
      report(`200 tool-using tasks against ${name} ${version}`, ours.seconds, theirs[index].seconds, 's', 1);
    }
  },
});
