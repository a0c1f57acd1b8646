import { readFile } from 'node:fs/promises';
import { unescape } from 'node:querystring';
import type { Readable } from 'node:stream';
import type { SecureContext } from 'node:tls';
// Under an alias, so that the @actions packages still share one copy of their older undici.
import type { Agent, Dispatcher, EnvHttpProxyAgent } from 'undici7';
import { unlessAborted } from './deadline.js';
import { directSender, type Exchange, type SendDirectly } from './direct-request.js';
import type { Environment } from './environment.js';
import { VERSION } from './version.js';

export class Reply {
  readonly status: number;

  constructor(
    status: number,
    private readonly fields: Record<string, unknown>,
    readonly body: Readable,
  ) {
    this.status = Math.min(status, 599);
    // Whoever reads it gets its error. One that nobody reads must not end the process.
    body.on('error', () => undefined);
  }

  get headers(): Headers {
    return new Headers(Object.entries(this.fields).map(([name, value]) => [name, String(value)]));
  }
}

export interface HttpClient {
  /** The built-in `fetch`, which follows redirects and unpacks bodies. */
  fetch: typeof fetch;
  /**
   * One bare exchange. Unlike `fetch` it waits out any silence (or `silenceMs`), blocks no port, takes no key along a
   * redirect, and costs a fraction of the CPU.
   */
  request(url: URL, init: RequestInit, silenceMs?: number): Promise<Reply>;
  /** Drops every connection. */
  close(): void;
}

type SharedClient = Omit<HttpClient, 'close'>;

const clients = new WeakMap<Environment, SharedClient>();

/** The client for every request that we make. It goes by way of the proxy that `env` names, except to this machine. */
export function http(env: Environment): SharedClient {
  const client = clients.get(env) ?? sharedClient(env);
  clients.set(env, client);
  return client;
}

function sharedClient(env: Environment): SharedClient {
  const general = separateClient(env);
  const { httpProxy, httpsProxy } = proxies(env);
  const senders = new Map<string, Promise<SendDirectly>>();
  return {
    fetch: general.fetch,
    async request(url, init, silenceMs = 0) {
      if ((httpProxy || httpsProxy) && !isLoopback(url)) return general.request(url, init, silenceMs);
      const sender =
        senders.get(url.protocol) ?? extraTrust(env).then((trust) => directSender(url.protocol, trust));
      senders.set(url.protocol, sender);
      const reply = await (await sender)(url, { ...toSend(url, init), silenceMs });
      return new Reply(reply.statusCode ?? 0, reply.headers, reply);
    },
  };
}

/** A client that shares its connections with no other. */
export function separateClient(env: Environment, options: Agent.Options = {}): HttpClient {
  const agents = new Map<boolean, Dispatcher>();
  let closed = false;
  let trusting: Promise<SecureContext | undefined> | undefined;
  const connect = async (): Promise<Dispatcher> => {
    const undici = await import('undici7');
    const secureContext = await (trusting ??= extraTrust(env));
    const tls = { secureContext };
    const trust = secureContext && { connect: tls, requestTls: tls, proxyTls: tls };
    const dispatch: Dispatcher['dispatch'] = (request, handler) => {
      if (closed) throw new Error('The connection is closed.');
      const direct = isLoopback(new URL(request.origin ?? ''));
      const agent =
        agents.get(direct) ??
        new undici.EnvHttpProxyAgent({ ...options, ...trust, ...proxies(direct ? {} : env) });
      agents.set(direct, agent);
      return agent.dispatch(request, handler);
    };
    return Object.assign(new undici.Dispatcher(), { dispatch });
  };
  return {
    fetch: async (url, init) => fetch(url, Object.assign({ dispatcher: await connect() }, init)),
    async request(url, init, silenceMs = 0) {
      const sent = (await connect()).request({
        origin: url.origin,
        path: url.pathname + url.search,
        ...toSend(url, init),
        headersTimeout: silenceMs,
        bodyTimeout: silenceMs,
      });
      // undici heeds a signal only once it has connected.
      const { statusCode, headers, body } = await (init.signal ? unlessAborted(sent, init.signal) : sent);
      return new Reply(statusCode, headers, body);
    },
    close() {
      closed = true;
      for (const agent of agents.values()) agent.destroy().catch(() => undefined);
    },
  };
}

function toSend(
  url: URL,
  { method = 'GET', headers, body, signal }: RequestInit,
): Omit<Exchange, 'silenceMs'> {
  const own = { 'user-agent': `mcpbr/${VERSION}`, ...(url.username && { authorization: basicLogin(url) }) };
  return {
    method,
    headers: Object.assign(own, byLowerCaseName(headers)),
    body: typeof body === 'string' ? body : undefined,
    signal,
  };
}

/** The first use of `Headers` loads Node's own copy of undici, which plain headers can do without. */
function byLowerCaseName(headers: RequestInit['headers'] = {}): Record<string, string> {
  const pairs = Symbol.iterator in headers ? [...new Headers(headers)] : Object.entries(headers);
  return Object.fromEntries(pairs.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

export function isLoopback(url: URL): boolean {
  return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1?\]|0\.0\.0\.0)$/.test(url.hostname);
}

export function basicLogin({ username, password }: URL): string {
  return `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`;
}

/** Node heeds NODE_EXTRA_CA_CERTS only as it starts, so not from `.env` or from the library's `env`. */
async function extraTrust({ NODE_EXTRA_CA_CERTS: file }: Environment): Promise<SecureContext | undefined> {
  // Node goes on without a file that it cannot read.
  const certificates = file && (await readFile(file).catch(() => undefined));
  if (!certificates) return undefined;
  const secureContext: SecureContext = (await import('node:tls')).createSecureContext();
  // The option `ca` would replace the usual authorities.
  (secureContext.context as { addCACert(pem: Buffer): void }).addCACert(certificates);
  return secureContext;
}

/** All are given, since undici would read a missing one from the process. */
function proxies(env: Environment): EnvHttpProxyAgent.Options {
  const read = (name: string): string => (env[name.toLowerCase()] || env[name] || '').trim();
  const address = (name: string): string => read(name).replace(/^(?!\w+:\/\/|$)/, 'http://');
  return {
    httpProxy: address('HTTP_PROXY'),
    httpsProxy: address('HTTPS_PROXY'),
    noProxy: read('NO_PROXY'),
    // Proxies commonly refuse a tunnel to any port but 443.
    proxyTunnel: false,
  };
}
