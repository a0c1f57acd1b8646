import type { JsonObject } from '../../base/json.js';
import { cutMiddle, listSome, plural } from '../../base/text.js';
import { DEFAULT_SERVER_NAME, type ServerSet } from '../../config/servers.js';
import { surfaceOf, type Attached, type Attachment } from '../../mcp/attach.js';
import { callTool } from '../../mcp/call.js';
import { textOf } from '../../mcp/content.js';
import { duration } from '../../base/figures.js';
import { findTool } from '../../mcp/find-tool.js';
import { lintTools } from '../../mcp/lint.js';
import { recommendReuse } from '../../mcp/reuse.js';
import { tryServers, type TryServersOptions } from '../../run/try-servers.js';
import { failedCheck, type Check, type Diagnosis } from './report.js';

const TRANSPORTS = { stdio: 'stdio', http: 'Streamable HTTP', sse: 'SSE' };
const SHOWN_CHARS = 4000;

const REMEDY =
  'Start it by hand to see why. It gets only the variables in its `env`, and starts in its `cwd`.';

export interface Call {
  tool: string;
  args: JsonObject;
}

/** Starts one arm's servers, and adds what is seen to the diagnosis. */
export async function checkServers(
  { key, servers }: ServerSet,
  options: TryServersOptions & { call?: Call | undefined },
  diagnosis: Diagnosis,
): Promise<void> {
  const { checks } = diagnosis;
  // What the log would warn of is among the checks.
  const quiet = { ...options, log: { ...options.log, warn: () => undefined, notice: () => undefined } };
  let attachment: Attachment;
  try {
    attachment = await tryServers(servers, quiet);
  } catch (error) {
    const failed = failedCheck('server', error);
    const started = servers.filter((server) => !server.setup_only);
    if (started.length <= 1) {
      const remedy = failed.fault === 'server' && started[0]?.command ? `\n${REMEDY}` : '';
      return void checks.push({
        ...failed,
        message: `${key === 'mcp' ? '' : `${key}: `}${failed.message}${remedy}`,
      });
    }
    // One that fails must not hide the others.
    const before = checks.length;
    for (const server of started) {
      const alone = servers.filter((other) => other === server || other.setup_only);
      await checkServers({ key, servers: alone }, { ...options, call: undefined }, diagnosis);
    }
    if (!checks.slice(before).some(({ status }) => status === 'fail')) checks.push(failed);
    return;
  }
  try {
    if (attachment.servers.length === 0)
      checks.push({ name: 'server', status: 'skip', message: 'With setup_only, none is started.' });
    for (const attached of attachment.servers) {
      const own = attached.session.server.name;
      const server = key === 'mcp' ? own : key;
      checks.push(...describeServer(attached, server), adviseOnReuse(attached, server));
      diagnosis.servers.push({ ...surfaceOf(attached), server });
      diagnosis.findings.push(
        ...lintTools(own, attached.catalog.tools).map((finding) => ({ ...finding, server })),
      );
    }
    if (options.call) checks.push(await checkCall(attachment, options.call, options.signal));
  } finally {
    await attachment.close();
  }
}

function subject(name: string): string {
  return name === DEFAULT_SERVER_NAME ? 'The server' : `"${name}"`;
}

/** What the handshake showed, and what was worked around. */
function describeServer({ session, catalog }: Attached, name: string): Check[] {
  const { name: program, version } = session.client.getServerVersion() ?? {};
  const offers = [
    plural(catalog.tools.length, 'tool'),
    ...(catalog.hasResources ? ['resources'] : []),
    ...(catalog.hasPrompts ? ['prompts'] : []),
    ...(session.client.getInstructions() ? ['instructions'] : []),
  ];
  const answered = `${subject(name)} ${program ? `(${program} ${version}) ` : ''}finished the handshake over ${TRANSPORTS[session.transportName]}`;
  const tools = listSome(
    catalog.tools.map((tool) => tool.name),
    40,
  );
  const warnings = [...catalog.problems];
  if (catalog.tools.length === 0)
    warnings.push('lists no tools, so an agent has nothing to call. Register them before it connects.');
  if (session.noise.length > 0) {
    warnings.push(
      `writes to stdout what is not an MCP message: ${JSON.stringify(session.noise[0])}. Some clients break on that; log to stderr.`,
    );
  }
  if (session.refused.size > 0)
    warnings.push(
      `asked for ${[...session.refused].join(', ')}, which mcpbr does not offer. It has to work without.`,
    );
  return [
    {
      name: 'server',
      status: 'ok',
      message: `${answered}: ${offers.join(', ')}. It speaks MCP ${session.client.getNegotiatedProtocolVersion()}.${tools && `\n${tools}`}`,
    },
    ...warnings.map((warning): Check => ({
      name: 'server',
      status: 'warn',
      message: `${subject(name)} ${warning}`,
    })),
  ];
}

function adviseOnReuse({ session: { server }, catalog, startMs }: Attached, name: string): Check {
  const { reuse, because } = recommendReuse(server, catalog.tools, startMs);
  const set = server.reuse === reuse ? 'as it is set' : `where it is now ${server.reuse}`;
  const message = `${subject(name)} starts in ${duration(startMs / 1000)}. Recommended is \`reuse: ${reuse}\`, ${set}: ${because}.`;
  return { name: 'reuse', status: 'ok', message };
}

async function checkCall(
  attachment: Attachment,
  { tool: name, args }: Call,
  signal: AbortSignal,
): Promise<Check> {
  try {
    const { session, tool } = findTool(attachment.servers, name);
    await session.ready();
    const start = performance.now();
    const output = await callTool(session, tool, args, signal);
    const said = cutMiddle(textOf(output), SHOWN_CHARS) || '(nothing)';
    return output.isError
      ? {
          name: 'call',
          status: 'fail',
          fault: 'server',
          message: `${name} returned an error. Check --arguments, or the tool:\n${said}`,
        }
      : {
          name: 'call',
          status: 'ok',
          message: `${name} answered in ${duration((performance.now() - start) / 1000)}:\n${said}`,
        };
  } catch (error) {
    return failedCheck('call', error);
  }
}
