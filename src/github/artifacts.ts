import { hash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import type { RestEndpointMethodTypes } from '@octokit/rest';
import { range } from '../base/collections.js';
import { InputError, messageOf } from '../base/errors.js';
import { LIMITS, MIB } from '../base/limits.js';
import { PAGE_SIZE, pages, type GitHub } from './client.js';
import { unzip } from './unzip.js';

export type Artifact = RestEndpointMethodTypes['actions']['getArtifact']['response']['data'];

const MOST_PAGES = 30;
const DOWNLOAD_MS = 600_000;

/**
 * The repository's artifacts of one name, expired ones too, newest first and about a page at a time. GitHub promises
 * no order, so the first page shows at which end the newest are.
 */
export async function* artifactsNamed(github: GitHub, name: string): AsyncGenerator<Artifact[]> {
  const get = (page: number): Promise<{ total_count: number; artifacts: Artifact[] }> =>
    github.ask({ doing: 'look for the baseline', needs: 'actions: read' }, async (scope) => {
      const wanted = { ...scope, page, per_page: PAGE_SIZE, name };
      return (await github.rest.actions.listArtifactsForRepo(wanted)).data;
    });
  const { artifacts: first, total_count: total } = await get(1);
  const numbers = range(Math.max(1, Math.ceil(total / PAGE_SIZE))).map((at) => at + 1);
  if ((first[0]?.id ?? 0) < (first.at(-1)?.id ?? 0)) numbers.reverse();
  let batch: Artifact[] = [];
  for (const page of numbers.slice(0, MOST_PAGES)) {
    batch.push(...(page === 1 ? first : (await get(page)).artifacts));
    if (batch.length < PAGE_SIZE) continue;
    yield newestFirst(batch, name);
    batch = [];
  }
  yield newestFirst(batch, name);
}

/** One run's live artifacts, newest first. A job that was re-run may have left two of one name. */
export async function artifactsOfRun(github: GitHub, runId: number, name?: string): Promise<Artifact[]> {
  const listed = pages(MOST_PAGES, (paging) =>
    github.ask({ doing: "list the run's artifacts", needs: 'actions: read' }, async (scope) => {
      const wanted = { ...scope, ...paging, run_id: runId, ...(name && { name }) };
      return (await github.rest.actions.listWorkflowRunArtifacts(wanted)).data.artifacts;
    }),
  );
  const live: Artifact[] = [];
  for await (const artifact of listed) if (!artifact.expired) live.push(artifact);
  return newestFirst(live, name);
}

/** Replaces `folder` with the artifact's files, or with those that `only` wants. */
export async function downloadArtifact(
  github: GitHub,
  { id, name, size_in_bytes, digest }: Artifact,
  folder: string,
  only?: (path: string) => boolean,
): Promise<void> {
  const unusable = (why: string): InputError => new InputError(`Cannot use the artifact ${name}: ${why}.`);
  if (size_in_bytes > LIMITS.fileBytes) throw unusable(`it is over ${LIMITS.fileBytes / MIB} MiB`);
  const bytes = await github.ask(
    { doing: `download the artifact ${name}`, needs: 'actions: read', timeoutMs: DOWNLOAD_MS },
    async (scope) => {
      // Left to parse the body, Octokit turns a broken connection into an empty one.
      const request = { ...scope.request, parseSuccessResponseBody: false };
      const wanted = { ...scope, request, artifact_id: id, archive_format: 'zip' };
      const { data } = await github.rest.actions.downloadArtifact(wanted);
      return Buffer.from(await new Response(data as ReadableStream).arrayBuffer());
    },
  );
  const expected = /^sha256:([0-9a-f]{64})$/.exec(digest ?? '')?.[1];
  if (expected && expected !== hash('sha256', bytes)) {
    throw unusable('it is damaged (its digest differs)');
  }
  await rm(folder, { recursive: true, force: true });
  await unzip(bytes, folder, only).catch((error: unknown) => {
    throw unusable(messageOf(error));
  });
}

function newestFirst(artifacts: readonly Artifact[], name: string | undefined): Artifact[] {
  return artifacts
    .filter((artifact) => artifact.name === (name ?? artifact.name))
    .sort((a, b) => Date.parse(b.created_at ?? '') - Date.parse(a.created_at ?? '') || b.id - a.id);
}
