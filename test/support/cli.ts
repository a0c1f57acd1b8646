import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { root } from './needs.js';

/** The folder that holds the action.yml, package.json and dist/ under test. See fresh-build.ts. */
export function builtPackage() {
  const folder = inject('builtPackage');
  if (!folder) throw new Error('Unit tests have no build. Move this test to test/.');
  return folder;
}

export const cliPath = () => join(builtPackage(), 'dist/cli/index.js');

export const fixture = (...parts: string[]) => join(root, 'fixtures', ...parts);

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder holding `files`, removed after the test file. Objects are written as JSON, which is YAML too. */
export function folderWith(files: Record<string, unknown> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'test-mcpbr-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const plain = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), plain ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export const jsonl = (...rows: object[]) => rows.map((row) => JSON.stringify(row)).join('\n');

export const readJson = (...parts: string[]) => JSON.parse(readFileSync(join(...parts), 'utf8'));

/** None of this machine's keys or endpoints, and an engine address that leads nowhere unless a test gives one. */
export function cleanEnv(home: string, extra: Record<string, string> = {}) {
  return { PATH: process.env.PATH ?? '', HOME: home, DOCKER_HOST: `unix://${home}/no-engine.sock`, ...extra };
}

interface Options {
  cwd: string;
  env?: Record<string, string>;
  input?: string;
}

export function startMcpbr(args: string[], { cwd, env, input }: Options) {
  const child = spawn(process.execPath, [cliPath(), ...args], { cwd, env: cleanEnv(cwd, env) });
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdin.on('error', () => undefined).end(input);
  const done = new Promise<{ code: number | null; stdout: string; stderr: string; output: string }>(
    (resolve) => child.on('close', (code) => resolve({ code, stdout, stderr, output: stderr + stdout })),
  );
  return { child, done };
}

export const mcpbr = (args: string[], options: Options) => startMcpbr(args, options).done;
