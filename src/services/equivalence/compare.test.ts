import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { holdsOnFairPaths } from '../../engines/testing/explicit-ltl';
import { Random, seeds } from '../../model/testing/random';
import { readDrawing } from '../drawing';
import { compareFormulas } from '.';

const compare = (f, g, rest = {}) => compareFormulas({ formulas: [f, g], ...rest });

/** With the sizes of the smallest structures, where they differ. */
const LAWS = [
  ['AG p', '!EF !p', 'equivalent'],
  ['AF p', 'A [ TRUE U p ]', 'equivalent'],
  ['EG p', 'p & EX EG p', 'equivalent'],
  ['AF p', 'p | AX AF p', 'equivalent'],
  ['A [ p U q ]', '!E [ !q U !p & !q ] & !EG !q', 'equivalent'],
  ['AG (p & q)', 'AG p & AG q', 'equivalent'],
  ['EF (p | q)', 'EF p | EF q', 'equivalent'],
  ['AG AG p', 'AG p', 'equivalent'],
  ['AX AG p', 'AG AX p', 'equivalent'],
  ['EX EF p', 'EF EX p', 'equivalent'],
  ['p & AG (p -> AX p)', 'AG p', 'equivalent'],
  ['EBF 0..1 p', 'p | EX p', 'equivalent'],
  ['AF (p | q)', 'AF p | AF q', 'weaker', 3],
  ['EG (p & q)', 'EG p & EG q', 'stronger', 3],
  ['EF (p & q)', 'EF p & EF q', 'stronger', 2],
  ['AX p', 'EX p', 'stronger', 2],
  ['AG EF p', 'AG AF p', 'weaker', 2],
  ['AF AG p', 'AG AF p', 'stronger', 2],
  ['AF AX p', 'AX AF p', 'stronger', 2],
  ['EG EF p', 'AF p', 'incomparable', 2, 2],
  ['AG (paid -> EF cup)', 'EF TRUE', 'stronger', 1],
  ['G p', '!F !p', 'equivalent'],
  ['p U q', 'q | p & X (p U q)', 'equivalent'],
  ['F G F p', 'G F p', 'equivalent'],
  ['F G (p & q)', 'F G p & F G q', 'equivalent'],
  ['X (p U q)', 'X p U X q', 'equivalent'],
  ['!(p U q)', '!p V !q', 'equivalent'],
  ['(p U q) U q', 'p U q', 'equivalent'],
  ['G (q -> O p)', '!(!p U (q & !p))', 'equivalent'],
  ['G (p | q)', 'G p | G q', 'weaker', 2],
  ['G F (p & q)', 'G F p & G F q', 'stronger', 2],
  ['F G p', 'G F p', 'stronger', 2],
  ['p U (q U r)', '(p U q) U r', 'incomparable', 2, 3],
  ['G (p -> F q)', 'AG (p -> AF q)', 'equivalent'],
  ['G F p', 'AG EF p', 'stronger', 2],
  ['AG x = a', 'AG x != b', 'stronger', 1],
  ['F n > 2', 'F n >= 3', 'equivalent'],
  ['AG p = q', 'AG (q <-> p)', 'equivalent'],
];

test.each(LAWS)('%s against %s is %s', (f, g, relation, ...sizes) => {
  const found = compare(f, g);
  expect([found.relation, found.differences.map(({ drawing }) => drawing.states.length)]).toEqual([relation, sizes]);
  for (const { smv, drawing } of found.differences) expect(readDrawing(smv).drawing).toEqual(drawing);
});

test('valid and unsatisfiable formulas, and assumptions', () => {
  expect(compare('AG p -> AF p', 'EG p & AF !p').satisfiability).toEqual(['valid', 'unsatisfiable']);
  expect(compare('F p | G !p', 'F p').satisfiability).toEqual(['valid', 'satisfiable']);
  expect(compare('AF p', 'AG AF p', { assumptions: ['AG (p -> AX p)'] }).relation).toBe('equivalent');
  expect(compare('p', 'q', { assumptions: ['G r & F !r'] }).diagnostics[0].code).toBe('assumptions');
});

test('a model gives the names their types, and nothing else', () => {
  const source = 'MODULE main VAR x : {a, b}; n : 0..3; DEFINE top := n = 3; INIT x = a & n = 0 TRANS next(x) = x';
  expect(compare('AG x = a', 'AG x != b', { source }).relation).toBe('equivalent');
  expect(compare('G top', 'G n > 2', { source }).relation).toBe('equivalent');
  expect(compare('AG x = a', 'x = a', { source }).relation).toBe('stronger');
});

