import { variableReader, type Environment } from '../base/environment.js';
import { CLAUDE_ALIASES, type Host, type Place } from './hosts.js';
import { wayProblem, WAYS, type Way } from './sign-in/ways.js';
import type { ModelSettings } from './types.js';

/** One model at one address, with the key for it. */
export interface Endpoint {
  host: Host;
  model: string;
  url: string;
  /** The address's query, which goes with every request. */
  query: Record<string, string>;
  place: Place;
  /** At the provider's own address, rather than a gateway or another server. */
  atHome: boolean;
  /** Who answers, for messages: "OpenAI", or "The model server at http://localhost:8080". */
  who: string;
  key: string | undefined;
  keyVariable: string;
  /** How to sign in, where there is no key. */
  way: Way | undefined;
  /** Why no request could succeed. */
  problem: string | undefined;
}

export function resolveEndpoint(host: Host, settings: ModelSettings, env: Environment): Endpoint {
  const read = variableReader(env);
  const keyVariable = settings.api_key_env ?? host.keyVariables.find(read) ?? host.keyVariables[0];
  const place = typeof host.baseUrl === 'string' ? { url: host.baseUrl } : host.baseUrl(read);
  const [given = '', search] = (settings.base_url || read(host.baseUrlVariable) || place.url).split(
    /\?(.*)/s,
  );
  const query = Object.fromEntries(new URLSearchParams(search));
  const version = host.name === 'azure' && !given.includes('/openai/v1') && read('OPENAI_API_VERSION');
  if (version) query['api-version'] ??= version;
  const url = apiRoot(host, given, /^\d/.test(query['api-version'] ?? ''));
  const address = URL.canParse(url) ? new URL(url) : undefined;
  const atHome =
    host.name === 'azure' || (URL.canParse(place.url) && address?.origin === new URL(place.url).origin);
  const key = read(keyVariable);
  const named = settings.api_key_env !== undefined;
  const way = key || named ? undefined : WAYS[host.name]?.find(({ variables }) => read(variables[0]));
  const endpoint = {
    host,
    model: host.aliases?.get(settings.model) ?? settings.model,
    url,
    query,
    place,
    way,
    atHome,
    who: atHome ? host.label : `The model server at ${address?.origin ?? url}`,
    key,
    keyVariable,
  };
  const problem =
    place.problem ??
    (given
      ? undefined
      : `${host.label} needs your resource's address. Set base_url or ${host.baseUrlVariable}.`) ??
    addressProblem(address, settings.base_url ? 'base_url' : host.baseUrlVariable) ??
    modelProblem(endpoint) ??
    (way ? wayProblem(way, read) : keyProblem(endpoint, named));
  return { ...endpoint, problem };
}

/** People paste the whole address of the call, or leave out the version; the SDKs want exactly the root. */
function apiRoot(host: Host, given: string, datedVersion: boolean): string {
  const root = given.replace(/(?<!\/)\/+$/, '');
  if (host.name === 'vertex') return root;
  if (host.api === 'anthropic') return root.replace(/\/v1(?:\/messages)?$/, '');
  if (host.name === 'ollama' && /^https?:\/\/[^/]+$/i.test(root)) return `${root}/v1`;
  const api = root.replace(/\/(?:chat\/completions|responses)$/, '');
  if (host.name !== 'azure' || /\/(?:v1|deployments\/[^/]+)$/.test(api)) return api;
  return `${api.replace(/\/openai$/, '')}/openai${datedVersion ? '' : '/v1'}`;
}

function addressProblem(address: URL | undefined, source: string): string | undefined {
  if (!address || !['http:', 'https:'].includes(address.protocol)) {
    return `${source} is not an address. Write it as https://host/path or http://host:port/path.`;
  }
  if (address.username || address.password) {
    return `${source} holds a user name or password. Remove it, and name the key's variable in api_key_env.`;
  }
  return undefined;
}

function modelProblem({ host, model, atHome }: Omit<Endpoint, 'problem'>): string | undefined {
  if (atHome && host.name === 'anthropic' && model.includes('/'))
    return `"${model}" is no Anthropic model. If it is OpenRouter's name, write openrouter:${model}.`;
  return atHome && CLAUDE_ALIASES.has(model)
    ? `"${model}" names an Anthropic model, but the provider is ${host.name}. Set model to one of ${host.label}'s.`
    : undefined;
}

function keyProblem(endpoint: Omit<Endpoint, 'problem'>, named: boolean): string | undefined {
  const { host, key, keyVariable, atHome, model } = endpoint;
  if (key !== undefined) {
    return /[^ -~]/.test(key)
      ? `${keyVariable} holds a line break or a character that no key has. Copy the key again.`
      : undefined;
  }
  const needed = named || host.needsKey === 'always' || (host.needsKey === 'at-home' && atHome);
  const others = named ? [] : (WAYS[host.name] ?? []).map(({ variables }) => variables[0]);
  return needed
    ? `${keyVariable} is not set, and ${model} needs it. Set it in the environment or in .env; ` +
        'in a workflow, pass it from a repository secret.' +
        (others.length > 0 ? ` Or sign in through ${others.join(' or ')}.` : '')
    : undefined;
}
