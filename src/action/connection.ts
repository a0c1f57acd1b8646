import { context } from '@actions/github';
import { http } from '../base/http.js';
import type { Log } from '../base/log.js';
import { connect, type GitHub } from '../github/client.js';

export function connectAsWorkflow(log: Log): GitHub {
  const token = process.env.INPUT_GITHUB_TOKEN?.trim() ?? '';
  return connect({ ...context.repo, apiUrl: context.apiUrl, token, log, fetch: http(process.env).fetch });
}
