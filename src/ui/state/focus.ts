// What the selection comes to once the engine has answered: one fixpoint, one iteration, one set.

import { useMemo } from 'react';
import type { SetReference, Universe } from '../../services/explain';
import { subscript } from '../../services/explain';
import type { Explained, Steps } from './explained';
import type { Curves, Run } from './run';
import { setOf } from './sat-steps';
import { type AppState, type Selection, useApp } from './store';

export interface Focus {
  readonly universe: Universe;
  /** Absent for a subformula that takes no fixpoint. */
  readonly steps?: Steps;
  readonly iteration: number;
  readonly set: SetReference;
  /** The iterate before. */
  readonly before?: SetReference;
  /** Such as `Z₂`. */
  readonly name: string;
  /** Whether this is the search for reachable states, and the set grows as it goes on. */
  readonly live: boolean;
}

export function letterOf({ equation }: Steps): string {
  return / = [μν]([^\s.]+)\./.exec(equation.split(', where ')[0])?.[1] ?? 'Z';
}

/** Made from what the check sent as it ran, so it costs nothing and outlives the worker. */
function reachabilitySteps({ iterations, curves, reachable }: Run): Steps {
  const ended = reachable !== undefined && iterations > 0;
  const repeat = (measure: keyof Curves, value = curves[measure].at(-1)?.value ?? 0): Curves[keyof Curves] =>
    ended ? [...curves[measure], { iteration: iterations, value }] : curves[measure];
  return {
    of: { kind: 'reachability' },
    kind: 'least',
    equation: 'reachable = μR. initial ∨ successors(R)',
    note: 'Rᵢ holds the states within i steps of an initial state.',
    length: Math.max(1, iterations + Number(ended)),
    inner: [],
    curves: {
      log10States: repeat('log10States'),
      nodes: repeat('nodes'),
      log10FrontierStates: repeat('log10FrontierStates', -Infinity),
      frontierNodes: repeat('frontierNodes', 1),
    },
  };
}

/** A property opens on its first iterate that says something, and the search alone on all that it has found. */
export function outerIteration({ iteration }: Selection, { length }: Steps, { formula }: Explained): number {
  return Math.min(length - 1, iteration ?? (formula ? 1 : Infinity));
}

function iterateOf({ of }: Steps, iteration: number, results: Run): SetReference {
  if (of.kind === 'script') return setOf(of.script.steps[iteration].states);
  if (of.kind !== 'reachability') return { kind: 'iterate', of, iteration };
  const isLast = results.reachable !== undefined && iteration >= results.iterations - 1;
  return isLast ? { kind: 'reachable' } : { kind: 'reached', iteration };
}

export function focusOf({
  explained,
  selection,
  results,
}: Pick<AppState, 'explained' | 'selection' | 'results'>): Focus | null {
  if (!results || !explained) return null;
  const { universe, source, part, outer, inner } = explained;
  if (source && part && !outer) {
    const set: SetReference = { kind: 'subformula', of: { source, id: part.id }, universe };
    return { universe, iteration: 0, set, name: part.text, live: false };
  }
  const steps = inner ?? outer ?? reachabilitySteps(results);
  const iteration = inner
    ? Math.min(inner.length - 1, selection.inner?.iteration ?? 0)
    : outerIteration(selection, steps, explained);
  if (steps.of.kind === 'script') {
    const { name, states, before } = steps.of.script.steps[iteration];
    return {
      universe,
      steps,
      iteration,
      name,
      set: setOf(states),
      before: before ? setOf(before) : undefined,
      live: false,
    };
  }
  const name = `${letterOf(steps)}${subscript(iteration)}`;
  if (!outer && results.status === 'running' && selection.iteration === null) {
    return { universe, steps, iteration, name, set: { kind: 'reachable' }, live: true };
  }
  const before = iteration > 0 ? iterateOf(steps, iteration - 1, results) : undefined;
  return { universe, steps, iteration, name, set: iterateOf(steps, iteration, results), before, live: false };
}

export function useFocus(): Focus | null {
  const explained = useApp((state) => state.explained);
  const selection = useApp((state) => state.selection);
  const results = useApp((state) => state.results);
  return useMemo(() => focusOf({ explained, selection, results }), [explained, selection, results]);
}

/** The states in which the iterate differs from the one before. */
export function changeOf({ steps, iteration, set, before }: Focus): SetReference {
  if (!steps || !before) return set;
  if (steps.of.kind === 'script' && steps.kind === 'greatest') return { kind: 'difference', of: before, without: set };
  if (steps.of.kind !== 'subformula') return { kind: 'difference', of: set, without: before };
  return { kind: 'change', of: steps.of, iteration };
}
