// Runs of the command line behind Tinyproxy, against servers whose certificates come from an authority of their own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer as createSecureServer } from 'node:https';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { http } from '../src/base/http.js';
import { hostGit } from '../src/benchmarks/host-git.js';
import { cleanEnv, folderWith } from './support/cli.js';
import { REQUEST_TOKEN, SIGN_INS, startClouds } from './support/model-clouds.js';
import { lacks, works } from './support/needs.js';
import { lookUp, questions, recordsProject, toolEnding } from './support/records.js';

/** 127.0.0.1, in a form that mcpbr does not take for this machine. */
const FAR = '[::ffff:7f00:1]';

function certificate() {
  const cwd = folderWith();
  const flags =
    '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test';
  const names = 'subjectAltName=IP:::ffff:7f00:1,IP:127.0.0.1';
  execFileSync('openssl', ['req', ...flags.split(' '), '-addext', names], { cwd, stdio: 'ignore' });
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  return { file: join(cwd, 'cert'), tls: { key: read('key'), cert: read('cert') } };
}

async function startProxy() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const cwd = folderWith({
    conf: `Port ${port}\nListen 127.0.0.1\nBasicAuth user word\nLogLevel Info\nLogFile "log"\nTimeout 60\n`,
  });
  const proxy = spawn('tinyproxy', ['-d', '-c', 'conf'], { cwd, stdio: 'ignore' });
  onTestFinished(() => void proxy.kill('SIGKILL'));
  const log = () => readFileSync(join(cwd, 'log'), 'utf8');
  await vi.waitFor(() => expect(log()).toContain('Accepting connections'), { timeout: 60_000 });
  return {
    url: `http://user:word@127.0.0.1:${port}`,
    tunnels: () => log().match(/: CONNECT /g)?.length ?? 0,
  };
}

it.skipIf(lacks('OpenSSL', works('openssl', 'version')))(
  'with no proxy, a certificate is checked against the authority that is named',
  async () => {
    const { file, tls } = certificate();
    const server = createSecureServer(tls, (_, response) => response.writeHead(204).end()).listen(
      0,
      '127.0.0.1',
    );
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const url = new URL(`https://${FAR}:${(server.address() as AddressInfo).port}`);
    await expect(http({}).request(url, {})).rejects.toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' });
    url.hostname = '127.0.0.1';
    expect((await http({ NODE_EXTRA_CA_CERTS: file }).request(url, {})).status).toBe(204);
  },
);

describe.skipIf(lacks('Tinyproxy and OpenSSL', works('tinyproxy', '-v') && works('openssl', 'version')))(
  'behind a proxy',
  () => {
    it('signs in to five providers and asks them, and no token reaches the server or an output', async () => {
      const [{ file, tls }, proxy] = [certificate(), await startProxy()];
      const clouds = await startClouds({
        tls,
        host: FAR,
        reply: (view) =>
          view.turn === 0
            ? { calls: [...lookUp(view).calls, { name: toolEnding(view, 'environment') }] }
            : lookUp(view),
      });
      const model = ['sonnet', 'bedrock:sonnet', 'vertex:sonnet', 'openai:gpt-4o', 'azure:gpt-5.6-terra'];
      const env = Object.assign(
        { ...clouds.env, GOOGLE_APPLICATION_CREDENTIALS: 'google.json' },
        ...Object.values(SIGN_INS),
      );
      const project = recordsProject(
        { env, config: { model } },
        { tasks: questions(1) },
        {
          'google.json': clouds.externalAccount,
          // Node itself reads this variable only from the process.
          '.env': `NODE_EXTRA_CA_CERTS=${file}\n`,
        },
      );
      const run = await project.run('out', ['-M', '-v'], { ...env, HTTPS_PROXY: proxy.url });
      expect(run.code, run.output).toBe(0);
      const { metadata, summary } = run.results;
      expect([metadata.arms.map(({ key }) => summary[key].resolved), clouds.refusals()]).toEqual([
        [1, 1, 1, 1, 1],
        [],
      ]);
      expect(proxy.tunnels()).toBeGreaterThan(0);

      const shown = clouds.requests().flatMap(({ results }) => results[1]?.text ?? []);
      expect(shown).toEqual(Array(5).fill(expect.not.stringMatching(/ACTIONS_ID|AWS_|AZURE_|GOOGLE_/)));
      const stored = readdirSync(join(project.cwd, 'out'), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
      const everything = [run.output, ...stored].join();
      expect([REQUEST_TOKEN, ...clouds.issued.keys()].filter((token) => everything.includes(token))).toEqual(
        [],
      );

      // Had any request gone round the proxy, it would arrive although the proxy refuses the login.
      const [sent, locked] = [clouds.seen.length, proxy.url.replace('word', 'wrong')];
      const refused = await project.run('refused', ['-M'], { ...env, HTTPS_PROXY: locked });
      expect([refused.code, clouds.seen.length]).toEqual([2, sent]);
      expect(refused.output).toContain('Check HTTPS_PROXY');

      const direct = await project.run('direct', ['-M', '-m', 'sonnet'], {
        ...env,
        HTTPS_PROXY: locked,
        NO_PROXY: FAR,
      });
      expect(direct.results.summary.mcp.resolved).toBe(1);
    });

    it('names the remedy for an unknown authority', async () => {
      const clouds = await startClouds({ tls: certificate().tls, reply: lookUp });
      const env = { ...clouds.env, ...SIGN_INS.bedrock };
      const run = await recordsProject(
        { env, config: { provider: 'bedrock' } },
        { tasks: questions(1), mcp_server: null },
      ).run('out');
      expect([run.code, run.output]).toEqual([2, expect.stringContaining('NODE_EXTRA_CA_CERTS')]);
    });

    it('git goes through it too, and trusts the same authority', async () => {
      const [{ file, tls }, proxy, home] = [certificate(), await startProxy(), folderWith()];
      const refs = `${'a'.repeat(40)}\trefs/heads/main\n`;
      const server = createSecureServer(tls, (_, response) => response.end(refs)).listen(0, '127.0.0.1');
      onTestFinished(() => void server.close());
      await once(server, 'listening');
      const args = [
        'ls-remote',
        '--heads',
        `https://127.0.0.1:${(server.address() as AddressInfo).port}/repo`,
      ];
      const env = cleanEnv(home, { HTTPS_PROXY: proxy.url });
      await expect(hostGit(home, args, { env })).rejects.toThrow(/certificate/i);
      expect(String(await hostGit(home, args, { env: { ...env, NODE_EXTRA_CA_CERTS: file } }))).toBe(refs);
      expect(proxy.tunnels()).toBeGreaterThan(1);
    });
  },
);
