import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { evaluate, loadConfig } from '../src/library.js';
import { FACTS, ONE_WRONG, startModel } from './action/project.js';
import { cleanEnv, fixture, folderWith, mcpbr, readJson } from './support/cli.js';
import { git } from './support/git-origin.js';
import { lacksBubblewrap } from './support/needs.js';

const SERVER = readFileSync(fixture('action/server.mjs'));
const BUILD = 'mkdir -p dist && cp server.mjs facts.json dist/';
const task = (key: string, answer = FACTS[key]) => ({
  id: key,
  question: `Look up <${key}>`,
  answer,
  calls: [{ tool: 'lookup', arguments: { key } }],
});

function repositoryWith(files: Record<string, unknown>) {
  const root = folderWith({ '.gitignore': 'dist\n', ...files });
  git(root, 'init', '-q', '-b', 'main');
  git(root, 'add', '.');
  git(root, 'commit', '-qm', 'First');
  return root;
}

const write = (folder: string, name: string, value: unknown) =>
  writeFileSync(join(folder, name), JSON.stringify(value));

/** Every file, git's own included. */
const snapshot = (root: string) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [parentPath, name, readFileSync(join(parentPath, name), 'base64')]);

async function against(root: string, config: object, ref = 'main', variables = {}, baseline?: string) {
  write(root, 'mcpbr.yaml', {
    mcp_server: { command: 'node', args: ['server.mjs'] },
    agent_harness: 'gold',
    tasks: [task('peru')],
    ...config,
  });
  const env = cleanEnv(folderWith(), variables);
  const loaded = await loadConfig(join(root, 'mcpbr.yaml'), { env });
  return evaluate(loaded, { against: ref, baseline, outputDir: folderWith(), env });
}

