import { describe, expect, test } from 'vitest';
import { shuffle } from '../../bdd/testing/stress';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { RandomModel } from '../../engines/testing/random-model';
import { walk } from '../../model/recursion';
import { seeds } from '../../model/testing/random';
import { valuationOf } from '../check';
import { Session } from './session';

function open(source, heap = {}) {
  const session = new Session(source, { reach: true, maxMemoryMegabytes: 1 }, undefined, heap);
  while (session.advance());
  return session;
}

/** The textbook iterates on explicit sets, for a model without fairness constraints. */
function explicitIterates(explicit, { operator, operands }, universe) {
  const [f, g = f] = operands.map((operand) => explicit.satisfying(operand));
  const some = (Z, s) => explicit.steps[s].some(({ to }) => Z[to]);
  const every = (Z, s) => explicit.steps[s].every(({ to }) => Z[to]);
  const { fair } = explicit;
  const step = {
    EF: (Z, s) => (g[s] && fair[s]) || some(Z, s),
    EU: (Z, s) => (g[s] && fair[s]) || (f[s] && some(Z, s)),
    AF: (Z, s) => g[s] || every(Z, s),
    AU: (Z, s) => g[s] || !fair[s] || (f[s] && every(Z, s)),
    EG: (Z, s) => g[s] && some(Z, s),
    AG: (Z, s) => (g[s] || !fair[s]) && every(Z, s),
  }[operator];
  const iterates = [universe.map((inside) => inside && operator[1] === 'G')];
  while (String(iterates.at(-1)) !== String(iterates.at(-2)))
    iterates.push(universe.map((inside, s) => inside && step(iterates.at(-1), s)));
  return iterates;
}

/** νZ. f ∧ ⋀ EX E [f U Z ∧ h], for constraints on states. */
function explicitFairIterates(explicit, f, universe) {
  const before = (Z) => explicit.steps.map((steps) => steps.some(({ to }) => Z[to]));
  const until = (goal) => explicit.states.reduce((Y) => before(Y).map((leads, s) => goal[s] || (f[s] && leads)), goal);
  const constraints = explicit.model.justice.map(({ expression }) =>
    explicit.satisfying({ operator: 'atom', expression }),
  );
  const iterates = [universe];
  while (String(iterates.at(-1)) !== String(iterates.at(-2))) {
    const terms = constraints.map((h) => before(until(h.map((holds, s) => holds && iterates.at(-1)[s]))));
    iterates.push(universe.map((inside, s) => inside && f[s] && terms.every((term) => term[s])));
  }
  return iterates;
}

function compare(seed, heap, tally) {
  const generator = new RandomModel(seed);
  const source = generator.text + generator.random.times(3, () => `CTLSPEC ${generator.ctl(2)}`).join('\n');
  const model = modelOf(source);
  const explicit = new ExplicitModel(model);
  const session = open(source, heap);
  const states = explicit.states.map((state) =>
    valuationOf(
      model.variables.filter(({ role }) => role !== 'input'),
      state,
    ),
  );
  const universe = seed % 2 ? 'all' : 'reachable';
  const inside = universe === 'all' ? explicit.all(true) : explicit.reachable;
  const members = (sets) =>
    session.query('membership', { sets, states, universe }).map((row) => row.map((share) => share === 'all'));
  const whereFair = (set) => set.map((value, s) => value && inside[s] && explicit.fair[s]);
  const isOfStates = model.justice.every(({ name }) => !/running|input/.test(name));

  for (const [property, { formula }] of model.properties.entries()) {
    const { parts, verdict } = session.query('formula', { source: { property }, universe });
    expect(verdict, source).toBe(String(explicit.holds(formula)));
    for (const [id, part] of [...walk([formula])].entries()) {
      const subformula = { source: { property }, id };
      const where = `seed ${seed}: ${parts[id].text}\n${source}`;
      const wanted = explicit.satisfying(part);
      expect(whereFair(members([{ kind: 'subformula', of: subformula, universe }])[0]), where).toEqual(
        whereFair(wanted),
      );
      if (!parts[id].equation) continue;
      const of = { kind: 'subformula', of: subformula, universe };
      const { length, inner } = session.query('fixpoint', { of });
      const iterates = members(Array.from({ length }, (_, iteration) => ({ kind: 'iterate', of, iteration })));
      expect(whereFair(iterates.at(-1)), where).toEqual(whereFair(wanted));
      const isExact =
        !part.bounds && part.operator[1] !== 'X' && ![...walk(part.operands)].some(({ bounds }) => bounds);
      if (isExact && model.justice.length === 0) {
        expect(iterates, where).toEqual(explicitIterates(explicit, part, inside));
        tally.plain++;
      } else if (isExact && isOfStates && part.operator === 'EG') {
        expect(iterates, where).toEqual(explicitFairIterates(explicit, explicit.satisfying(part.operands[0]), inside));
        expect(inner).toHaveLength(model.justice.length);
        expect(session.query('fixpoint', { of: { ...of, inner: { iteration: 1, constraint: 0 } } }).kind).toBe('least');
        tally.fair++;
      }
      // The engine replays each piece of evidence, and throws if it does not hold up.
      for (const s of [...states.keys()].filter((s) => explicit.fair[s] && (s + seed) % 5 === 0)) {
        const evidence = session.query('evidence', { of: subformula, at: states[s] });
        expect([evidence.holds, evidence.trace.states[0]], where).toEqual([wanted[s], states[s]]);
        tally.evidence++;
      }
    }
  }

  const { nodes, edges } = session.query('graph', { universe, maxNodes: 100 });
  const idOf = (s) => Object.values(states[s]).join();
  const wantedEdges = explicit.steps.flatMap((steps, s) =>
    inside[s] ? steps.map(({ to }) => `${idOf(s)} ${idOf(to)}`) : [],
  );
  expect(new Set(edges.map(({ from, to }) => `${nodes[from].id} ${nodes[to].id}`)), source).toEqual(
    new Set(wantedEdges),
  );
  const flags = (s) => [idOf(s), explicit.initial[s], explicit.fair[s], explicit.steps[s].length === 0].join();
  expect(nodes.map(({ id, initial, fair, deadlocked }) => [id, initial, fair, deadlocked].join()).sort()).toEqual(
    [...states.keys()]
      .filter((s) => inside[s])
      .map(flags)
      .sort(),
  );
  const { rows } = session.query('table', { set: { kind: 'reachable' }, maxRows: 100 });
  expect(rows.reduce((sum, row) => sum + Number(row.states), 0)).toBe(explicit.reachable.filter(Boolean).length);
}

