import {
  Client,
  CLIENT_CAPABILITIES_META_KEY,
  MissingRequiredClientCapabilityError,
  ProtocolError,
  ProtocolErrorCode,
  type Root,
  type Transport,
} from '@modelcontextprotocol/client';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { InfrastructureError, InputError, messageOf, ServerError } from '../base/errors.js';
import type { JsonObject } from '../base/json.js';
import { VERSION } from '../base/version.js';
import { serverCalled, type ServerConfig } from '../config/servers.js';
import type { ServerContext } from './context.js';
import { limitText, unlessAborted } from '../base/deadline.js';
import { fillForm, inputFor } from './client-requests.js';
import { negotiation, offersModern, type Era } from './era.js';
import type { PathMap } from './paths.js';
import type { ServerProcess } from './server-process.js';
import type { FormAnswer } from './types.js';

/** The server is alive and said no. */
export class Refusal extends Error {}

export interface RequestOptions {
  /** For messages: `a call of "search"`. */
  what: string;
  /** The config key that bounds the wait, or a wait of our own. */
  limit: 'startup_timeout_ms' | 'tool_timeout_ms' | number;
  signal: AbortSignal;
  headers?: Record<string, string> | undefined;
}

// We keep time ourselves, since the SDK's timeout has a code that a server may send too.
const NEVER = 2 ** 31 - 1;
const SHOWN_CHARS = 2000;
const ROOTS_ROUNDS = 8;
const ROOTS_PAUSE_MS = 5;
const PING_MS = 1000;
const MOST_INPUT_ROUNDS = 10;
const POLL_MS = 250;
const ANY_RESULT = z.looseObject({});
const WITHOUT_FORMS = { roots: {} };
const WITH_FORMS = { roots: {}, elicitation: { form: {} } };

/** One connection to one server. Every wait ends in an answer, a Refusal, or an error that says whose fault it was. */
export class Session {
  transportName: 'stdio' | 'http' | 'sse' = 'stdio';
  process: ServerProcess | undefined;
  roots: Root[] = [];
  /** The first lines on its standard output that were not messages. */
  readonly noise: string[] = [];
  /** Requests of the server's that we refused, by method. */
  readonly refused = new Set<string>();
  listsChanged = false;
  /** The server was sent `server/discover` without its era being known. */
  wasProbed = false;
  /** It has named the newest revision, whichever was agreed on. */
  offersModern = false;
  private sdk: Client | undefined;
  private loss: string | Error | undefined;
  private rootsTaken: Promise<void> | undefined;
  private readonly waits = new Set<() => void>();
  private readonly cleanups: (() => Promise<void>)[] = [];
  private closing: Promise<void> | undefined;

  constructor(
    readonly server: ServerConfig,
    readonly paths: PathMap,
    readonly context: ServerContext,
    /** Undefined to find out. */
    readonly wantedEra: Era | undefined,
    private readonly answers: readonly FormAnswer[] | undefined,
  ) {}

  get client(): Client {
    if (!this.sdk) throw new Error('The session has no transport yet.');
    return this.sdk;
  }

  get era(): Era {
    return this.client.getProtocolEra() ?? 'legacy';
  }

  /** Whether arguments marked with `x-mcp-header` are repeated as headers. */
  get mirrorsArguments(): boolean {
    return this.era === 'modern' && this.transportName === 'http';
  }

  get isLost(): boolean {
    return this.loss !== undefined;
  }

  /** A server's text as a model or a report may see it. */
  readonly clean = (text: string): string => this.context.redact(this.paths.toModel(text));

