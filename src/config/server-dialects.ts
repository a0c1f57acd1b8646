import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { readEnvFile } from '../base/env-file.js';
import { InputError } from '../base/errors.js';
import { readText, shownPath } from '../base/files.js';
import { parseWrittenJson } from '../base/json-text.js';
import { isObject, mapStrings, type JsonObject } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import { flag } from '../base/schema.js';
import { fromAgentFile } from './server-agent-file.js';
import { fromContinueFile } from './server-continue-file.js';
import { fromRegistryFile, type RegistryContext } from './server-registry.js';

interface Context extends RegistryContext {
  /** The folder of the config file. */
  directory: string;
}

/** `project` is what an editor would have open. */
type Source = Context & { project: string };

const EDITOR_FOLDER = /\/\.(vscode|cursor|gemini|roo|amazonq|claude|kiro\/settings)$/;
// What a client shows, or asks its user before a call. None of it changes the server.
const CLIENT_KEYS = new Set(
  'autoApprove alwaysAllow trust description dev gallery version icon source timeout watchPaths $schema'.split(
    ' ',
  ),
);
const TOOL_FILTERS = new Set(['disabledTools', 'includeTools', 'excludeTools', 'tools']);
const CLIENT_TOP_KEYS = new Set(['servers', 'inputs', 'globalShortcut', 'preferences']);
const SINGLE_KEYS = ['mcp_server', 'mcp_server_a', 'mcp_server_b'];

/**
 * One config file's raw keys, with servers as editors and desktop clients write them put into our own form.
 * Anything that is not understood stays, for validation to name with its line.
 */
export async function normalizeServers(raw: JsonObject, context: Context): Promise<JsonObject> {
  const here = { ...context, project: context.directory.replace(EDITOR_FOLDER, '') };
  const listed = byName(raw.mcpServers ?? raw.servers);
  if (isGiven(raw.mcpServers) && isGiven(raw.servers)) {
    throw new InputError('The config has both `mcpServers` and `servers`. Move them all under `mcpServers`.');
  }
  const result = Object.fromEntries(
    Object.entries(raw).filter(([key]) => !isGiven(listed) || !CLIENT_TOP_KEYS.has(key)),
  );
  if (typeof listed === 'string') result.mcpServers = await readServerFile(listed, here);
  else if (isObject(listed)) {
    const cwd = here.project === here.directory ? undefined : here.project;
    result.mcpServers = await normalizeAll(listed, here, () => cwd);
  } else if (isGiven(listed)) result.mcpServers = listed;
  for (const key of SINGLE_KEYS) {
    const server = raw[key];
    if (isObject(server)) result[key] = await normalizeOne(server, key, here);
  }
  return result;
}

/** A file in the format of another tool, in our keys. */
export function fromPublishedFile(file: JsonObject, where: string, context: RegistryContext): JsonObject {
  return fromContinueFile(fromAgentFile(fromRegistryFile(file, where, context), where), where, context.log);
}

async function readServerFile(written: string, here: Source): Promise<JsonObject> {
  const path = locateFile(written, 'mcpServers', here);
  const file = await parseWrittenJson(
    await readText(path, 'server list', LIMITS.configBytes),
    shownPath(path),
  );
  const listed = isObject(file)
    ? byName(serversIn(fromPublishedFile(file, shownPath(path), here)))
    : undefined;
  if (!isObject(listed)) {
    throw new InputError(`${shownPath(path)} lists no servers. Put them under "mcpServers" or "servers".`);
  }
  const folder = dirname(path);
  const project = folder.replace(EDITOR_FOLDER, '');
  // An editor starts servers in its project; a list that is only kept elsewhere leaves them in the config's folder.
  const namesFileThere = (word: unknown): boolean =>
    typeof word === 'string' &&
    existsSync(resolve(project, word)) &&
    !existsSync(resolve(here.directory, word));
  return normalizeAll(listed, { ...here, project }, ({ command, args }) =>
    project !== folder || [command, args].flat().some(namesFileThere) ? project : undefined,
  );
}

function serversIn(file: JsonObject): unknown {
  const nested = file.mcpServers ?? file.servers ?? (isObject(file.mcp) ? file.mcp.servers : undefined);
  const values = Object.values(file);
  const bare = values.length > 0 && values.every((item) => isObject(item) && (item.command ?? item.url));
  return nested ?? (bare ? file : undefined);
}

