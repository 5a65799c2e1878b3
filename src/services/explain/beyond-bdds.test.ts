import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALL_ENGINES } from '../check';
import { Session } from './session';

test('a property whose BDDs do not fit is tried once, and the model can still be shown', () => {
  const source = readFileSync('examples/factoring.smv', 'utf8');
  const session = new Session(source, { maxMemoryMegabytes: 8, engine: 'bmc' }, undefined, ALL_ENGINES);
  while (session.advance());
  expect(session.report().properties[0].verdict).toBe('false');
  const reason = /takes BDDs, which its verdict did without/;
  expect(() => session.query('formula', { source: { property: 0 }, universe: 'all' })).toThrow(reason);
  expect(() => session.query('evidence', { of: { source: { property: 0 }, id: 0 } })).toThrow(reason);
  expect(session.query('formula', { source: { text: 'x = y' }, universe: 'all' }).parts).toHaveLength(1);
});
