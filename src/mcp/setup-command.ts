import { posix } from 'node:path';
import { InfrastructureError } from '../base/errors.js';
import { fillPlaceholders } from '../base/text.js';
import { serverCalled, type ServerConfig } from '../config/servers.js';
import type { ServerContext } from './context.js';
import { limitText, settlesWithin, unlessAborted } from '../base/deadline.js';
import { launchOf, placeholderValues, variableFor, type Launch } from './launch.js';
import { sandboxOf } from './sandbox-launch.js';
import { startOnHost } from './server-process.js';
import type { ServerPlace } from './types.js';

export interface Setup {
  /** Ends what it left running in the background. */
  close: () => Promise<void>;
}

interface Outcome extends Setup {
  /** Undefined when it ran out of time. */
  how: string | undefined;
  output: string;
}

const SUCCESS = 'exited with code 0';
const PLAIN_WORD = /^[\w@%+=:,./-]*$/;
const KEPT_CHARS = 64_000;
const SHOWN_CHARS = 1000;
const DRAIN_MS = 100;

/** Runs a server's `setup_command` where the server runs. After a failure no attempt is fair, so none is scored. */
export async function runSetup(
  server: ServerConfig,
  place: ServerPlace,
  context: ServerContext,
): Promise<Setup> {
  const values = placeholderValues(server, place);
  // A task's id comes from a data set, and must not be read as shell code.
  const words = Object.entries(values).map(
    ([name, value]) => [name, PLAIN_WORD.test(value) ? value : `"$${variableFor(name)}"`] as const,
  );
  const script = fillPlaceholders(server.setup_command ?? '', Object.fromEntries(words));
  const launch = launchOf(server, values, context.env);
  const run = server.run_in === 'sandbox' ? inSandbox : onHost;
  const { how, output, close } = await run(server, script, launch, place);
  if (how === SUCCESS) return { close };
  const ending = how ?? `was stopped after ${limitText(server.setup_timeout_ms)} (setup_timeout_ms)`;
  const said = context.redact(output).replaceAll(place.hostDir, place.workdir).trim().slice(-SHOWN_CHARS);
  await close();
  throw new InfrastructureError(
    `The setup_command of the ${serverCalled(server.name)} ${ending}.${said && `\n${said}`}`,
  );
}

async function inSandbox(
  server: ServerConfig,
  script: string,
  launch: Launch,
  place: ServerPlace,
): Promise<Outcome> {
  const result = await sandboxOf(server, place).exec(script, {
    cwd: posix.resolve(place.workdir, launch.cwd),
    env: launch.env,
    timeoutMs: server.setup_timeout_ms,
    mergeOutput: true,
    signal: place.signal,
  });
  const how = result.timedOut ? undefined : `exited with code ${result.exitCode}`;
  return { how, output: result.stdout, close: () => Promise.resolve() };
}

async function onHost(
  server: ServerConfig,
  script: string,
  launch: Launch,
  place: ServerPlace,
): Promise<Outcome> {
  // Its input is a socket, which bash takes for a remote login and would read ~/.bashrc for.
  const program = await startOnHost(server.name, {
    ...launch,
    command: 'bash',
    args: ['--norc', '-c', script],
  });
  const close = (): Promise<void> => program.kill();
  program.endInput();
  let output = '';
  const drained = Promise.allSettled(
    [program.stdout, program.stderr].map(async (stream) => {
      for await (const chunk of stream) output = (output + Buffer.from(chunk).toString()).slice(-KEPT_CHARS);
    }),
  );
  let finished = false;
  try {
    finished = await unlessAborted(settlesWithin(program.exited, server.setup_timeout_ms), place.signal);
  } finally {
    if (!finished) await close();
  }
  const how = finished ? await program.exited : undefined;
  if (how !== SUCCESS) await settlesWithin(drained, DRAIN_MS);
  return { how, output, close };
}
