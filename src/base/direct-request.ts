// Node's own client, for requests that no proxy is set for. undici's parser is WebAssembly, and loading and compiling
// it takes about 50 MB and a quarter of a second.
import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { SecureContext } from 'node:tls';

const CONNECT_MS = 10_000;
/** Shorter than the usual five seconds of servers, so that we seldom write to a socket that one is closing. */
const IDLE_MS = 4000;
/** A router may forget a connection that is silent for minutes, as one is while a model thinks. */
const PROBE_MS = 60_000;

export interface Exchange {
  method: string;
  headers: Record<string, string>;
  body: string | undefined;
  signal: AbortSignal | null | undefined;
  /** 0 waits for ever. */
  silenceMs: number;
}

export type SendDirectly = (url: URL, exchange: Exchange) => Promise<IncomingMessage>;

/** Sends over connections that it keeps open, to addresses of one protocol. */
export async function directSender(protocol: string, secureContext?: SecureContext): Promise<SendDirectly> {
  const secure = protocol === 'https:';
  const transport = await (secure ? import('node:https') : import('node:http'));
  const agent: Agent = new transport.Agent({
    keepAlive: true,
    keepAliveMsecs: PROBE_MS,
    timeout: IDLE_MS,
    secureContext,
  });
  return (url, { method, headers, body, signal, silenceMs }) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const request = transport.request({
        protocol,
        hostname: url.hostname.replace(/^\[|\]$/g, ''),
        port: url.port,
        path: url.pathname + url.search,
        method,
        headers,
        agent,
      });
      let reply: IncomingMessage | undefined;
      // Once the reply has begun, it is its reader who must hear why it ended.
      const end = (reason: unknown): void => void (reply ?? request).destroy(reason as Error);
      const abort = (): void => end(signal?.reason);
      signal?.addEventListener('abort', abort);
      limitWaits(request, secure, silenceMs, end);
      request
        .on('response', (response) => resolve((reply = response)))
        .on('error', reject)
        .on('close', () => signal?.removeEventListener('abort', abort))
        .end(body);
    });
}

function limitWaits(
  request: ClientRequest,
  secure: boolean,
  silenceMs: number,
  end: (why: Error) => void,
): void {
  let connected = false;
  const onceConnected = (socket: Socket): void => {
    connected = true;
    socket.setTimeout(silenceMs);
  };
  request.on('socket', (socket) => {
    if (request.reusedSocket) return onceConnected(socket);
    socket
      .setTimeout(CONNECT_MS)
      .once(secure ? 'secureConnect' : 'connect', () =>
        onceConnected(socket.setNoDelay().setKeepAlive(true, PROBE_MS)),
      );
  });
  request.on('timeout', () =>
    end(
      new Error(
        connected ? `silent for ${silenceMs / 1000} s` : `no connection within ${CONNECT_MS / 1000} s`,
      ),
    ),
  );
}
