import type { Trace } from '../../services/check';
import type { Move } from '../../services/explain';
import type { Valuation } from '../../services/load';
import { ask } from './asking';
import { showTab } from './selection';
import { useApp } from './store';

/** The run that each move is known to be legal in. Moves from links and from earlier texts are in none yet. */
const legalIn = new WeakMap<Move, number | undefined>();
/** Among so few successors a state is looked for; among more, it is asked for by its values. */
const MAX_LISTED = 64;

function legal(move: Move): Move {
  legalIn.set(move, useApp.getState().results?.id);
  return move;
}

export function takeMove(move: Move): void {
  useApp.setState(({ path }) => ({ path: [...path, legal(move)] }));
}

/** Keeps the first `length` states. */
export function cutPath(length: number): void {
  useApp.setState(({ path }) => ({ path: path.slice(0, Math.max(0, length)) }));
}

/** Ends early at a dead end, or if the path is changed meanwhile. */
export async function moveAtRandom(steps: number, constraint?: string): Promise<void> {
  for (let step = 0; step < steps; step++) {
    const { path } = useApp.getState();
    const seed = Math.floor(Math.random() * 2 ** 31);
    const { moves } = await ask('moves', { from: path.at(-1)?.state, constraint, limit: 1, seed });
    if (moves.length === 0 || useApp.getState().path !== path) return;
    takeMove(moves[0]);
  }
}

/** Opens the simulator on a trace as far as one of its steps. */
export function simulateFrom({ states, inputs, processes }: Omit<Trace, 'loopStart'>, step: number): void {
  const path = states
    .slice(0, step + 1)
    .map((state, index) => legal({ state, inputs: inputs?.[index - 1], process: processes?.[index - 1] }));
  useApp.setState({ path });
  showTab('simulate');
}

export function pathAsTrace(path: readonly Move[]): Trace {
  const steps = path.slice(1);
  return {
    states: path.map(({ state }) => state),
    loopStart: null,
    inputs: steps[0]?.inputs && steps.map(({ inputs }) => inputs ?? {}),
    processes: steps[0]?.process === undefined ? undefined : steps.map(({ process }) => process ?? ''),
  };
}

export function sameState(left: Valuation, right: Valuation): boolean {
  const names = Object.keys(left);
  return names.length === Object.keys(right).length && names.every((name) => left[name] === right[name]);
}

/** The move as the model now makes it, with the same inputs if those still lead there. */
async function replay(from: Valuation, { state, inputs }: Move): Promise<Move | undefined> {
  for (const values of [{ ...state, ...inputs }, state, {}]) {
    const constraint = Object.entries(values)
      .map(([name, value]) => `${name} = ${value}`)
      .join(' & ');
    const { moves } = await ask('moves', { from, constraint: constraint || undefined, limit: MAX_LISTED });
    const found = moves.find((move) => sameState(move.state, state));
    if (found) return found;
  }
  return undefined;
}

async function exists(state: Valuation): Promise<boolean> {
  const names = useApp.getState().results?.variables.filter(({ role }) => role !== 'input') ?? [];
  if (names.length !== Object.keys(state).length || !names.every(({ name }) => name in state)) return false;
  return ask('moves', { from: state, limit: 1 }).then(
    () => true,
    () => false,
  );
}

/** Cuts the path where the model no longer allows it, and returns the number of states that went. */
export async function fitPath(): Promise<number> {
  const { path, results } = useApp.getState();
  if (!results || path.every((move) => legalIn.get(move) === results.id)) return 0;
  const kept: Move[] = [];
  for (const move of path) {
    const from = kept.at(-1)?.state;
    const found = from ? await replay(from, move) : (await exists(move.state)) && move;
    if (!found) break;
    kept.push(found);
  }
  const now = useApp.getState();
  if (now.path !== path || now.results?.id !== results.id || now.run?.id !== results.id) return 0;
  useApp.setState({ path: kept.map(legal) });
  return path.length - kept.length;
}
