// Which folder may import which. docs/internals/architecture.md gives the reasons. Biome refuses cycles.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseSync } from 'vite';

/** From the bottom up: a layer imports only those before it. */
const LAYERS = ['model', 'languages', 'bits', 'transforms', 'engines', 'portfolio', 'services'].map(
  (name) => `src/${name}/`,
);
const UI_LAYERS = ['state', 'widgets', 'features', 'shell'].map((name) => `src/ui/${name}/`);
const KERNELS = ['src/bdd/', 'src/sat/'];
const CLIENTS = ['src/ui/', 'src/cli/', 'src/library/', 'workers/'];

const isTest = (file) => /\.test\.tsx?$|\/testing\//.test(file);
const place = (folders, file) => folders.findIndex((folder) => file.startsWith(folder));
const isIn = (folders, file) => place(folders, file) >= 0;

/** The message of the rule that `file` breaks by importing `target`, if it breaks one. */
export function brokenRule(file, target) {
  if (isTest(file)) return undefined;
  if (!target.startsWith('.')) {
    const isOfAHost = /^(node:|react|zustand)/.test(target);
    return isOfAHost && !isIn(CLIENTS, file) ? 'Below the clients, nothing knows of React or Node.' : undefined;
  }
  // With the slash, a folder and its index are one.
  const to = `${path.posix.join(path.posix.dirname(file), target).replace(/\/index(\.[jt]s)?$/, '')}/`;
  if (isTest(to)) return 'Only tests import what is in a testing folder.';
  if (isIn(KERNELS, file) && place(KERNELS, to) !== place(KERNELS, file)) return 'A kernel imports nothing.';
  if (isIn(KERNELS, to) && isIn(LAYERS.slice(0, 2), file)) return 'Models know nothing of BDDs or clauses.';
  if (isIn(CLIENTS, file) && isIn([...KERNELS, ...LAYERS.slice(0, -1)], to)) return 'A client imports services alone.';
  const pointsUp = (layers) => isIn(layers, file) && place(layers, to) > place(layers, file);
  if (pointsUp(LAYERS) || pointsUp(UI_LAYERS) || (isIn(LAYERS, file) && isIn(CLIENTS, to)))
    return 'Imports point down the layers.';
  const unit = /^src\/(services|ui\/features)\/[^/]+\//.exec(to)?.[0];
  if (unit && to !== unit && !file.startsWith(unit)) return `Import it from the index of ${unit}.`;
  return undefined;
}

function importsOf(file, text) {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)];
  return new Set([
    ...requests.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
  ]);
}

/** One line for each import that breaks a rule. */
export function faultsOf(file, text) {
  return [...importsOf(file, text)].flatMap((target) => {
    const rule = brokenRule(file, target);
    return rule ? [`${file} imports ${target}. ${rule}`] : [];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const faults = ['src', 'workers']
    .flatMap((root) =>
      readdirSync(root, { recursive: true }).map((name) => `${root}/${name.replaceAll(path.sep, '/')}`),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => faultsOf(file, readFileSync(file, 'utf8')));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
