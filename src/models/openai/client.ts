import { servesOpenAi } from '../hosts.js';
import { isOpenAiReasoner } from '../settings.js';
import type { Endpoint } from '../endpoint.js';
import type { Connection, Send } from '../wire.js';
import { readCompletion } from './chat-reply.js';
import { chatRequest } from './chat-request.js';
import { cutPromptDetector } from './cut-prompt.js';
import { readResponse, responsesRequest } from './responses.js';

/** OpenAI's SDK gives the requests' types. It is not used to send them, which would only add CPU time. */
function poster({
  endpoint: { url, key, query, host },
  post,
  pass,
}: Connection): (path: string) => (body: object, signal: AbortSignal) => Promise<unknown> {
  const token = pass?.token ?? (host.name === 'azure' ? undefined : key);
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    // Azure's dated APIs take a bearer for a sign-in's token, and a key only in a header of its own.
    ...(key && (host.name === 'azure' || 'api-version' in query) && { 'api-key': key }),
  };
  return (path) => {
    const address = new URL(path.startsWith('/') ? url.replace(/\/$/, '') + path : path);
    for (const [name, value] of Object.entries(query)) address.searchParams.set(name, value);
    return (body, signal) => post(address, headers, body, signal);
  };
}

export function connectOpenAi(connection: Connection): Send {
  const { endpoint, settings, log } = connection;
  const reasonsAtOpenAi = servesOpenAi(endpoint.host) && endpoint.atHome && isOpenAiReasoner(endpoint.model);
  const api = settings.api ?? (reasonsAtOpenAi ? 'responses' : 'chat');
  if (api === 'responses' && settings.max_tokens_field) {
    log.notice(`max_tokens_field is ignored for ${endpoint.model}: it applies to Chat Completions only.`);
  }

  const paths = pathsAt(endpoint);
  const postTo = poster(connection);
  const [postChat, postResponses] = [postTo(paths.chat), postTo(paths.responses)];
  const wasCut = endpoint.host.name === 'ollama' ? cutPromptDetector() : undefined;

  return async (request, without, signal) => {
    if (api === 'responses' || without.has('chat api')) {
      const body = responsesRequest(request, without, connection);
      return readResponse(await postResponses({ ...body, ...paths.deployment }, signal), request);
    }
    const body = chatRequest(request, without, connection);
    const reply = readCompletion(await postChat(body, signal), request);
    if (wasCut?.(request, reply)) {
      log.warn(
        `Ollama cut a prompt to fit its context for ${endpoint.model}, so the model did not see all of it and scores will be too low. Start Ollama with a higher OLLAMA_CONTEXT_LENGTH.`,
      );
    }
    return reply;
  };
}

/** Azure's dated APIs name the deployment in the path for Chat Completions, and in the body for Responses. */
function pathsAt({ host, url, model }: Endpoint): {
  chat: string;
  responses: string;
  deployment?: { model: string };
} {
  const [, root, name] = /^(.*\/openai)\/deployments\/([^/]+)$/.exec(url) ?? [];
  if (name) return { chat: '/chat/completions', responses: `${root}/responses`, deployment: { model: name } };
  const dated = host.name === 'azure' && url.endsWith('/openai');
  return {
    chat: `${dated ? `/deployments/${encodeURIComponent(model)}` : ''}/chat/completions`,
    responses: '/responses',
  };
}