test.each([
  ['F G p', 'AF AG p', {}],
  ['EBF 0..100 p', 'EF p', {}],
  ['G (p -> next(p))', 'G p', {}],
])('%s against %s is not decided', (f, g, rest) => {
  expect(compare(f, g, rest)).toMatchObject({ status: 'limit', relation: 'not decided', reason: expect.any(String) });
});

test('an error is located in its formula', () => {
  expect(compare('AG p', 'AG (p &').diagnostics).toMatchObject([{ formula: 'AG (p &', column: 8 }]);
});

/** A formula, with its meaning on a structure of at most three states: a set of states, or of places on a path. */
function randomFormula(random, operators, depth, atoms) {
  if (depth === 0 || random.chance(15)) {
    const atom = random.below(atoms);
    return { text: 'pq'[atom], on: ({ labels }) => labels[atom] };
  }
  const operator = random.pick(['!', '&', '|', ...operators, ...operators]);
  const [f, g] = random.times(2, () => randomFormula(random, operators, depth - 1, atoms));
  const until = operator.length === 2 ? `${operator[0]} [ ${f.text} U ${g.text} ]` : `(${f.text} U ${g.text})`;
  const text = '&|'.includes(operator) ? `(${f.text} ${operator} ${g.text})` : `(${operator} ${f.text})`;
  function on(structure) {
    const { successors, all } = structure;
    const [a, b] = [f.on(structure), '&|U'.includes(operator.at(-1)) ? g.on(structure) : 0];
    const next = (set) =>
      successors.reduce(
        (found, own, s) => found | (Number(operator[0] === 'A' ? !(own & ~set) : !!(own & set)) << s),
        0,
      );
    const iterate = (start, step) => step(step(step(start)));
    const meanings = {
      '!': () => all & ~a,
      '&': () => a & b,
      '|': () => a | b,
      X: () => next(a),
      F: () => iterate(0, (z) => a | next(z)),
      G: () => iterate(all, (z) => a & next(z)),
      U: () => iterate(0, (z) => b | (a & next(z))),
    };
    return meanings[operator.at(-1)]();
  }
  return { text: operator.endsWith('U') ? until : text, on };
}

/** With one successor for each state, they are all the lassos. Smaller ones come first. */
function allStructures(isLinear) {
  return [1, 2, 3].flatMap((size) => {
    const sets = [...Array(2 ** size).keys()];
    const choices = sets.filter((set) => set > 0 && (!isLinear || (set & (set - 1)) === 0));
    let relations = [[]];
    for (let s = 0; s < size; s++) relations = relations.flatMap((some) => choices.map((set) => [...some, set]));
    const labellings = sets.flatMap((p) => sets.map((q) => [p, q]));
    return relations.flatMap((successors) => labellings.map((labels) => ({ successors, labels, all: 2 ** size - 1 })));
  });
}

test.each([
  ['CTL', ['EX', 'AX', 'EF', 'AF', 'EG', 'AG', 'EU', 'AU']],
  ['LTL', ['X', 'F', 'G', 'U']],
])('seeded pairs in %s agree with every structure of up to three states', (logic, operators) => {
  const structures = allStructures(logic === 'LTL');
  const relations = new Set();
  for (const seed of seeds(Number(process.env.SEEDS ?? 120))) {
    const random = new Random(seed);
    const pair = random.times(2, () => randomFormula(random, operators, 2 + (seed % 2), seed % 3 ? 2 : 1));
    const { relation, differences } = compare(pair[0].text, pair[1].text);
    relations.add(relation);
    for (const holds of [0, 1]) {
      const least = structures.find((each) => pair[holds].on(each) & ~pair[1 - holds].on(each) & 1)?.successors.length;
      const difference = differences.find((each) => each.holds === holds);
      const size = difference?.drawing.states.length;
      expect(size > 3 ? undefined : size, `${pair[0].text} against ${pair[1].text}`).toBe(least);
      if (!difference) continue;
      const explicit = new ExplicitModel(modelOf(difference.smv));
      const verdicts = explicit.model.properties.map(({ kind, formula }) =>
        kind === 'ltl' ? holdsOnFairPaths(explicit, formula) : explicit.holds(formula),
      );
      expect(verdicts).toEqual([holds === 0, holds === 1]);
    }
  }
  expect([...relations].sort()).toEqual(['equivalent', 'incomparable', 'stronger', 'weaker']);
});
