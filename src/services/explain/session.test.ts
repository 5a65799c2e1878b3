import { expect, test } from 'vitest';
import { Session } from './session';

const SOURCE = `MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n < 3 ? n + 1 : n;
INVARSPEC n < 2 SPEC AG EF n = 0 LTLSPEC G F n = 0 SPEC AF n = 3`;

function finished(session) {
  while (session.advance());
  return session;
}

test('results from another worker are handed in, and explained', () => {
  const other = finished(new Session(SOURCE));
  const own = new Session(SOURCE);
  own.load();
  for (const index of [0, 1, 2, 3]) own.handIn(index, structuredClone(other.handOut(index)));
  expect(own.report().properties).toEqual(other.report().properties);
  const request = { source: { property: 1 }, universe: 'reachable' };
  expect(own.query('formula', request)).toEqual(other.query('formula', request));
  expect(finished(own).report()).toMatchObject({ status: 'ok', properties: other.report().properties });
});

test('a counterexample that is handed in must replay', () => {
  const own = new Session(SOURCE);
  own.load();
  const counterexample = { states: [[0n], [2n]], loopStart: null };
  expect(() => own.handIn(0, { verdict: 'false', counterexample })).toThrow(/counterexample/i);
  expect(own.report().properties[0].verdict).toBe('unknown');
});
