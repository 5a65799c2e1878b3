// Asks the engine about the selection, for the views to draw.

import type { IterationBatch } from '../../services/check';
import type { FixpointReference, FormulaExplanation, FormulaPart, FormulaSource } from '../../services/explain';
import { ask, messageOf } from './asking';
import { Curve } from './curve';
import { Superseded } from './engine-client';
import type { Explained, Steps } from './explained';
import { outerIteration } from './focus';
import { latestOnly } from './latest-only';
import { byMeasure, type Curves, isHeavy, type Run } from './run';
import { satStepsOf, watchedMethod } from './sat-steps';
import { chosenUniverse, shownSubject, sourceOf } from './selection';
import { type AppState, useApp } from './store';

/** While a check is younger than this, the last explanation stays, since the next is about to be ready. */
const PATIENCE_MILLISECONDS = 500;
const STRETCH = 100_000;

const thinned = new WeakMap<IterationBatch, Curves>();

/** A long curve is thinned in stretches, with the page free in between. */
async function thin(batch: IterationBatch): Promise<Curves> {
  const curves = byMeasure(() => new Curve());
  for (let start = 0; start < batch.nodes.length; start += STRETCH) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    byMeasure((measure) =>
      curves[measure].append(batch.first + start, batch[measure].subarray(start, start + STRETCH)),
    );
  }
  return byMeasure((measure) => curves[measure].points());
}

async function stepsOf(of: FixpointReference, product?: FormulaSource): Promise<Steps> {
  const { curve, ...explanation } = await ask('fixpoint', { of }, false, product);
  const curves = thinned.get(curve) ?? (await thin(curve));
  thinned.set(curve, curves);
  return { ...explanation, of, curves };
}

/** The user's choice, else the innermost fixpoint, where the checker starts. */
function partOf({ parts }: FormulaExplanation, wanted: number | null): FormulaPart | undefined {
  const chosen = wanted === null ? undefined : parts[wanted];
  if (chosen) return chosen.states === undefined ? undefined : chosen;
  const steppable = parts.filter(({ equation }) => equation);
  return steppable.findLast(({ operator }) => !operator.endsWith('X')) ?? steppable.at(-1);
}

function reasonFor(error: unknown): string {
  if (error instanceof Superseded) throw error;
  return messageOf(error);
}

async function explain(state: AppState, results: Run): Promise<Explained> {
  const { selection, tab } = state;
  const subject = shownSubject(state) ?? 'reachability';
  const universe = chosenUniverse(state);
  const source = sourceOf(subject, selection);
  let found: Explained = { run: results.id, subject, universe };
  const isWanted = !isHeavy(results) || tab === 'explain' || (tab === 'trace' && results.status !== 'running');
  if (!source || !isWanted || (typeof subject === 'number' && results.pending.has(subject))) return found;
  try {
    const formula = await ask('formula', { source, universe });
    found = { ...found, source, formula };
    const method = tab === 'explain' && !selection.part && formula.parts.length > 0 && watchedMethod(results);
    const watched = method && (await satStepsOf(source, method));
    // Induction and IC3 are about states that cannot be reached.
    if (watched) return { ...found, outer: watched, universe: method === 'bmc' ? universe : 'all' };
    const part = partOf(formula, selection.part);
    const isLinear = formula.kind === 'ltl' && formula.parts.length > 0 && tab === 'explain';
    const automaton = isLinear ? await ask('automaton', { source }).catch(reasonFor) : undefined;
    found = { ...found, part, automaton };
    const search = !part && typeof automaton === 'object' ? automaton.search : undefined;
    const stepped = search ?? (part?.equation && { source, id: part.id });
    if (!stepped || (isHeavy(results) && tab !== 'explain')) return found;
    const product = search && source;
    const of = { kind: 'subformula', of: stepped, universe } as const;
    const outer = await stepsOf(of, product);
    found = { ...found, outer, product };
    const iteration = outerIteration(selection, outer, found);
    const constraint = selection.inner?.constraint ?? Infinity;
    if (constraint >= outer.inner.length || iteration === 0) return found;
    return { ...found, inner: await stepsOf({ ...of, inner: { iteration, constraint } }, product) };
  } catch (error) {
    return { ...found, failure: reasonFor(error) };
  }
}

let patience: ReturnType<typeof setTimeout> | undefined;

const update = latestOnly(async () => {
  clearTimeout(patience);
  const state = useApp.getState();
  const { results } = state;
  if (!results) return;
  const wait = results.status === 'running' ? results.startedAt + PATIENCE_MILLISECONDS - performance.now() : 0;
  if (wait > 0) {
    patience = setTimeout(update, wait);
    return;
  }
  useApp.setState({ explaining: true });
  const explained = await explain(state, results).catch(() => null);
  const isCurrent = explained && useApp.getState().results?.id === results.id;
  useApp.setState(isCurrent ? { explaining: false, explained } : { explaining: false });
});

/** Everything that the explanation depends on. Stepping through the outer fixpoint is not among it. */
function question(state: AppState): string {
  const { results, selection, tab } = state;
  const { tried, part, inner, iteration } = selection;
  const subject = shownSubject(state);
  const pending = typeof subject === 'number' && results?.pending.has(subject);
  const opened = inner && [inner.constraint, iteration];
  return JSON.stringify([
    results?.id,
    results?.status,
    subject,
    pending,
    tried,
    part,
    chosenUniverse(state),
    opened,
    tab,
  ]);
}

/** A subscriber to the store, which keeps `explained` in step with the selection and the results. */
export function followSelection(state: AppState, previous: AppState): void {
  if (question(state) !== question(previous)) update();
}
