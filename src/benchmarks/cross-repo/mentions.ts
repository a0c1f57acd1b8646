import { join } from 'node:path';
import { statOf } from '../../base/files.js';

/** The checkouts, one to a folder of `root`. */
export interface Repositories {
  root: string;
  names: string[];
  /** Other names for them, as `{ otel: 'opentelemetry-collector' }`. Case and punctuation never matter. */
  aliases: Record<string, string>;
}

/** The files that an answer names. All but `invented` are `repository/path`. */
export interface Mentions {
  found: string[];
  /** Not expected, but real. */
  extra: string[];
  invented: string[];
}

const MOST_MENTIONS = 5000;
const LONGEST_PATH = 400;
const OWNER_AND_NAME = /^(?:(?:\/\/)?github\.com\/)?\w[\w-]*\/([\w.-]+)\/?$/;
const FILE_NAME = /(^(Dockerfile|Makefile)|[^.]\.[a-z][a-z0-9]{0,8})$/;

/**
 * Reads paths from prose, lists and tables. A path with no repository in front belongs to one that its line
 * names, else its heading, else whichever has it. A path that the question itself gives is never held against it.
 */
export function mentionsIn(
  answer: string,
  question: string,
  expected: string[],
  repositories: Repositories,
): Mentions {
  const wanted = new Set(expected);
  const repositoryNamed = nameReader(repositories);
  const isReal = (file: string): boolean => wanted.has(file) || isFile(join(repositories.root, file));
  // "grafana/loki" is a repository, and "discovery/kubernetes" a folder in one.
  const withoutOwner = (word: string): string => {
    const name = OWNER_AND_NAME.exec(word)?.[1];
    if (name === undefined || repositoryNamed(name) === undefined) return word;
    return repositories.names.some((each) => statOf(join(repositories.root, each, word))) ? word : name;
  };
  const real = new Set<string>();
  const invented = new Set<string>();
  let section: string[] = [];
  let budget = MOST_MENTIONS;

  for (const line of answer.split('\n')) {
    const words = wordsIn(line);
    // A table's cell that holds only a repository's name says where the row's file is. Other words may name any.
    const cells = line.trimStart().startsWith('|') ? line.split('|') : [];
    const stated = [
      ...new Set(cells.flatMap((cell) => repositoryNamed(wordsIn(cell).map(withoutOwner).join('')) ?? [])),
    ];
    const named = stated.length > 0 ? stated : repositoriesIn(words.map(withoutOwner), repositoryNamed);
    const paths = words.filter((word) => FILE_NAME.test(word.slice(word.lastIndexOf('/') + 1)));
    if (paths.length === 0 && named.length > 0) section = named;

    for (const path of new Set(paths)) {
      if (budget-- <= 0) break;
      const parts = path.split('/').filter((part) => part !== '' && part !== '.');
      if (parts.some((part) => part.includes('..') || part.includes('*'))) continue;
      const plain = parts.join('/');
      const within = (names: string[]): string[] => names.map((name) => `${name}/${plain}`).filter(isReal);
      const prefixed = parts.flatMap((part, index) => {
        const name = repositoryNamed(part);
        const rest = parts.slice(index + (parts[index + 1] === 'blob' ? 3 : 1));
        return name && rest.length > 0 ? [{ index, file: [name, ...rest].join('/') }] : [];
      });
      const leading = prefixed.filter(({ index }) => index === 0).map(({ file }) => file);
      const bound = parts.length === 1 || stated.length > 0;
      const readings = [
        () => leading.filter(isReal),
        () => within(named),
        () => (bound && named.length > 0 ? [] : oneOf(within(section), wanted)),
        () => oneOf(prefixed.map(({ file }) => file).filter(isReal), wanted),
        () => (bound ? [] : oneOf(within(repositories.names), wanted)),
      ];
      const files = readings.reduce<string[]>((hit, read) => (hit.length > 0 ? hit : read()), []);
      for (const file of files) real.add(file);
      // "main.go" alone may be short for a path given elsewhere, and "k8s.io/api/x.go" is an import or an address.
      const isClaim = parts.length > 1 && !/\w\.\w/.test(parts[0] ?? '') && !question.includes(plain);
      if (files.length === 0 && isClaim) invented.add(leading[0] ?? plain);
    }
  }
  return {
    found: expected.filter((file) => real.has(file)),
    extra: [...real].filter((file) => !wanted.has(file)),
    invented: [...invented],
  };
}

/** The repository that a word stands for. */
export function nameReader({ names, aliases }: Repositories): (word: string) => string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '');
  const known = new Map([
    ...Object.entries(aliases).map(([alias, name]) => [fold(alias), name] as const),
    ...names.map((name) => [fold(name), name] as const),
  ]);
  return (word) => known.get(fold(word));
}

function wordsIn(line: string): string[] {
  return line
    .replaceAll('\\_', '_')
    .replace(/\*\*(?!\/)/g, ' ')
    .split(/[^\p{L}\p{N}_./*@+-]+/u)
    .filter((word) => word.length <= LONGEST_PATH)
    .map((word) => word.replace(/^[*-]+(?![./])|[.*-]+$/g, ''))
    .filter(Boolean);
}

/** The longest name wins, so "OpenTelemetry Collector Contrib" is not the Collector too. */
function repositoriesIn(words: string[], repositoryNamed: (word: string) => string | undefined): string[] {
  const names = new Set<string>();
  for (let at = 0; at < words.length; at++) {
    for (const length of [3, 2, 1]) {
      const name = repositoryNamed(words.slice(at, at + length).join(''));
      if (name === undefined) continue;
      names.add(name);
      at += length - 1;
      break;
    }
  }
  return [...names];
}

/** One mention is one file, however many repositories have such a path. */
function oneOf(files: string[], wanted: Set<string>): string[] {
  const file = files.find((candidate) => wanted.has(candidate)) ?? files[0];
  return file === undefined ? [] : [file];
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
