import { expect, test } from 'vitest';
import { modelOf } from '../engines/testing/explicit';
import { evaluateOnLasso } from '../model/lasso';
import { Random, seeds } from '../model/testing/random';
import { automatonAgainst } from './buchi';
import { acceptingRun } from './buchi-reduction';

function read(text) {
  const source = `MODULE main VAR p : boolean; q : boolean; r : boolean; LTLSPEC ${text}`;
  const { formula } = modelOf(source).properties[0];
  return { formula, automaton: automatonAgainst(formula, ({ span }) => source.slice(span.start, span.end)) };
}

test.each([
  ['G (p -> F q)', 2],
  ['G p', 2],
  ['F p', 1],
  ['G F p', 2],
  ['F G p', 2],
  ['p U q', 2],
  ['X p', 3],
  ['G (p -> X q)', 3],
  ['G (p -> O q)', 2],
  ['G F p -> G F q', 3],
])('the automaton against %s has %i states', (text, states) =>
  expect(read(text).automaton.accepting).toHaveLength(states),
);

function formulaOf(random, depth, isPast = false) {
  if (depth === 0) return random.pick(['p', 'q', 'r', '!p']);
  const goesBack = isPast || random.chance(15);
  const [f, g] = random.times(2, () => `(${formulaOf(random, random.pick([0, depth - 1, depth - 1]), goesBack)})`);
  const temporal = goesBack
    ? [`Y ${f}`, `Z ${f}`, `O ${f}`, `H ${f}`, `${f} S ${g}`, `${f} T ${g}`, `O [1, 2] ${f}`]
    : [`X ${f}`, `F ${f}`, `G ${f}`, `${f} U ${g}`, `${f} V ${g}`, `G F ${f}`, `G [1, 2] ${f}`];
  return random.pick([...temporal, `!${f}`, `${f} & ${g}`, `${f} -> ${g}`, `${f} <-> ${g}`]);
}

test('it accepts exactly the lassos on which the formula fails', () => {
  const tally = { true: 0, false: 0 };
  for (const seed of seeds(Number(process.env.SEEDS ?? 250))) {
    const random = new Random(seed);
    const text = formulaOf(random, 2 + (seed % 2));
    const { formula, automaton } = read(text);
    for (let round = 0; round < 25; round++) {
      const states = random.times(random.pick([1, 2, 3, 4, 6]), () => random.times(3, () => random.chance(50)));
      const lasso = { states, loopStart: random.pick([...states.keys()]) };
      const letters = states.map((_, step) =>
        automaton.atoms.reduce(
          (letter, atom, i) => letter | (Number(evaluateOnLasso(atom, lasso).get(atom)[step]) << i),
          0,
        ),
      );
      const holds = evaluateOnLasso(formula, lasso).get(formula)[0];
      expect(
        acceptingRun(automaton, letters, lasso.loopStart) === undefined,
        `${text} on ${JSON.stringify(lasso)}`,
      ).toBe(holds);
      tally[holds]++;
    }
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(1000);
});

test('a future operator within a past one is refused', () => expect(() => read('O F p')).toThrow('not drawn'));
