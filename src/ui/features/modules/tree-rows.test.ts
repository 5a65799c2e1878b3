import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ModularSession, type ModuleNode } from '../../../services/modular';
import { neighbourRows, treeRows } from './tree-rows';

function modulesOf(example: string, parameters: Record<string, string>): readonly ModuleNode[] {
  const source = readFileSync(new URL(`../../../../examples/${example}.cell`, import.meta.url), 'utf8');
  return new ModularSession(source, { parameters }).outline.modules;
}

test('a large tree opens with whole levels, and the user can open and close more', () => {
  const modules = modulesOf('fifo', { n: '10', m: '6' });
  const count = (toggled: Record<string, boolean>): number =>
    treeRows(modules, new Map(Object.entries(toggled))).length;
  expect([count({}), count({ 'stage[2]': true }), count({ main: false, 'stage[2]': true })]).toEqual([13, 19, 1]);
  expect(treeRows(modulesOf('fifo', { n: '2', m: '2' }), new Map())).toHaveLength(9);
});

test('a segment of the FIFO shares variables with the two beside it', () => {
  const modules = modulesOf('fifo', { n: '10', m: '6' });
  const rows = treeRows(modules, new Map());
  const names = rows.map(({ index }) => modules[index].name);
  const neighbours = (name: string): string[] =>
    neighbourRows(modules, rows, names.indexOf(name)).map((row) => names[row]);
  expect(neighbours('stage[1]')).toEqual(['source', 'stage[2]']);
  expect(neighbours('stage[5]')).toEqual(['stage[4]', 'stage[6]']);
});

test('an arbiter shares variables with the parent that declares its handshake', () => {
  const modules = modulesOf('tree-arbiter', { levels: '2' });
  const rows = treeRows(modules, new Map());
  const names = rows.map(({ index }) => modules[index].name);
  expect(neighbourRows(modules, rows, names.indexOf('root.left')).map((row) => names[row])).toEqual(['root']);
});
