import { hash } from 'node:crypto';
import { InputError } from '../base/errors.js';
import { gunzipIfPacked } from '../base/files.js';
import { readCached, writeCached } from './cache.js';
import { download, hubEndpoint, RefusedError, shownUrl, type Network } from './http.js';
import { chooseFiles, fetchIndex, type HubIndex, type RemoteFile } from './hub.js';
import type { Part } from './layout.js';
import { rowsFromBytes, type Row, type RowOptions } from './rows.js';

type Options = Network & Part & RowOptions & { revision?: string | undefined };

export function urlRows(url: string, options: Options): Promise<Row[]> {
  return fileRows({ url, name: shownUrl(url) }, options);
}

/** The first download fixes the commit; later runs use the cache and ask the Hub nothing. */
export async function hubRows(id: string, options: Options): Promise<Row[]> {
  const { revision = 'main', env, log } = options;
  const key = [hubEndpoint(env), id, revision];
  const cached = await readCached(key, options);
  const index = cached
    ? (JSON.parse(cached.toString()) as HubIndex)
    : await fetchIndex(id, revision, options);
  const files = chooseFiles(id, index, options, hubEndpoint(env));
  if (index.commit !== revision) {
    log.notice(
      `${id} is read at commit ${index.commit}, as first downloaded. Set dataset_revision to keep to it on every machine.`,
    );
  }
  const parts: Row[][] = [];
  try {
    for (const file of files) parts.push(await fileRows(file, options));
  } catch (error) {
    if (!(error instanceof RefusedError) || ![401, 403].includes(error.status)) throw error;
    throw new InputError(
      `The Hub refused the files of ${id} (HTTP ${error.status}). Accept its terms there, and set HF_TOKEN to a token that may read it.`,
    );
  }
  if (!cached) await writeCached(key, Buffer.from(JSON.stringify(index)), options);
  return parts.flat();
}

/** A download is cached only once it has been read as rows of the kind asked for. */
async function fileRows(file: RemoteFile, options: Options): Promise<Row[]> {
  const key = [file.url, options.revision];
  const cached = await readCached(key, options);
  if (!cached) options.log.info(`Downloading ${file.name}`);
  const bytes = cached ?? (await download(file.url, options, (body) => verify(body, file))).bytes;
  const rows = await rowsFromBytes(gunzipIfPacked(bytes, file.name), file.name, options);
  const [first] = rows;
  const expected = first && (options.columns?.some((column) => Object.hasOwn(first.value, column)) ?? true);
  if (!cached && expected) await writeCached(key, bytes, options);
  return rows;
}

function verify(bytes: Buffer, { size, sha256: digest }: RemoteFile): void {
  if (size && bytes.length !== size) throw new Error(`${bytes.length} of ${size} bytes came`);
  if (digest?.length === 64 && hash('sha256', bytes) !== digest)
    throw new Error('its SHA-256 is not the listed one');
}
