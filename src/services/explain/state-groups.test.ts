import { expect, test } from 'vitest';
import { codeOf } from '../../bits/codes';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { Interpreter } from '../../model/interpreter';
import { seeds } from '../../model/testing/random';
import { Session } from './session';

function checked(source, options = {}) {
  const session = new Session(source, { ...options, reach: true });
  while (session.advance());
  return session;
}

const preorder = (formula) => [formula, ...formula.operands.flatMap(preorder)];

test.each(Object.entries(EDGE_CASES))(
  'groups, their counts and their edges are the explicit checker’s: %s',
  (_, generate) => {
    for (const seed of seeds(6)) {
      const { source, options } = generate(seed);
      const model = modelOf(source, options);
      const explicit = new ExplicitModel(model);
      const session = checked(source, options);
      const request = { universe: 'reachable', maxGroups: 2 + (seed % 5), maxTests: 3, source: { property: 0 } };
      const opened = session.query('groups', request).nodes.find(({ group }) => group.splitters.length > 0);
      const { nodes, edges } = session.query('groups', {
        ...request,
        splits: opened ? [{ group: opened.id, variable: opened.group.splitters[0] }] : [],
      });
      const passes = (state) => (each) => {
        if ('of' in each)
          return (
            new Interpreter(state).holds(preorder(model.properties[0].formula)[each.of.id].expression) === each.holds
          );
        const variable = model.variables.find(({ name }) => name === each.variable);
        return (
          BigInt(each.from) <= codeOf(variable, state[variable.index]) &&
          codeOf(variable, state[variable.index]) <= BigInt(each.to)
        );
      };
      const reachable = [...explicit.states.keys()].filter((s) => Number.isFinite(explicit.distance[s]));
      const groupsOf = (s) => [...nodes.keys()].filter((i) => nodes[i].group.tests.every(passes(explicit.states[s])));
      expect(
        reachable.filter((s) => groupsOf(s).length !== 1),
        source,
      ).toEqual([]);
      const countIn = (states) => nodes.map((_, i) => String(states.filter((s) => groupsOf(s)[0] === i).length));
      expect(nodes.map(({ group }) => group.states)).toEqual(countIn(reachable));
      const steps = new Set(
        reachable.flatMap((s) => explicit.steps[s].map(({ to }) => `${groupsOf(s)} ${groupsOf(to)}`)),
      );
      expect(new Set(edges.map(({ from, to }) => `${from} ${to}`)), source).toEqual(steps);
      const shares = session.query('shares', {
        sets: [{ kind: 'reached', iteration: 1 }],
        groups: nodes.map(({ group }) => group.tests),
        universe: 'reachable',
      });
      expect(shares).toEqual([countIn(reachable.filter((s) => explicit.distance[s] <= 1))]);
    }
  },
);

test('a wide counter is divided into ranges, down to single states', () => {
  const session = checked(
    'MODULE main VAR n : unsigned word[10]; IVAR up : boolean; ASSIGN next(n) := up ? n + 0ud10_1 : n;',
  );
  const request = { universe: 'reachable', maxGroups: 6, maxTests: 3, splits: [] };
  const { nodes, edges } = session.query('groups', request);
  expect([nodes.map(({ values }) => values.n), edges.find(({ from, to }) => from !== to).inputs]).toEqual([
    ['0..255', '256..511', '512..767', '768..1023'],
    ['up'],
  ]);
  for (let [first] = nodes; first.group.states !== '1'; [first] = session.query('groups', request).nodes)
    request.splits.push({ group: first.id, variable: 'n' });
  expect(request.splits).toHaveLength(4);
});

test.each(Object.entries(EDGE_CASES))(
  'the product has a fair cycle just where the LTL formula fails: %s',
  (_, generate) => {
    for (const seed of seeds(4)) {
      const { source, options } = generate(seed);
      const session = checked(source, options);
      for (const [property, { kind, verdict }] of session.report().properties.entries()) {
        if (kind !== 'ltl') continue;
        const { search, run } = session.query('automaton', { source: { property } });
        expect(run === undefined, source).toBe(verdict === 'true');
        if (search)
          expect(
            session.productFor({ property }).query('formula', { source: search.source, universe: 'reachable' }).vacuous,
            source,
          ).toBe(verdict === 'true');
      }
    }
  },
);
