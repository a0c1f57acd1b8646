import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cacheDirectory } from '../base/environment.js';
import { messageOf } from '../base/errors.js';
import { writeFileWhole } from '../base/files.js';
import { fingerprint } from '../base/json.js';
import type { Network } from './http.js';

// An entry is the SHA-256 of its content and then the content, so a damaged one reads as a miss.
const DIGEST_LENGTH = 64;

export async function readCached(key: unknown, { env }: Network): Promise<Buffer | undefined> {
  const entry = await readFile(entryPath(key, env)).catch(() => undefined);
  const content = entry?.subarray(DIGEST_LENGTH);
  return content && entry?.toString('latin1', 0, DIGEST_LENGTH) === hash('sha256', content)
    ? content
    : undefined;
}

/** A cache that cannot be written costs a download next time, not this run. */
export async function writeCached(key: unknown, content: Buffer, { env, log }: Network): Promise<void> {
  await writeFileWhole(
    entryPath(key, env),
    Buffer.concat([Buffer.from(hash('sha256', content)), content]),
  ).catch((error) => log.warn(`The download is not cached. ${messageOf(error)}`));
}

function entryPath(key: unknown, env: Network['env']): string {
  return join(cacheDirectory(env), 'datasets', fingerprint(key));
}