  /** May be tried again with another transport. It is not bounded in time: call it within `wait`. */
  async handshake(transport: Transport): Promise<void> {
    const era = this.transportName === 'sse' ? 'legacy' : this.wantedEra;
    this.wasProbed ||= era === undefined;
    const client = new Client(
      { name: 'mcpbr', version: VERSION },
      {
        ...negotiation(this.server, era),
        // Servers list other tools to a client that takes forms, so only a task with answers says that we do.
        capabilities: this.answers ? WITH_FORMS : WITHOUT_FORMS,
        // Results are checked in output-schema.ts; the SDK's own validator is slow to build.
        jsonSchemaValidator: {
          getValidator: () => () => ({ valid: false, data: undefined, errorMessage: 'Not checked.' }),
        },
      },
    );
    client.fallbackRequestHandler = ({ method, params = {} }) => Promise.resolve(this.answer(method, params));
    client.fallbackNotificationHandler = ({ method, params }) => {
      if (method.endsWith('/list_changed')) this.listsChanged = true;
      if (method === 'notifications/message')
        this.context.log.debug(
          `[${this.server.name}] ${this.context.redact(JSON.stringify(params?.data ?? null))}`,
        );
      return Promise.resolve();
    };
    const observe = transport.onmessage;
    transport.onmessage = (message) => {
      observe?.(message);
      this.offersModern ||= offersModern(message);
      // The protocol has a client read a result with no type as complete, where the SDK refuses it.
      if ('result' in message && this.era === 'modern')
        Object.assign(message.result, { resultType: 'complete', ...message.result });
      if ('error' in message) message.error.message = withCode(message.error);
    };
    this.sdk = client;
    await client.connect(transport, { timeout: NEVER });
  }

  /** Settles once the server has had time to act on its roots, if it asked for them. */
  async ready(): Promise<void> {
    await this.rootsTaken;
  }

  async request(method: string, params: JsonObject, options: RequestOptions): Promise<JsonObject> {
    const isCall = options.limit === 'tool_timeout_ms';
    if (isCall) await this.ready();
    // So that the SDK hands over a result that it would refuse, for us to read what we can of it.
    if (this.era === 'modern') this.client.acceptResultType(method, 'complete');
    return this.wait(options, async (signal, extend) => {
      const { headers } = options;
      const how = {
        signal,
        headers,
        timeout: NEVER,
        allowInputRequired: true,
        ...(isCall && { onprogress: extend }),
      };
      const send = (more: JsonObject): Promise<JsonObject> =>
        this.client.request({ method, params: { ...params, ...more } }, ANY_RESULT, how);
      let declared = {};
      let result = await send({}).catch((error: unknown) => {
        const needsForms =
          error instanceof MissingRequiredClientCapabilityError && error.requiredCapabilities.elicitation;
        if (!needsForms || this.answers) throw error;
        // It cannot go on without asking, so let it ask and be declined.
        return send((declared = { _meta: { [CLIENT_CAPABILITIES_META_KEY]: WITH_FORMS } }));
      });
      for (let round = 0; ; round++) {
        const input = inputFor(result, (asked, details) => this.answer(asked, details));
        if (!input) return result;
        if (round === MOST_INPUT_ROUNDS)
          throw new Error(`The server still asked for input after ${round} rounds.`);
        if (!input.inputResponses) await sleep(POLL_MS, undefined, { signal });
        result = await send({ ...declared, ...input });
      }
    });
  }

  /** Runs `work` until it ends, the time is up, the server is lost or the caller's signal fires. */
  async wait<T>(
    { what, limit, signal }: RequestOptions,
    work: (signal: AbortSignal, extend: () => void) => Promise<T>,
  ): Promise<T> {
    const ms = typeof limit === 'number' ? limit : this.server[limit];
    const stop = new AbortController();
    const silent = (): void => {
      const key = typeof limit === 'number' ? '' : ` (${limit})`;
      stop.abort(this.failure(`did not answer ${what} within ${limitText(ms)}${key}`));
    };
    const interrupted = (): void => {
      const { loss } = this;
      if (signal.aborted) stop.abort(signal.reason);
      else if (loss !== undefined)
        stop.abort(typeof loss === 'string' ? this.failure(`${loss} during ${what}`) : loss);
    };
    const timer = setTimeout(silent, ms);
    // One signal may serve any number of calls at once.
    setMaxListeners(0, signal);
    signal.addEventListener('abort', interrupted);
    this.waits.add(interrupted);
    try {
      interrupted();
      stop.signal.throwIfAborted();
      return await unlessAborted(
        work(stop.signal, () => timer.refresh()),
        stop.signal,
      );
    } catch (error) {
      stop.signal.throwIfAborted();
      if ([InputError, InfrastructureError, ServerError].some((kind) => error instanceof kind)) throw error;
      throw new Refusal(refusalText(error));
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', interrupted);
      this.waits.delete(interrupted);
    }
  }

