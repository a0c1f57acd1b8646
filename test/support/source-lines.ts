// How source-commands.test.ts tries a line of a document, and what stands in for the hosts that such lines name.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { shellWords } from '../../src/action/shell-words.js';
import { declareProgram } from '../../src/cli/main.js';
import { folderWith, mcpbr, readJson } from './cli.js';
import { startHub } from './hub-server.js';
import { startModelServer, type ModelServer, type ModelServerOptions } from './model-server.js';

type Files = Record<string, unknown>;

export interface Setting {
  files?: Files | ((modelUrl: string) => Files);
  env?: Record<string, string>;
  /** Flags that keep the line on this machine, such as a local data set. */
  local?: string;
  /** A data set on the loopback Hub. */
  hub?: [id: string, files: Record<string, string>];
  model?: ModelServerOptions;
  input?: string;
  skip?: boolean;
  /** Default: 0. */
  code?: number;
  /** Tells apart tests of the same line. */
  about?: string;
}

async function run(line: string, { files, env, local = '', hub, model: options, input }: Setting) {
  const model = options && (await startModelServer(options));
  onTestFinished(() => model?.close());
  const stored = hub && (await startHub(hub[0], { main: { commit: 'a'.repeat(40), files: hub[1] } }));
  const cwd = folderWith(typeof files === 'function' ? files(model?.url ?? '') : files);
  const all = { HF_ENDPOINT: stored?.url ?? web.url, ...model?.env, ...env };
  const ran = await mcpbr(shellWords(`${line} ${local}`), { cwd, env: all, input });
  const results = () => readJson(cwd, /^Results: (.*)/m.exec(ran.stderr)?.[1] ?? '');
  return {
    ...ran,
    cwd,
    asked: model?.requests ?? ([] as ModelServer['requests']),
    json: (path: string) => readJson(cwd, path),
    results,
    /** The tasks that the run chose, each of which was resolved. */
    solved(): string[] {
      const { tasks, summary } = results();
      expect(summary.mcp.resolved, ran.output).toBe(tasks.length);
      return tasks.map((task: { instance_id: string }) => task.instance_id);
    },
  };
}

export type Ran = Awaited<ReturnType<typeof run>>;

const titleOf = (line: string, { about }: Setting) => (about ? `${line} (${about})` : line);

/** The built command line runs it to the end, and `check` asserts its effect. */
export function runs(line: string, setting: Setting, check: (ran: Ran) => unknown) {
  test.skipIf(setting.skip)(titleOf(line, setting), async () => {
    const ran = await run(line, setting);
    expect(ran.code, ran.output).toBe(setting.code ?? 0);
    await check(ran);
  });
}

/** It starts, and stops with `instead`. */
export function stops(line: string, setting: Setting, instead: string) {
  test(`${titleOf(line, setting)} → ${instead}`, async () =>
    expect(await run(line, setting)).toMatchObject({ code: 2, stderr: expect.stringContaining(instead) }));
}

/** The parser refuses each line, with `instead`. An interpreter before a script's name is left out. */
export function told(instead: string, ...lines: string[]) {
  test.each(lines)(`%s → ${instead}`, async (line) => {
    let said = '';
    const program = declareProgram(() => async () => undefined);
    for (const command of [program, ...program.commands])
      command.configureOutput({ writeErr: (text) => void (said += text) });
    const words = shellWords(line.replace(/^(python3?( -m)?|npx) /, ''));
    await expect(program.parseAsync(words, { from: 'user' })).rejects.toMatchObject({ exitCode: 1 });
    expect(said).toContain(instead);
  });
}

const tool = {
  name: 'graph_search',
  description: 'Finds code by a name in it.',
  inputSchema: { type: 'object' },
};

/** An MCP server with one tool, over both HTTP transports. Any other path is answered from `routes`. */
async function startWeb() {
  const routes = new Map<string, unknown>();
  const calls: { url: string; arguments: unknown }[] = [];
  const streams: ServerResponse[] = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://stand-in');
    const stored = routes.get(pathname);
    if (stored) return response.end(stored instanceof Buffer ? stored : json(response, stored));
    if (request.method === 'GET' && /sse$|mcp-server$/.test(pathname)) {
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      return response.write(`event: endpoint\ndata: /mcp?stream=${streams.push(response) - 1}\n\n`);
    }
    if (pathname !== '/mcp' || request.method !== 'POST')
      return response.writeHead(pathname === '/mcp' ? 405 : 404).end();
    const { id, method, params } = JSON.parse(Buffer.concat(await request.toArray()).toString());
    if (method === 'tools/call') calls.push({ url: request.url ?? '', arguments: params.arguments });
    const result = {
      initialize: {
        protocolVersion: params?.protocolVersion,
        capabilities: { tools: {} },
        serverInfo: { name: 'web', version: '1' },
      },
      ping: {},
      'tools/list': { tools: [tool] },
      'tools/call': { content: [{ type: 'text', text: 'web/db/sql.go' }] },
    }[method as string];
    const reply = {
      jsonrpc: '2.0',
      id,
      ...(result ? { result } : { error: { code: -32601, message: 'No such method' } }),
    };
    const stream = streams[Number(searchParams.get('stream') ?? -1)];
    if (id !== undefined && !stream) return response.end(json(response, reply));
    if (id !== undefined) stream.write(`data: ${JSON.stringify(reply)}\n\n`);
    response.writeHead(202).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  afterAll(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, routes, calls };
}

function json(response: ServerResponse, value: unknown) {
  response.setHeader('content-type', 'application/json');
  return JSON.stringify(value);
}

export const web = await startWeb();
