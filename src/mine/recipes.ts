import { isObject, mapStrings } from '../base/json.js';
import { parseYaml } from '../base/yaml.js';
import { askGit } from '../benchmarks/host-git.js';
import type { Network } from '../datasets/http.js';
import type { Change, MineSettings } from './types.js';

/** One way to install, and the test commands to try after it. */
export interface Recipe {
  install: string[];
  tests: string[];
}

/** A commit's files. `read` gives an empty text for one that is missing. */
export interface Tree {
  paths: string[];
  read(path: string): Promise<string>;
}

interface Guess {
  /** The likeliest first. */
  installs: string[][];
  tests: string[];
  /** The lines of a CI file that install, and that test. */
  ci: { install: RegExp; test: RegExp };
}

export async function treeOf(
  { folder, head }: Pick<Change, 'folder' | 'head'>,
  network: Network,
): Promise<Tree> {
  const paths =
    (await askGit(folder, ['ls-tree', '-r', '-z', '--full-tree', '--name-only', head], network))?.split(
      '\0',
    ) ?? [];
  const read = async (path: string): Promise<string> =>
    (paths.includes(path) && (await askGit(folder, ['cat-file', 'blob', `${head}:${path}`], network))) || '';
  return { paths, read };
}

/** The user's commands, else guesses from CI files and manifests. None is trusted until it has been run. */
export async function recipesFor(
  tree: Tree,
  language: string,
  given: Pick<MineSettings, 'installCommands' | 'testCommand'>,
): Promise<Recipe[]> {
  const guess = await GUESSERS.get(language)?.(tree);
  const lines = guess ? await ciLines(tree) : [];
  const ciInstall = lines.filter((line) => guess?.ci.install.test(line));
  const ciTests = lines.filter((line) => guess?.ci.test.test(line)).slice(0, 2);
  const tests = given.testCommand ? [given.testCommand] : [...new Set([...ciTests, ...(guess?.tests ?? [])])];
  if (tests.length === 0) return [];
  if (given.installCommands.length > 0) return [{ install: given.installCommands, tests }];
  // A user who names only a test command most likely has what it needs.
  const installs = [...(given.testCommand ? [[]] : []), ...(guess?.installs ?? []), ciInstall, []];
  return [...new Map(installs.map((install) => [install.join('\n'), { install, tests }])).values()];
}

async function ciLines(tree: Tree): Promise<string[]> {
  const scripts: string[] = [];
  const visit = (value: unknown): void => {
    for (const [key, item] of isObject(value) || Array.isArray(value) ? Object.entries(value) : []) {
      if (/^(run|script|before_script|install)$/.test(key))
        mapStrings(item, (text) => String(scripts.push(text)));
      else visit(item);
    }
  };
  const files = tree.paths.filter((path) =>
    /^(\.github\/workflows\/[^/]+|\.gitlab-ci|\.travis|\.circleci\/config)\.ya?ml$/.test(path),
  );
  for (const path of files.slice(0, 20)) {
    const text = await tree.read(path);
    try {
      visit(parseYaml(text, path).value);
    } catch {
      // A broken CI file only gives no hints.
    }
  }
  const lines = scripts
    .flatMap((script) => script.replaceAll('\\\n', ' ').split('\n'))
    .map((line) => line.trim());
  // A line with a variable in it means something only in that CI system.
  return [...new Set(lines.filter((line) => !line.includes('$')))];
}

