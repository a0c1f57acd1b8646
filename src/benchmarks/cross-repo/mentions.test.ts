import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/support/cli.js';
import { mentionsIn } from './mentions.js';

const FILES = [
  'argo-cd/pkg/factory.go',
  'argo-cd/main.go',
  'cert-manager/pkg/factory.go',
  'kubernetes/api/types.go',
  'prometheus/discovery/kubernetes/pod.go',
];
const root = folderWith({
  ...Object.fromEntries(FILES.map((file) => [`repos/${file}`, ''])),
  'outside.txt': '',
});
const repositories = {
  root: `${root}/repos`,
  names: ['argo-cd', 'cert-manager', 'kubernetes', 'prometheus'],
  aliases: { k8s: 'kubernetes' },
};
const read = (answer: string) => mentionsIn(answer, 'What if tools/cache.go changes?', [], repositories);

test.for([
  ['- **`argocd/pkg/factory.go:12`**: a factory', ['argo-cd/pkg/factory.go']],
  [
    '| Cert Manager | `pkg/factory.go` | why |\n| ArgoCD | main.go | why |',
    ['cert-manager/pkg/factory.go', 'argo-cd/main.go'],
  ],
  [
    '| jetstack/cert-manager | pkg/factory.go | As in ArgoCD |\n| argoproj/argo-cd | main.go | Calls Kubernetes |',
    ['cert-manager/pkg/factory.go', 'argo-cd/main.go'],
  ],
  ['## https://github.com/argoproj/argo-cd\n- main.go', ['argo-cd/main.go']],
  [
    '## cert-manager\n| Prometheus watcher | pkg/factory.go | For Kubernetes |',
    ['cert-manager/pkg/factory.go'],
  ],
  ['| discovery/kubernetes | discovery/kubernetes/pod.go |', ['prometheus/discovery/kubernetes/pod.go']],
  ['## cert-manager\n1. pkg/factory.go.', ['cert-manager/pkg/factory.go']],
  [
    'Both ArgoCD and cert-manager have pkg/factory.go',
    ['argo-cd/pkg/factory.go', 'cert-manager/pkg/factory.go'],
  ],
  [
    'See discovery/kubernetes/pod.go and k8s/api/types.go',
    ['prometheus/discovery/kubernetes/pod.go', 'kubernetes/api/types.go'],
  ],
  [
    '[it](https://github.com/argoproj/argo-cd/blob/main/main.go#L3), /repos/argo-cd/main.go',
    ['argo-cd/main.go'],
  ],
  ['k8s.io/client-go/x.go, tools/cache.go, and/or pkg/*.go, pkg/.../x.go, e.g. cache.Informer, other.go', []],
  ['argo-cd/../../outside.txt', []],
] as const)('%j names real files only', ([answer, extra]) => {
  expect(read(answer)).toEqual({ found: [], extra, invented: [] });
});

test('a path is invented where it is nowhere, or not where the answer puts it', () => {
  const { extra, invented } = read(
    'argo-cd/pkg/made_up.go, argo-cd/pkg/made\\_up.go\n| prometheus | pkg/factory.go |',
  );
  expect([extra, invented]).toEqual([[], ['argo-cd/pkg/made_up.go', 'pkg/factory.go']]);
});

test('any text is read, and only real files are credited', () => {
  const pieces = fc.constantFrom(
    'argo-cd',
    '/',
    'pkg',
    'factory.go',
    '..',
    '|',
    '\n',
    ' ',
    '*',
    '\0',
    'constructor',
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(pieces, fc.string()), { maxLength: 30 }), (parts) =>
      read(parts.join('')).extra.every((file) => FILES.includes(file)),
    ),
    { seed: 1, numRuns: 300 },
  );
  for (const unit of ['.', '*', 'a/', 'argo-cd ', '-. ']) expect(read(unit.repeat(50_000)).extra).toEqual([]);
});
