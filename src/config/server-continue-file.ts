// Continue's YAML: a header, and lists of servers, models, rules and more.
import { InputError } from '../base/errors.js';
import type { JsonObject } from '../base/json.js';
import type { Log } from '../base/log.js';

const SET_THE_MODEL =
  'Set provider: openai, with model and with its apiBase as base_url; or provider: ollama, with model.';

/** Its servers alone. Any other file stays as it is. */
export function fromContinueFile(file: JsonObject, where: string, log: Log): JsonObject {
  const { name, version, schema, mcpServers, ...others } = file;
  if (schema !== 'v1' || name === undefined || version === undefined) return file;
  if (mcpServers === undefined)
    throw new InputError(
      `${where} is Continue's, and lists no mcpServers. Its models are not read. ${SET_THE_MODEL}`,
    );
  const unread = Object.keys(others);
  if (unread.length > 0)
    log.notice(`${where} is Continue's. Only its servers are read, and not ${unread.join(', ')}.`);
  return { mcpServers };
}
