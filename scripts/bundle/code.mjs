import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { root, write } from './files.mjs';

// dockerode loads these for ssh:// engines and BuildKit, which we never use, and ssh2 brings native code.
// The clouds' clients load the others to search for credentials and to send requests, both of which we do ourselves.
const UNUSED =
  /^(ssh2|@grpc\/grpc-js|@grpc\/proto-loader|@aws-sdk\/credential-providers|node-fetch|https-proxy-agent)$/;

const withoutUnused = {
  name: 'without-unused',
  setup(bundler) {
    bundler.onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: 'unused' }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
    // The MCP client would load its own copy of Ajv at every start, though we give it a validator.
    bundler.onLoad({ filter: /@modelcontextprotocol\/client\/dist\/shimsNode\.mjs$/ }, () => ({
      contents: 'export const CORS_IS_POSSIBLE = false, DefaultJsonSchemaValidator = undefined;',
    }));
    // Zod's messages in other languages would be compiled at every start.
    bundler.onLoad({ filter: /zod\/v4\/locales\/index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
    bundler.onResolve({ filter: /\.node$/ }, ({ path }) => ({
      errors: [{ text: `${path} is a native addon, which dist/ cannot ship.` }],
    }));
  },
};

/**
 * A chunk made of a CommonJS package exports only `default`, so `(await import('yaml')).stringify` would be lost.
 * The chunk exports `then` instead, which makes `import()` resolve to all that a static import sees.
 */
const lazyPackages = {
  name: 'lazy-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === 'dynamic-import' && !isBuiltin(path)
        ? { path: `${path}.mjs`, namespace: 'lazy', pluginData: path }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ pluginData: name }) => ({
      contents: `import * as all from '${name}'; export const then = (resolve) => resolve(all);`,
      resolveDir: root,
    }));
  },
};

/**
 * Bundling renames some classes (`_ApiError`, `ApiError2`). `keepNames` on everything slows start-up by a tenth, so
 * only files with an error class, or a class of ours, get it.
 */
const keepClassNames = {
  name: 'keep-class-names',
  setup(bundler) {
    bundler.onLoad({ filter: /\.([cm]?js|ts)$/, namespace: 'file' }, async ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const ours = path.endsWith('.ts');
      if (!(ours ? /\bclass [A-Z]/ : /\bclass \w+Error\b/).test(text)) return undefined;
      const { code } = await transform(text, { loader: ours ? 'ts' : 'js', keepNames: true });
      // It would also name each closure, every time that one is made.
      const contents = code
        .replace(/^var __name = .*/m, 'function __name(value) { return value; }')
        .replace(/__name\(this, ("\w+")\)/g, '__defProp(this, "name", { value: $1, configurable: true })');
      return { contents };
    });
  },
};

// Bundled CommonJS reaches Node's own modules through one helper, which needs a real `require` beside it.
const REQUIRE_HELPER = 'Dynamic require of';
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
`;

/** Writes the command line, the library and the chunks that they share. Returns the files that went in. */
export async function writeCode(folder) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { 'cli/main': 'src/main.ts', 'lib/index': 'src/index.ts' },
    outdir: folder,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    // Identifiers stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
    write: false,
    plugins: [withoutUnused, lazyPackages, keepClassNames],
  });
  for (const { path, text } of outputFiles)
    write(path, text.replaceAll('\\\n', '').includes(REQUIRE_HELPER) ? REQUIRE + text : text);
  write(join(folder, 'package.json'), '{ "type": "module" }\n');
  writeLauncher(folder);
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

/** Declaring every command takes as long as Node's own start, so the two answers that never vary are asked for here. */
function writeLauncher(folder) {
  const answerTo = (flag) => [
    flag,
    execFileSync(process.execPath, [join(folder, 'cli/main.js'), flag], { encoding: 'utf8', env: {} }),
  ];
  const launcher = `#!/usr/bin/env node
const answers = new Map(${JSON.stringify(['--version', '--help'].map(answerTo))});
const answer = process.argv.length === 3 && answers.get(process.argv[2]);
if (answer) process.stdout.on('error', () => {}).write(answer);
else await import('./main.js');
`;
  write(join(folder, 'cli/index.js'), launcher, 0o755);
}