/** Some clients keep a list, in which a server carries its name or has none. */
function byName(listed: unknown): unknown {
  if (!Array.isArray(listed) || !listed.every(isObject)) return listed;
  const names = listed.map(({ name }) => name);
  const isOwn = (name: unknown, index: number): name is string =>
    typeof name === 'string' && names.indexOf(name) === index;
  return Object.fromEntries(
    listed.map((server, index) => [isOwn(server.name, index) ? server.name : `server${index + 1}`, server]),
  );
}

async function normalizeAll(
  listed: JsonObject,
  source: Source,
  defaultCwd: (server: JsonObject) => string | undefined,
): Promise<JsonObject> {
  const kept: [string, unknown][] = [];
  for (const [name, server] of Object.entries(listed)) {
    if (!isObject(server)) {
      kept.push([name, server]);
      continue;
    }
    const { disabled, enabled, ...rest } = server;
    if (flag().safeParse(disabled).data === true || flag().safeParse(enabled).data === false) {
      source.log.notice(`The server "${name}" is disabled in its config, so it is left out.`);
      continue;
    }
    const normal = await normalizeOne(rest, `mcpServers.${name}`, source);
    const cwd = normal.cwd ?? (normal.run_in === 'sandbox' ? undefined : defaultCwd(normal));
    kept.push([name, cwd === undefined ? normal : { ...normal, cwd }]);
  }
  return Object.fromEntries(kept);
}

async function normalizeOne(written: JsonObject, where: string, source: Source): Promise<JsonObject> {
  const { serverUrl, httpUrl, transport, transportType, envFile, ...rest } = flattened(written);
  const ours = Object.entries(rest).filter(([key, value]) => {
    if (TOOL_FILTERS.has(key) && !['[]', '["*"]'].includes(JSON.stringify(value))) {
      source.log.warn(`${where}.${key} is ignored: the agent gets every tool that the server lists.`);
    }
    return !CLIENT_KEYS.has(key) && !TOOL_FILTERS.has(key);
  });
  const server = Object.fromEntries(ours);
  const url = server.url ?? httpUrl ?? serverUrl;
  const type = server.type ?? transport ?? transportType ?? (isGiven(httpUrl) ? 'http' : undefined);
  if (isGiven(url)) server.url = url;
  if (isGiven(type)) server.type = typeof type === 'string' ? transportName(type) : type;
  const normal = mapStrings(server, (text) => editorVariables(text, where, source));
  if (!isGiven(envFile)) return normal;
  if (typeof envFile !== 'string') throw new InputError(`${where}.envFile: expected the path of one file.`);
  const path = locateFile(envFile, `${where}.envFile`, { ...source, directory: source.project });
  const variables = await readEnvFile(path, `envFile of ${where}`);
  const env = normal.env ?? {};
  return { ...normal, env: isObject(env) ? { ...variables, ...env } : env };
}

/** Some clients put the command or address one level down. */
function flattened(server: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(server).flatMap(([key, value]) =>
      ['transport', 'config'].includes(key) && isObject(value) ? Object.entries(value) : [[key, value]],
    ),
  );
}

function transportName(type: string): string {
  const plain = type.toLowerCase().replace(/[-_ ]/g, '');
  if (plain === 'streamablehttp') return 'http';
  if (plain === 'local') return 'stdio';
  return ['stdio', 'http', 'sse'].includes(plain) ? plain : type;
}

function editorVariables(text: string, where: string, { project, env }: Source): string {
  const known = new Map([
    ['workspaceFolder', project],
    ['workspaceRoot', project],
    ['workspaceFolderBasename', basename(project)],
    ['userHome', env.HOME ?? homedir()],
    ['pathSeparator', '/'],
    ['/', '/'],
  ]);
  return text.replace(/(?<!\$)\$\{([^${}]*)\}/g, (whole, name: string) => {
    if (name.startsWith('input:') && !name.startsWith('input:-')) {
      const variable = name.slice('input:'.length).replace(/\W/g, '_').toUpperCase();
      throw new InputError(
        `${where}: ${whole} makes an editor ask for a value, and here there is nobody to ask. ` +
          `Write \${env:${variable}} in its place, and set that variable.`,
      );
    }
    return /^env:\w/.test(name) ? `\${${name.slice('env:'.length)}}` : (known.get(name) ?? whole);
  });
}

/** These files are read before the config's variables are expanded, so their paths are expanded here. */
function locateFile(written: string, where: string, source: Source): string {
  const path = editorVariables(written.replace(/^~(?=\/)/, '${userHome}'), where, source).replace(
    /\$\{(\w+)(?::-([^${}]*))?\}/g,
    (whole, name: string, fallback?: string) =>
      (Object.hasOwn(source.env, name) ? source.env[name] : undefined) || (fallback ?? whole),
  );
  return resolve(source.directory, path);
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}