  /** Ends every wait, now and later. A text completes "The server ...". */
  lose(cause: string | Error): void {
    this.loss ??= cause;
    this.waits.forEach((interrupt) => interrupt());
  }

  failure(what: string): ServerError {
    const tail = (text: string): string => this.clean(text).trim().slice(-SHOWN_CHARS);
    const output = tail(this.process?.lastOutput ?? '');
    const noise = tail(this.noise.join('\n'));
    const stream = this.transportName === 'stdio' ? 'stderr' : 'output';
    return new ServerError(
      `The ${serverCalled(this.server.name)} ${this.clean(what)}.` +
        (output && ` Its ${stream} ends:\n${output}`) +
        (noise && `\nIts stdout began:\n${noise}`),
    );
  }

  /** Registers what `close` must undo. After `close`, it is undone at once. */
  async onClose(cleanup: () => Promise<void>): Promise<void> {
    if (this.closing) await cleanup();
    else this.cleanups.push(cleanup);
  }

  close(): Promise<void> {
    return (this.closing ??= Promise.resolve().then(async () => {
      this.lose(
        new InfrastructureError(`The connection to the ${serverCalled(this.server.name)} has been closed.`),
      );
      for (const cleanup of this.cleanups.reverse()) await cleanup().catch(() => undefined);
    }));
  }

  private answer(method: string, params: JsonObject): JsonObject {
    const { log } = this.context;
    const server = `The ${serverCalled(this.server.name)}`;
    if (method === 'roots/list') {
      if (this.era === 'legacy') this.rootsTaken ??= this.letRootsSettle();
      return { roots: this.roots };
    }
    if (method === 'elicitation/create') {
      if (!this.answers)
        log.notice(
          `${server} asked the user a question, which was declined. A task gives answers under \`elicitation\`.`,
        );
      return fillForm(this.answers ?? [], params);
    }
    this.refused.add(method);
    log.notice(`${server} asked for ${method}, which mcpbr does not offer, and was refused.`);
    throw new ProtocolError(ProtocolErrorCode.MethodNotFound, `This client does not support ${method}.`);
  }

  /**
   * The protocol does not say when a server has acted on its roots, and the reference file server checks them
   * on disk first. So calls are held back for some turns of the server's own event loop.
   */
  private async letRootsSettle(): Promise<void> {
    const options = { what: 'a ping', limit: PING_MS, signal: new AbortController().signal };
    for (let round = 0; round < ROOTS_ROUNDS + 2 * this.roots.length; round++) {
      await sleep(ROOTS_PAUSE_MS);
      const answered = await this.request('ping', {}, options).catch(
        (error: unknown) => error instanceof Refusal,
      );
      if (!answered) return;
    }
  }
}

/** Models read this, so recorded runs hold its wording. It is taken as sent, since the SDK changes some codes. */
function withCode({ code, message }: { code: number; message: string }): string {
  const prefix = `MCP error ${code}: `;
  return message.startsWith(prefix) ? message : prefix + message;
}

function refusalText(error: unknown): string {
  const data = error instanceof ProtocolError && error.data ? ` ${JSON.stringify(error.data)}` : '';
  return messageOf(error) + data;
}
