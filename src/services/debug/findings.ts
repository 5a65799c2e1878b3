// Runs the checks of vacuity and of lint, within a budget.
import { FALSE } from '../../bdd';
import { inOneSlice, type Slices } from '../../engines/engine';
import { isLinear } from '../../model/model';
import { findStates } from '../../portfolio/search-turns';
import { NO_FAIR_PATH } from './conflicts';
import { type Context, decide } from './context';
import { Linter } from './lint';
import type { DebugRequest, Finding, Findings } from './queries';
import { TUNING } from './tuning';
import { findVacuity } from './vacuity';

export function* collectFindings(
  context: Context,
  { isPatient, property: only }: DebugRequest<'lint'>,
): Slices<Findings> {
  const { engine, subjects } = context.explainer;
  const { meter, model } = engine.symbolic;
  const patience = isPatient ? TUNING.patience : 1;
  const end = engine.effort + TUNING.effortForLint * patience;
  const share = (): number => Math.min(TUNING.effortForAQuestion * patience, end - engine.effort);
  yield* findStates(engine, engine.whole, end - engine.effort);
  if (!engine.whole.isComplete) return { diagnostics: [], isComplete: false };
  const ctl = subjects.ctl('reachable');
  // With no state, or for LTL no fair path, everything would be reported, and the verdicts say so already.
  if (ctl.universe === FALSE) return { diagnostics: [], isComplete: true };
  const hasFairPath =
    model.properties.some(isLinear) && (yield* decide(context, NO_FAIR_PATH, share()))?.verdict === 'false';
  const found: (readonly Finding[] | undefined)[] = [];
  for (const [index, property] of model.properties.entries()) {
    const { formula, kind } = property;
    if (
      !formula ||
      kind === 'compute' ||
      kind === 'justice' ||
      (kind === 'ltl' && !hasFairPath) ||
      (only ?? index) !== index
    )
      continue;
    const answer = yield* decide(context, property, share());
    found.push(
      answer && (answer.verdict === 'true' && !answer.vacuous ? yield* findVacuity(context, index, share) : []),
    );
  }
  for (const check of only === undefined ? new Linter(context.program, ctl).checks() : [])
    found.push(yield* inOneSlice(() => (share() > 0 ? meter.within(share(), check) : undefined)));
  return { diagnostics: found.flatMap((some) => some ?? []), isComplete: !found.includes(undefined) };
}
