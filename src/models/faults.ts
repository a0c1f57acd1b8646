import { codeOf, ContextOverflowError, FatalError, InfrastructureError, messageOf } from '../base/errors.js';
import { clip } from '../base/text.js';
import { SignInError } from './sign-in/sign-in-error.js';
import type { ModelRequest } from './types.js';
import { BadReplyError, objectOf, stringOf, tokensIn, type Connection, type Feature } from './wire.js';

export interface Fault {
  /** `busy` slows every worker down; the others but `final` are retried by the one that met them. */
  kind: 'busy' | 'passing' | 'unreachable' | 'unparsed' | 'final';
  /** What to throw when no try is left. */
  error: Error;
  /** How long the provider asked us to wait. */
  retryAfterSeconds?: number | undefined;
  /** What the request might pass without. */
  objectsTo?: Feature | undefined;
}

const NO_CREDIT =
  /credit balance|insufficient[_ ](?:credits|balance|funds)|billing_(?:error|hard_limit|not_active)|usage limits?\b|spend(?:ing)?[_ ](?:limit|cap)|arrearage|quotaId":"[^"]{0,80}PerDay/i;
const NO_QUOTA = /insufficient_quota|exceeded your current quota/i;
const BAD_KEY =
  /api[_ -]key (?:not valid|expired)|(?:invalid|incorrect|valid)[_ ]api[_ ]key|API_KEY_INVALID/i;
const NO_MODEL =
  /model_not_found|invalid[_ ]model\b|not a valid model|unknown model|model identifier is invalid|on-demand throughput|model.{0,80}does not exist/i;
const TOO_MANY_TOOLS = /'tools'.{0,40}too long|too many (?:tools|functions)|at most \d+ (?:tools|function)/i;
const OVERFLOW =
  /prompt is too long|context[_ ]length[_ ]exceeded|maximum context length|exceeds? .{0,30}context[_ ](?:window|size|limit|length)|input token count.{0,40}exceeds|range of input length|too large for model|input is too long|reduce the length of the messages/i;
/** Limits on bytes, on one string, or on tokens a minute, which no wait would lift. */
const TOO_LARGE =
  /(?:request|payload|entity|body)[_ ](?:is |size )?too[_ ]large|payload size exceeds|string_above_max_length|too many total text bytes/i;
const TOKEN_RATE = /rate limit.{0,100}? ([\d,]+) input tokens per minute/i;
const OBJECTIONS: [Feature, RegExp][] = [
  [
    'reasoning',
    /invalid .?signature.? in .?thinking|encrypted[_ ]content|items are not persisted|thinking.{0,40}cannot be modified/i,
  ],
  ['block binding', /block_binding|anthropic.beta|beta flag/i],
  ['chat api', /v1\/responses/],
  ['temperature', /temperature/i],
  ['forced tool', /tool[_ ]choice/i],
  ['images', /image|\bvision|multi-?modal/i],
];

/** Says whose fault a failed request was, and whether to try again. */
export function diagnose(thrown: unknown, { endpoint, secrets }: Connection, request: ModelRequest): Fault {
  const { who, model, host, key, keyVariable, way } = endpoint;
  const credential = way ? `the sign-in through ${way.variables[0]}` : `the key in ${keyVariable}`;
  const { status, body, headers } = responseOf(thrown);
  const hidden = (text: string): string => clip(secrets.redact(text), 400);
  const fatal = (message: string): Fault => ({ kind: 'final', error: new FatalError(message) });
  if (thrown instanceof SignInError)
    return fatal(
      `Cannot sign in to ${host.label} (${hidden(thrown.message)}). Check ${way?.variables.join(' and ')}, and whom they trust.`,
    );
  if (status === undefined) return withoutResponse(thrown, who, hidden);

  const whole = clip(JSON.stringify(body ?? messageOf(thrown)), 10_000);
  const said = `(HTTP ${status}: ${hidden(explanationIn(body) || whole)})`;
  const retryAfterSeconds = retryAfter(headers, whole);
  // Gemini and Qwen word their per-minute limits as OpenAI words an empty account.
  const quotaRefills = host.name === 'qwen' || /RESOURCE_EXHAUSTED/.test(whole);

  if (
    status === 402 ||
    (status < 500 && (NO_CREDIT.test(whole) || (NO_QUOTA.test(whole) && !quotaRefills)))
  ) {
    return fatal(
      `${who} says that the account has no credit or quota left ${said}. Add credit or raise its limit.`,
    );
  }
  if (status === 401 || (status === 400 && BAD_KEY.test(whole))) {
    if (way) return fatal(`${who} refused ${credential} ${said}.`);
    return fatal(
      key
        ? `${who} refused the key in ${keyVariable} ${said}. Set it to a valid key.`
        : `${who} wants a key ${said}. Set ${keyVariable}.`,
    );
  }
  if (status !== 429 && OVERFLOW.test(whole)) {
    const error = new ContextOverflowError(
      `The conversation does not fit the context window of ${model} ${said}.`,
    );
    return { kind: 'final', error };
  }
  const tooLarge = new ContextOverflowError(`${who} refused the request as too large ${said}.`);
  if (status === 413 || TOO_LARGE.test(whole)) return { kind: 'final', error: tooLarge };
  // Cached tokens do not count towards this limit, so only waiting in vain shows that the size is the cause.
  if (status === 429 && tokensIn(request) > Number(TOKEN_RATE.exec(whole)?.[1]?.replaceAll(',', '')))
    return { kind: 'busy', error: tooLarge, retryAfterSeconds };
  if (status === 429 || status === 529 || status === 503) {
    const error = new InfrastructureError(
      `${who} is limiting requests or is overloaded ${said}. Lower max_concurrent, or try later.`,
    );
    return { kind: 'busy', error, retryAfterSeconds };
  }
  const objectsTo = OBJECTIONS.find(([, pattern]) => pattern.test(explanationIn(body)))?.[0];
  if (status === 408 || status === 409 || status === 424 || status >= 500) {
    const error = new InfrastructureError(`${who} failed on its side ${said}. Try again later.`);
    return {
      kind: 'passing',
      error,
      retryAfterSeconds,
      objectsTo: objectsTo === 'images' ? objectsTo : undefined,
    };
  }
  if (status < 400) {
    const target = hidden((headers instanceof Headers && headers.get('location')) || 'another address');
    return fatal(
      `${who} redirects to ${target}, and a key is not sent along. Set base_url to the final address.`,
    );
  }
  if (status === 404 || NO_MODEL.test(whole)) {
    const remedy =
      host.name === 'ollama' ? `Run "ollama pull ${model}", or check base_url` : 'Check model and base_url';
    return { ...fatal(`${who} does not serve the model "${model}" ${said}. ${remedy}.`), objectsTo };
  }
  if (status === 403 && !/moderation|flagged/i.test(whole)) {
    return fatal(`${who} denied access to ${model} ${said}. Check what ${credential} may use.`);
  }
  if (TOO_MANY_TOOLS.test(whole)) {
    return fatal(
      `${who} takes fewer tools than the agent was given ${said}. Have the server list fewer, or use another provider.`,
    );
  }
  return { kind: 'final', error: new InfrastructureError(`${who} refused the request ${said}.`), objectsTo };
}

/** An error can also arrive after a success status: in OpenRouter's body, or in the middle of a stream. */
function responseOf(thrown: unknown): { status: number | undefined; body: unknown; headers: unknown } {
  const { status, error, headers } = objectOf(thrown);
  const body = thrown instanceof BadReplyError ? thrown.body : error;
  if (typeof status === 'number') return { status, body, headers };
  const inner = objectOf(body).error;
  if (!inner) return { status: undefined, body, headers };
  const { code, type } = objectOf(inner);
  if (typeof code === 'number' && code >= 400 && code < 600) return { status: code, body, headers };
  const name = stringOf(code) + stringOf(type);
  return { status: /overloaded|rate_limit|quota/.test(name) ? 429 : 500, body, headers };
}

function explanationIn(body: unknown): string {
  const outer = objectOf(Array.isArray(body) ? body[0] : body);
  return (
    stringOf(objectOf(outer.error).message) ||
    stringOf(outer.error) ||
    stringOf(outer.message) ||
    stringOf(outer.Message) ||
    stringOf(outer.detail)
  );
}

function withoutResponse(thrown: unknown, who: string, hidden: (text: string) => string): Fault {
  if (thrown instanceof BadReplyError || thrown instanceof SyntaxError) {
    const sample = thrown instanceof BadReplyError ? JSON.stringify(thrown.body ?? '') : thrown.message;
    const error = new InfrastructureError(
      `${who} sent a reply with no message in it (${hidden(sample)}). If it keeps doing so, check base_url.`,
    );
    return { kind: 'passing', error };
  }
  let cause = thrown;
  for (let depth = 0; depth < 5 && cause instanceof Error && cause.cause; depth++) cause = cause.cause;
  const detail = hidden(messageOf(cause) || (codeOf(cause) ?? ''));
  const remedy = /CERT|VERIFY/.test(codeOf(cause) ?? '')
    ? "Name its authority's certificate in NODE_EXTRA_CA_CERTS"
    : /proxy/i.test(detail)
      ? 'Check HTTPS_PROXY and NO_PROXY'
      : 'Check that it is up, and base_url';
  return /ECONNREFUSED|ENOTFOUND|EPROTO|CERT|VERIFY|SSL/.test(codeOf(cause) ?? '') ||
    /^Proxy (?:response \(4|Auth)/.test(detail)
    ? {
        kind: 'unreachable',
        error: new InfrastructureError(`${who} cannot be reached (${detail}). ${remedy}.`),
      }
    : { kind: 'passing', error: new InfrastructureError(`${who} did not finish its reply (${detail}).`) };
}

function retryAfter(headers: unknown, body: string): number | undefined {
  const header = (name: string): string => (headers instanceof Headers && headers.get(name)) || '';
  return [
    parseFloat(header('retry-after-ms')) / 1000,
    Number(header('retry-after') || NaN),
    (Date.parse(header('retry-after')) - Date.now()) / 1000,
    Number(/"retryDelay":"([\d.]+)s"/.exec(body)?.[1]),
  ].find((seconds) => seconds >= 0);
}
