import { type Assignment, type Bdd, FALSE, TRUE } from '../../bdd';
import type { Machine } from '../../engines/bdd/machine';
import { declaredVariables } from '../check';
import type { Move, Moves, QueryRequest } from './queries';
import { describeState, readState } from './states';
import type { Subjects } from './subjects';

/** Numbers from 0 up to 1 (Mulberry32), so that a seed repeats a choice. */
export function seededRandom(seed: number): () => number {
  let state = Math.floor(seed < 1 ? seed * 2 ** 32 : seed) | 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function listMoves(
  machine: Machine,
  subjects: Subjects,
  { from, constraint, limit, seed }: QueryRequest<'moves'>,
): Moves {
  const { bdd, encoding, relation, model } = machine;
  let wanted: Bdd = TRUE;
  if (constraint?.trim()) {
    const { outline, diagnostics } = subjects.readCondition(constraint);
    if (!outline) return { diagnostics, moves: [], total: '0' };
    const { expression } = outline.formula;
    wanted = expression
      ? machine.truth(expression)
      : subjects.statesOf({ source: { text: constraint }, id: 0 }, subjects.cheapestUniverse);
  }
  const origin = from && readState(encoding, from);
  if (origin && !bdd.evaluate(machine.states, origin)) throw new Error('This is no state of the model.');
  const condition = encoding.primed(wanted);
  const states = origin
    ? relation.image(encoding.singleton(origin), condition)
    : bdd.andExists(machine.initial, wanted, bdd.cube(encoding.inputBits));
  const inputs = declaredVariables(model).filter(({ role }) => role === 'input');
  const selector = model.interleaving?.selector;
  const describe = (point: Assignment): Move => {
    const clean = point.slice();
    for (const bit of encoding.inputBits) clean[bit] = 0;
    const step = origin && relation.connect(origin, clean, condition);
    return {
      state: describeState(encoding, clean),
      ...(step && inputs.length > 0 && { inputs: describeState(encoding, step, inputs) }),
      ...(step && selector && { process: String(encoding.decode(step)[selector.index]) }),
    };
  };
  const isRandom = seed !== undefined && states !== FALSE;
  const points = isRandom
    ? [bdd.sample(states, seededRandom(seed))]
    : bdd.listPoints(states, encoding.stateBits, limit);
  return { diagnostics: [], moves: points.map(describe), total: String(encoding.count(states)) };
}
