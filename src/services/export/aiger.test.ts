import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { modelOf } from '../../engines/testing/explicit';
import { seeds } from '../../model/testing/random';
import { check } from '../check';
import { answersOf } from '../check/testing/explicit-answers';
import { decodeText } from '../files';
import { exportAiger } from './aiger';

test.each(Object.entries(EDGE_CASES))('read back, the circuit has the invariants’ verdicts: %s', (_, generate) => {
  for (const seed of seeds(8)) {
    const { source, options } = generate(seed);
    const model = modelOf(source, options);
    const wanted = answersOf(model).verdicts.filter((_, i) => model.properties[i].kind === 'invar');
    const text = decodeText(exportAiger(source, options).bytes);
    const { properties } = check(text, { fileName: 'model.aig', traces: false });
    expect(
      properties.map(({ verdict }) => verdict),
      source,
    ).toEqual(wanted);
  }
});

test('what is no invariant is left out, and said to be', () => {
  const { status, diagnostics } = exportAiger('MODULE main VAR a : boolean; SPEC EF a INVARSPEC a');
  expect([status, diagnostics]).toMatchObject(['ok', [{ message: expect.stringContaining('Only invariants') }]]);
});

test('a model with an error of meaning is not exported', () => {
  const { status, bytes } = exportAiger('MODULE main VAR n : 0..3; ASSIGN next(n) := n + 1; INVARSPEC n < 3');
  expect([status, bytes]).toEqual(['error', undefined]);
});
