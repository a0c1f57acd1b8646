import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { assetPath } from '../../base/assets.js';

/** The build copies these files whole, so no minifier sees them. */
const PAGE = 'src/report/html/page/';
const STYLES = ['page.css', 'grid.css', 'viewer.css'];
const MODULES = ['dom.js', 'charts.js', 'rows.js', 'viewer.js', 'grid.js', 'main.js'];
const LIBRARIES = ['chart.js/dist/chart.umd.min.js', 'diff/dist/diff.min.js'];

export interface Assets {
  /** The policy, which lets exactly these scripts and this style run and allows no request, then the style. */
  head: string;
  scripts: string;
}

export async function inlineAssets(): Promise<Assets> {
  const style = (await Promise.all(STYLES.map((name) => read(PAGE + name)))).join('');
  const libraries = await Promise.all(LIBRARIES.map(read));
  const modules = await Promise.all(MODULES.map((name) => read(PAGE + name)));
  // Joined, the modules share one scope and have nothing left to import.
  const own = modules.join('\n').replace(/^import [^;]*;$/gm, '');
  const policy = [
    "default-src 'none'",
    `script-src ${[...libraries, own].map(hashOf).join(' ')}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">\n<style>${style}</style>`,
    scripts: [
      ...libraries.map((code) => `<script>${code}</script>`),
      `<script type="module">${own}</script>`,
    ].join('\n'),
  };
}

/**
 * The text as a browser will hash it: line ends become `\n`, and control characters, which a minifier leaves in
 * strings and printing would drop, become escapes. A source map would be a request.
 */
async function read(name: string): Promise<string> {
  const text = await readFile(assetPath(name), 'utf8');
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\t\n])\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)
    .replace(/^\/\/# sourceMappingURL=.*$/m, '');
}

function hashOf(text: string): string {
  return `'sha256-${hash('sha256', text, 'base64')}'`;
}