async function python(tree: Tree): Promise<Guess> {
  const has = (path: string): boolean => tree.paths.includes(path);
  const manifest = (
    await Promise.all(['pyproject.toml', 'setup.py', 'setup.cfg'].map((path) => tree.read(path)))
  ).join('\n');
  const requirements = tree.paths.filter((path) =>
    /^((dev|tests?)[-_])?requirements([-_/](dev|tests?))?\.txt$/.test(path),
  );
  const [groups = ''] =
    /^\[dependency-groups\].*\n(?:(?!\[).*\n?)*/m.exec(manifest.replaceAll('\r', '')) ?? [];
  const forTests = (text: string): string | undefined =>
    ['test', 'tests', 'testing', 'dev'].find((name) =>
      new RegExp(`^\\s{0,12}["']?${name}["']? ?[=:]`, 'm').test(text),
    );
  const [group, extra] = [forTests(groups), forTests(manifest.replaceAll('\r', '').replace(groups, ''))];
  const isPackage = has('setup.py') || /^\[(project|build-system|tool\.poetry)\]/m.test(manifest);
  const wanted = [
    ...(isPackage ? [extra ? `-e '.[${extra}]'` : '-e .'] : []),
    ...requirements.map((path) => `-r ${path}`),
    ...(group ? [`--group ${group}`] : []),
  ];
  const install = [
    // The first pip that reads dependency groups.
    ...(group ? ["python3 -m pip install 'pip>=25.1'"] : []),
    `python3 -m pip install ${[...wanted, 'pytest'].join(' ')}`,
  ];
  const needsPackages =
    requirements.length > 0 ||
    group !== undefined ||
    /^dependencies ?= ?\[(?!\])|install_requires|poetry\.dependencies/m.test(manifest);
  const path = tree.paths.some((each) => each.startsWith('src/')) ? 'PYTHONPATH=src ' : '';
  const folder = ['tests', 'test'].find((name) => tree.paths.some((each) => each.startsWith(`${name}/`)));
  const start = folder && !has(`${folder}/__init__.py`) ? ` -s ${folder}` : '';
  return {
    installs: needsPackages ? [install] : [[], install],
    tests: [`${path}python3 -m pytest`, `${path}python3 -m unittest discover${start}`],
    ci: { install: /^(python3? -m )?pip3? install /, test: /^(python3? -m (pytest|unittest)|pytest)\b/ },
  };
}

const NODE_RUNNERS: [string, string][] = [
  ['vitest', 'npx --no-install vitest run --reporter=verbose'],
  ['jest', 'npx --no-install jest --verbose'],
  ['mocha', 'npx --no-install mocha --reporter tap'],
];

async function node(tree: Tree): Promise<Guess> {
  const manifest = await tree.read('package.json');
  const has = (path: string): boolean => tree.paths.includes(path);
  const install = has('pnpm-lock.yaml')
    ? 'npx --yes pnpm install'
    : has('yarn.lock')
      ? 'npx --yes yarn install'
      : `npm ${has('package-lock.json') ? 'ci' : 'install'} --no-audit --no-fund`;
  const runners = NODE_RUNNERS.filter(([name]) => manifest.includes(`"${name}":`)).map(
    ([, command]) => command,
  );
  const builtIn = /node [^"&]{0,100}--test\b/.test(manifest);
  const needsPackages =
    /"dependencies": ?\{(?!\})/.test(manifest) || (!builtIn && /"devDependencies": ?\{(?!\})/.test(manifest));
  const script = /"test": ?"(?!echo)/.test(manifest) ? ['npm test'] : [];
  return {
    installs: needsPackages ? [[install]] : [[], /ependencies"/.test(manifest) ? [install] : []],
    tests: [...runners, ...script, ...(runners.length > 0 ? [] : ['node --test'])],
    // `npm test` comes after the runner's own command, since it often lints too and names no tests.
    ci: { install: /^(npm (ci|install|i|run build)|yarn install|pnpm install)\b/, test: /^node --test\b/ },
  };
}

async function go(tree: Tree): Promise<Guess> {
  return {
    installs: /^require\b/m.test(await tree.read('go.mod')) ? [['go mod download']] : [],
    tests: ['go test ./...'],
    ci: { install: /^go (mod download|get|generate)\b/, test: /^go test (?!.*-(race|bench|fuzz))/ },
  };
}

function rust(): Guess {
  return {
    installs: [['cargo fetch']],
    tests: ['cargo test --offline --no-fail-fast'],
    ci: { install: /^cargo fetch\b/, test: /^cargo test .*--no-fail-fast/ },
  };
}

function java({ paths }: Tree): Guess {
  const gradle = paths.includes('gradlew') ? './gradlew' : 'gradle';
  // Both fetch a test runner only when tests run, so installing runs them once.
  const [install, test] = paths.includes('pom.xml')
    ? ['mvn -B -q test -Dmaven.test.failure.ignore && rm -rf target */target', 'mvn -B -o -fae test']
    : [
        `${gradle} --no-daemon test --continue || ${gradle} --no-daemon testClasses`,
        `${gradle} --offline --no-daemon cleanTest test`,
      ];
  return {
    installs: [[install]],
    tests: [test],
    ci: { install: /^mvn .*dependency:/, test: /^mvn .*(-o|--offline) .*test\b/ },
  };
}

const GUESSERS = new Map<string, (tree: Tree) => Guess | Promise<Guess>>(
  Object.entries({ python, javascript: node, typescript: node, go, rust, java }),
);
