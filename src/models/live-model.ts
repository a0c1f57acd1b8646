import type { Environment } from '../base/environment.js';
import { FatalError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { Secrets } from '../base/secrets.js';
import { resolveEndpoint } from './endpoint.js';
import type { Host } from './hosts.js';
import { loadPricing } from './prices.js';
import { withRetries } from './retry.js';
import { usableSettings } from './settings.js';
import { fetchWhole, postJson } from './transport.js';
import type { AssistantMessage, Model, ModelRequest, ModelSettings, Usage } from './types.js';
import { tokensIn, type Connection, type Send } from './wire.js';

/** `sender` stands in for the host's HTTP client. */
export async function createLiveModel(
  host: Host,
  given: ModelSettings,
  { env, log }: { env: Environment; log: Log },
  sender?: (connection: Connection) => Send,
): Promise<Model> {
  const endpoint = resolveEndpoint(host, given, env);
  const secrets = new Secrets();
  secrets.add(endpoint.key);
  secrets.addNamed(endpoint.query);
  const connection = {
    endpoint,
    settings: usableSettings(given, endpoint, log),
    log,
    secrets,
    fetch: fetchWhole(env),
    post: postJson(env),
  };
  let sending: Promise<ReturnType<typeof withRetries>> | undefined;

  return {
    provider: host.name,
    id: endpoint.model,
    price: await loadPricing(endpoint, given),
    whyUnusable: () => endpoint.problem,
    async complete(request, signal, onWait, onDiscard) {
      signal?.throwIfAborted();
      if (endpoint.problem) throw new FatalError(endpoint.problem);
      sending ??= Promise.resolve(sender?.(connection) ?? open(connection, env)).then((send) =>
        withRetries(send, connection),
      );
      const { message, stop, usage, seconds } = await (await sending)(request, signal, onWait, onDiscard);
      if (!usage) log.notice(`${endpoint.who} reports no token counts, so they are estimated from the text.`);
      return { message, stop, usage: usage ?? estimateUsage(request, message), seconds };
    },
  };
}

async function open(connection: Connection, env: Environment): Promise<Send> {
  const { way } = connection.endpoint;
  return way
    ? (await import('./sign-in/signed-in.js')).signedIn(way, connection, env, connect)
    : connect(connection);
}

async function connect(connection: Connection): Promise<Send> {
  return connection.endpoint.host.api === 'anthropic'
    ? (await import('./anthropic/client.js')).connectAnthropic(connection)
    : (await import('./openai/client.js')).connectOpenAi(connection);
}

/** A count of zero would make a paid request look free, and switch the budget off. */
function estimateUsage(request: ModelRequest, reply: AssistantMessage): Usage {
  return {
    input: tokensIn(request),
    output: tokensIn([reply.text, reply.toolCalls]),
    cache_read: 0,
    cache_write: 0,
  };
}
