// A plugin in the shape that the Python mcpbr's guide gives. Tests compile it, so it imports only types from the source.
import { readFileSync } from 'node:fs';
import type {
  BenchmarkProtocol,
  BenchmarkTask,
  ChatResponse,
  DockerEnvironmentManager,
  ModelProvider,
  TaskEnvironment,
} from '../../src/index.js';

export interface Script {
  id: string;
  instance_id?: string;
  problem_statement?: string;
  draft: string;
  prints?: string;
  commit?: string;
  difficulty?: string;
  category?: string;
}

const encoded = (text: string) => Buffer.from(text).toString('base64');

/** The agent mends a shell script, and replies with it. */
export class ScriptRepair implements BenchmarkProtocol<Script> {
  name = 'script-repair';

  constructor(public dataset = 'scripts.json') {}

  loadTasks(sampleSize?: number): Script[] {
    const rows: Script[] = JSON.parse(readFileSync(this.dataset, 'utf8'));
    return rows.slice(0, sampleSize).map((row) => ({
      ...row,
      instance_id: `script_${row.id}`,
      problem_statement: `draft.sh should print ${row.prints}.`,
    }));
  }

  normalizeTask({ instance_id, problem_statement = '', category }: Script): BenchmarkTask {
    if (!instance_id) throw new Error('The row has no id.');
    return {
      task_id: instance_id,
      problem_statement,
      repo: 'scripts',
      commit: 'HEAD',
      metadata: { category },
    };
  }

  async createEnvironment(task: Script, dockerManager: DockerEnvironmentManager): Promise<TaskEnvironment> {
    const { instance_id = '', commit = 'HEAD' } = task;
    const env = await dockerManager.createEnvironment({ instance_id, repo: 'scripts', base_commit: commit });
    await env.execCommand(`base64 -d <<< ${encoded(task.draft)} > ${env.workdir}/draft.sh`, { timeout: 60 });
    return env;
  }

  async evaluate(env: TaskEnvironment, task: Script, solution: string) {
    if (!task.prints) return { resolved: false, error: 'The row does not say what to print.' };
    try {
      await env.execCommand(`base64 -d <<< ${encoded(solution)} > mended.sh`, 60);
      const [exit_code, stdout] = await env.execCommand('sh mended.sh');
      return { resolved: stdout.trim() === task.prints, exit_code, score: solution.length };
    } catch (error) {
      return { resolved: false, error: String(error) };
    }
  }

  getPrebuiltImage(): string | null {
    return null;
  }

  getPromptTemplate(): string {
    return 'Reply with the mended script alone.\n\n{problem_statement}';
  }
}

type Json = Record<string, unknown>;

/** The key's variable holds the address too, as "KEY URL", so that a test needs no other way in. */
abstract class Gateway {
  private readonly access: string[];

  constructor(
    readonly model: string,
    apiKey?: string,
  ) {
    if (!apiKey) throw new Error('Give the gateway a key.');
    this.access = apiKey.split(' ');
  }

  protected async post(path: string, body: Json) {
    const [key, url] = this.access;
    const response = await fetch(url + path, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}` },
      body: JSON.stringify({ model: this.model, ...body }),
    });
    const text = await response.text();
    if (response.ok) return JSON.parse(text);
    throw Object.assign(new Error('Refused'), {
      statusCode: response.status,
      body: text,
      headers: response.headers,
    });
  }
}

class ChatGateway extends Gateway implements ModelProvider {
  getToolFormat(): string {
    return 'openai';
  }

  async chat(messages: Json[], tools?: Json[], maxTokens = 4096): Promise<ChatResponse> {
    const { choices, usage } = await this.post('/chat/completions', {
      messages,
      tools,
      max_tokens: maxTokens,
    });
    const [{ message, finish_reason }] = choices;
    const tool_calls = message.tool_calls?.map((call: { id: string; function: Json }) => ({
      id: call.id,
      ...call.function,
    }));
    return {
      message: { role: 'assistant', content: message.content, tool_calls },
      finish_reason,
      input_tokens: usage.prompt_tokens,
      output_tokens: usage.completion_tokens,
    };
  }
}

class BlocksGateway extends Gateway implements ModelProvider {
  getToolFormat(): string {
    return 'anthropic';
  }

  async chat([system, ...messages]: Json[], tools?: Json[], maxTokens = 4096): Promise<ChatResponse> {
    const body = { system: system.content, messages, tools, max_tokens: maxTokens };
    const { content, usage } = await this.post('/v1/messages', body);
    const tool_calls = content
      .filter((block: Json) => block.type === 'tool_use')
      .map(({ id, name, input }: Json) => ({ id, name, arguments: JSON.stringify(input) }));
    return {
      message: { role: 'assistant', content: content[0].text, tool_calls },
      finish_reason: tool_calls.length > 0 ? 'tool_calls' : 'stop',
      input_tokens: usage.input_tokens,
      output_tokens: usage.output_tokens,
    };
  }
}

export const BENCHMARK_REGISTRY = { 'script-repair': ScriptRepair };
export const PROVIDER_REGISTRY = { 'chat-gateway': ChatGateway, 'blocks-gateway': BlocksGateway };
export const MODEL_PRICING = {
  'house-model': { model_id: 'house-model', input_price_per_mtok: 2, output_price_per_mtok: 6 },
};
