import fc from 'fast-check';
import { expect, test } from 'vitest';
import efStructure from '../../../examples/ef-structure.smv?raw';
import { explain, Session } from '../explain';
import {
  addState,
  changeState,
  type Drawing,
  type DrawingText,
  NEW_DRAWING,
  objectionTo,
  readDrawing,
  removeState,
  rename,
  toggleEdge,
  toggleLabel,
  writeDrawing,
} from '.';

function read(source: string): DrawingText {
  const text = readDrawing(source);
  if (typeof text === 'string') throw new Error(`${text}\n${source}`);
  return text;
}

const BY_HAND = `MODULE main VAR s : {a, -- first
  b, c};
TRANS case s = a : next(s) = b | next(s) = c; s = b : TRUE; -- any
  TRUE : FALSE; esac
DEFINE p := s = a; both := p & p;
CTLSPEC AG (both -> p) -- mine
`;

function change(drawing: Drawing, [kind, i, j]: readonly number[]): Drawing {
  const { states } = drawing;
  const [one, other] = [i, j].map((at) => states[at % states.length].name);
  if (kind === 0) return addState(drawing, { x: i, y: j - 20 }, (name) => states.some((state) => state.name === name));
  if (kind === 1) return states.length > 1 ? removeState(drawing, one) : drawing;
  if (kind === 2) return toggleLabel(drawing, one, 'pqr'[j % 3]);
  if (kind === 3) return changeState(drawing, one, ({ initial }) => ({ initial: !initial, x: j }));
  return toggleEdge(drawing, one, other);
}

function plain({ states }: Drawing): unknown {
  return states.map((state) => ({ ...state, labels: state.labels.toSorted() }));
}

test.each([NEW_DRAWING, efStructure, BY_HAND])(
  'changes are read back, mean what is drawn, and keep other text (%#)',
  (start) => {
    const changes = fc.array(fc.tuple(fc.nat(5), fc.nat(50), fc.nat(50)), { minLength: 4, maxLength: 14 });
    fc.assert(
      fc.property(changes, (all) => {
        let source = start;
        for (const one of all) {
          const wanted = change(read(source).drawing, one);
          source = writeDrawing(source, read(source), wanted);
          expect(plain(read(source).drawing)).toEqual(plain(wanted));
        }
        for (const kept of start.match(/CTLSPEC.*|--(?! at).*|both :=.*/g) ?? []) expect(source).toContain(kept);
        const { states } = read(source).drawing;
        const reached = new Set(states.filter(({ initial }) => initial));
        for (const { successors } of reached)
          for (const state of states) if (successors.includes(state.name)) reached.add(state);
        const session = new Session(source, { reach: true });
        while (session.advance());
        expect(session.report()).toMatchObject({
          status: 'ok',
          reachable: String(reached.size),
          deadlock: [...reached].some(({ successors }) => successors.length === 0),
        });
      }),
      { seed: 9, numRuns: 25 },
    );
  },
);

test('the EF example grows by one state at a time', () => {
  expect(explain(efStructure, 'EF p', 'all').iterates.map(({ states }) => states)).toEqual(['0', '1', '2', '3', '3']);
});

test('a new name reaches the properties, and must be free', () => {
  const text = read(efStructure);
  expect(rename(efStructure, text, 'p', 'goal')).toContain('CTLSPEC EF goal');
  expect(['s1', 'p', 'state', 'AG', 'a b', 'q'].map((name) => objectionTo(name, text) === undefined)).toEqual([
    false,
    false,
    false,
    false,
    false,
    true,
  ]);
});

test.each([
  ['another variable', 'DEFINE', 'x : boolean; DEFINE'],
  ['an invariant', 'INIT', 'INVAR state != s1 INIT'],
  ['a guarded step', 'state = s0 :', 'state = s0 & p :'],
  ['an unknown state', 'in {s1}', 'in {s9}'],
  ['a syntax error', 'esac', ''],
])('a text with %s is no drawing', (_, old, changed) => {
  expect(readDrawing(efStructure.replace(old, changed))).toBeTypeOf('string');
});
