import { expect, test } from 'vitest';
import { abbreviate } from './abbreviate';

test('a short equation is left alone', () => {
  const equation = 'EF ready = μZ. ready ∨ EX Z';
  expect(abbreviate(equation, [{ text: 'ready' }]).apply(equation)).toBe(equation);
});

test('the operands of a long one get a letter each, even where one begins with the other', () => {
  const equation = 'E [(cell[0].n = 1) U (cell[0].n = 12)] = μZ. (cell[0].n = 12) ∨ ((cell[0].n = 1) ∧ EX Z)';
  const { apply, glossary } = abbreviate(equation, [{ text: 'cell[0].n = 1' }, { text: 'cell[0].n = 12' }]);
  expect(apply(equation)).toBe('E [φ U ψ] = μZ. ψ ∨ (φ ∧ EX Z)');
  expect(glossary).toEqual(['φ is cell[0].n = 1', 'ψ is cell[0].n = 12']);
});