describe.concurrent('run --against', () => {
  it("gates a monorepo package's uncommitted change, touches nothing, and pays once", async (test) => {
    const model = await startModel(test);
    const root = repositoryWith({ 'packages/geo/server.mjs': SERVER, 'packages/geo/facts.json': FACTS });
    const [cwd, home] = [join(root, 'packages/geo'), folderWith()];
    const config = {
      ...model.config,
      // An absolute path into the working tree, which must not be what the other commit runs.
      mcp_server: { command: 'node', args: [join(cwd, 'dist/server.mjs')] },
      build_command: `${BUILD} && echo built >> ${home}/builds`,
      tasks: ['france', 'peru'].map((key) => task(key)),
    };
    const run = (out: string) =>
      mcpbr(['run', '-M', '--against', 'main', '--output-dir', join(home, out)], {
        cwd,
        env: { ...model.env, HOME: home },
      });
    const change = (facts: object) => {
      write(cwd, 'facts.json', facts);
      write(cwd, 'mcpbr.yaml', config);
      execFileSync('bash', ['-c', BUILD], { cwd });
    };
    const builds = () => readFileSync(join(home, 'builds'), 'utf8').trim().split('\n').length;

    change(FACTS);
    const before = snapshot(root);
    const same = await run('same');
    expect(same.code, same.output).toBe(0);
    expect(same.stdout).toContain(
      `The server of ${git(root, 'rev-parse', 'HEAD').slice(0, 7)} is the baseline`,
    );
    expect(same.stdout).toMatch(/Measuring it cost \$0\.00/);
    // Two tasks, two trials of the other commit and two requests each. Today's server only replays.
    expect(model.requests).toHaveLength(8);
    expect(snapshot(root)).toEqual(before);

    config.tasks.push(task('japan'));
    change(FACTS);
    expect((await run('more')).code).toBe(0);
    expect([model.requests.length, builds()]).toEqual([12, 2]);

    change(ONE_WRONG);
    const broken = await run('broken');
    expect(broken.stderr).toContain('Using the kept baseline');
    expect(broken.stdout).not.toContain('Measuring it cost');
    expect(builds()).toBe(2);
    const verdict = readJson(home, 'broken/verdict.json');
    expect(verdict.task_regressions).toMatchObject([{ instance_id: 'peru' }]);
    const files = ['--current', join(home, 'broken'), '--baseline', join(home, 'broken/base')];
    expect((await mcpbr(['gate', ...files], { cwd })).code).toBe(broken.code);
  });

  it('fetches what a shallow clone lacks, and leaves it shallow', async () => {
    const origin = repositoryWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    git(origin, 'checkout', '-qb', 'feature');
    write(origin, 'facts.json', ONE_WRONG);
    git(origin, 'commit', '-qam', 'Break Peru');
    const clone = folderWith();
    git(clone, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
    const before = snapshot(join(clone, '.git'));
    for (const ref of ['origin/main', 'HEAD~1', git(origin, 'rev-parse', 'main')])
      expect((await against(clone, {}, ref)).verdict.outcome, ref).toBe('fail');
    await expect(against(clone, {}, '--upload-pack=x')).rejects.toThrow(/has no commit "--upload-pack=x"/);
    expect(snapshot(join(clone, '.git'))).toEqual(before);
  });

  it("gives the old server today's task data, and its submodules", async () => {
    const inner = repositoryWith({ 'server.mjs': SERVER });
    const root = repositoryWith({});
    git(root, '-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', inner, 'lib');
    git(root, 'commit', '-qm', 'Add the server');
    execFileSync('mkdir', [join(root, 'evals')]);
    write(root, 'evals/facts.json', FACTS);
    write(root, 'evals/tasks.json', [task('peru')]);
    const mcp_server = {
      command: 'node',
      args: ['lib/server.mjs'],
      setup_command: 'cp evals/facts.json lib',
    };
    const { verdict } = await against(root, { mcp_server, tasks: 'evals/tasks.json' });
    expect(verdict).toMatchObject({ outcome: 'pass', score_regression: { baseline_rate: 1 } });
  });

  it('measures only what a stored baseline lacks, and warns of a task that was edited to pass', async () => {
    const root = repositoryWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    const stored = await against(root, { tasks: [task('japan'), task('peru')] });
    write(root, 'facts.json', ONE_WRONG);
    const tasks = [task('japan'), task('peru', 'Cusco')];
    const { verdict, path } = await against(root, { tasks }, 'main', {}, stored.path);
    expect(verdict).toMatchObject({ outcome: 'warn', summary: '1 task was edited: peru.' });
    expect(readJson(path, '../base/results.json').tasks).toMatchObject([{ instance_id: 'peru' }]);
    const files = ['--current', path, '--baseline', stored.path, join(path, '../base/results.json')];
    expect((await mcpbr(['gate', ...files], { cwd: root })).stdout).toContain('1 task was edited: peru.');
  });

  it('cannot measure a failed build, shows its output, and gives it no secret', async () => {
    const root = repositoryWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    writeFileSync(join(root, '.env'), 'FROM_DOTENV=planted-in-dotenv');
    const home = folderWith({ '.npmrc': 'planted-in-npmrc' });
    write(root, 'mcpbr.yaml', {
      mcp_server: { command: 'node', args: ['server.mjs'], env: { DB: 'planted-for-server' } },
      build_command: `(env; cat .env ~/.npmrc) > ${home}/seen || true; echo "error TS2304" >&2; exit 3`,
      tasks: [task('peru')],
    });
    const env = { HOME: home, OPENAI_API_KEY: 'planted-key', HTTP_PROXY: 'http://me:planted@127.0.0.1:9' };
    const { code, stderr } = await mcpbr(['run', '--agent', 'gold', '--against', 'HEAD'], { cwd: root, env });
    expect(code).toBe(2);
    expect(stderr).toMatch(/Could not measure HEAD\. The build_command exited with code 3[^]*error TS2304/);
    expect(readFileSync(join(home, 'seen'), 'utf8')).toMatch(/^PATH=/m);
    expect(readFileSync(join(home, 'seen'), 'utf8')).not.toContain('planted');
    await expect(
      against(root, { build_command: 'echo ${NPM_TOKEN}' }, 'main', { NPM_TOKEN: 'planted-token' }),
    ).rejects.toThrow('holds a secret');
  });

  it.skipIf(lacksBubblewrap())('hides the working tree from the build', async () => {
    const root = repositoryWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    const build_command = `test ! -e ${root}/facts.json; touch ${root}/litter; test ! -e /proc/${process.pid}`;
    expect((await against(root, { build_command })).verdict.outcome).toBe('pass');
    expect(existsSync(join(root, 'litter'))).toBe(false);
  });

  it('refuses where both sides would be the same server, or the old one does not start', async () => {
    const outside = folderWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    const root = repositoryWith({ 'server.mjs': SERVER, 'facts.json': FACTS });
    symlinkSync(join(root, 'server.mjs'), join(root, 'link.mjs'));
    symlinkSync(join(root, 'server.mjs'), join(outside, 'installed.mjs'));
    writeFileSync(join(root, 'start.sh'), `exec node ${root}/server.mjs`);
    git(root, 'add', '.');
    git(root, 'commit', '-qm', 'Add ways back');
    const node = (...args: string[]) => ({ command: 'node', args });
    for (const [mcp_server, message] of [
      [{ url: 'http://127.0.0.1:9/mcp' }, 'only a url'],
      [node(join(outside, 'server.mjs'), 'facts.json'), "none of this repository's files"],
      [node(join(outside, 'installed.mjs')), "none of this repository's files"],
      [{ ...node(join(outside, 'server.mjs')), setup_command: 'cp facts.json {workdir}' }, 'none of this'],
      [node('link.mjs'), 'link.mjs leads back'],
      [{ command: 'bash', args: ['start.sh'] }, 'start.sh leads back'],
      [node('dist/server.mjs'), /did not start.*set build_command[^]*Cannot find module/],
    ] as const)
      await expect(against(root, { mcp_server })).rejects.toThrow(message);
    await expect(against(outside, {})).rejects.toThrow('not in a git repository');
  });
});