test('iterates, evidence, graphs and tables agree with the explicit-state checker', () => {
  const tally = { plain: 0, fair: 0, evidence: 0 };
  for (const seed of seeds(250)) compare(seed, {}, tally);
  expect(Math.min(tally.plain / 10, tally.fair, tally.evidence / 50)).toBeGreaterThan(10);
});

test('they do so with collection and reordering before every operation', () => {
  const tally = { plain: 0, fair: 0, evidence: 0 };
  for (const seed of seeds(8)) compare(seed, { stress: shuffle() }, tally);
  expect(tally.evidence).toBeGreaterThan(10);
});

describe('on a small model', () => {
  const session = open(`MODULE main IVAR go : boolean; VAR n : 0..3; req : boolean; ack : boolean;
    ASSIGN init(n) := 0; next(n) := go & n < 3 ? n + 1 : n; init(req) := FALSE; next(req) := req;`);
  const formula = (text) => session.query('formula', { source: { text }, universe: 'reachable' });

  test('a formula has its symbols, reading and equation', () => {
    const { parts } = formula('AG (req -> AF n != 1)');
    expect(parts.map(({ text }) => text)).toEqual([
      'AG (req → AF (n ≠ 1))',
      'req → AF (n ≠ 1)',
      'req',
      'AF (n ≠ 1)',
      'n ≠ 1',
    ]);
    expect(parts[3]).toMatchObject({
      equation: 'μZ. (n ≠ 1) ∨ AX Z',
      reading: 'On every path, “n ≠ 1” holds now or later.',
      states: '6',
    });
  });

  test('a part that does not affect the verdict is named', () => {
    const { parts, irrelevant } = formula('AG (req -> AF ack)');
    expect(irrelevant.map((id) => parts[id].text)).toEqual(['AF ack']);
    expect(formula('AG (n = 1 -> EF n = 3)').irrelevant).toEqual([2]);
  });

  test('initial states that disagree are counted, with one of each', () => {
    expect(formula('ack').initial).toMatchObject({
      total: '2',
      holding: '1',
      holdsIn: { ack: 'TRUE' },
      failsIn: { ack: 'FALSE' },
    });
  });

  test('an error in a tried formula is located within it', () => {
    expect(formula('EF 6 / n > 1').diagnostics).toMatchObject([{ code: 'division-by-zero', line: 1, column: 4 }]);
  });

  test('moves can be filtered by the new state and the inputs', () => {
    const from = { n: '1', req: 'FALSE', ack: 'FALSE' };
    expect(session.query('moves', { from, limit: 1 })).toMatchObject({ total: '4', moves: [{}] });
    const { moves } = session.query('moves', { from, constraint: 'go & ack', limit: 9 });
    expect(moves).toEqual([{ state: { n: '2', req: 'FALSE', ack: 'TRUE' }, inputs: { go: 'TRUE' } }]);
    const random = seeds(40).map((seed) =>
      JSON.stringify(session.query('moves', { from, limit: 1, seed }).moves[0].state),
    );
    expect(new Set(random).size).toBe(4);
  });

  test('a table has ranges and "any" cells, and a projection merges states', () => {
    const set = { kind: 'subformula', of: { source: { text: 'n > 0' }, id: 0 }, universe: 'reachable' };
    expect(session.query('table', { set, maxRows: 9 }).rows).toEqual([{ cells: ['1..3', 'FALSE', null], states: '6' }]);
    const { nodes, edges } = session.query('graph', { universe: 'reachable', maxNodes: 9, variables: ['n'] });
    expect([nodes.map(({ id }) => id), edges.length]).toEqual([['0', '1', '2', '3'], 7]);
  });
});

test.each([
  ['EF s = good -> AG s != bad', ['EF (s = good) witness good', 'AG (s ≠ bad) counterexample bad']],
  ['AG s != good | AG s != bad', ['AG (s ≠ good) counterexample good', 'AG (s ≠ bad) counterexample bad']],
  ['EF s = good & EF s = bad', ['EF (s = good) witness good', 'EF (s = bad) witness bad']],
  ['EF s = good & AF s != start', ['EF (s = good) witness good', 'AF (s ≠ start) state start']],
  ['AX (s = bad -> EX s = good | AX s = good)', ['EX (s = good) state bad', 'AX (s = good) counterexample bad']],
  ['AG s != good & AG s != bad', undefined],
])('the evidence for %s has every part that its value needs', (formula, wanted) => {
  const session = new Session(`MODULE main VAR s : {start, good, bad};
    ASSIGN init(s) := start; next(s) := s = start ? {good, bad} : s; CTLSPEC ${formula}`);
  while (session.advance());
  const { parts } = session.query('evidence', { of: { source: { property: 0 }, id: 0 } });
  expect(parts?.map(({ text, kind, trace }) => `${text} ${kind} ${trace.states.at(-1).s}`)).toEqual(wanted);
});
