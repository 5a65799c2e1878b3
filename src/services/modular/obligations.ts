// What a localized proof found, in words and plain data.
import { nameOf } from '../../engines/modular/cell-order';
import type { Failure, Obligation } from '../../engines/modular/localized';
import { isState, valuesOf } from '../../engines/modular/wording';
import type { Model } from '../../model/model';
import type { SourceMap } from '../load';
import type { InductionCounterexample, ObligationResult } from './report';

function counterexampleOf(failure: Failure, model: Model, sources: SourceMap): InductionCounterexample {
  const { broken, transition, before, after } = failure;
  const { span } = model.properties[broken.property];
  const own = broken.expression.span;
  const inputs = valuesOf(
    failure,
    before,
    (variable) => !isState(variable) && variable !== model.interleaving?.selector,
  );
  return {
    property: broken.property,
    broken: sources.locate(span.start <= own.start && own.end <= span.end ? own : span),
    pre: valuesOf(failure, before, isState),
    ...(Object.keys(inputs).length > 0 && { inputs }),
    ...(transition && {
      transition: {
        name: transition.name,
        cell: nameOf(transition.cell),
        ...sources.locate((transition.constraints[0] ?? transition.cell.instance).span),
      },
      post: valuesOf(failure, after, isState),
    }),
  };
}

function claimOf({ kind, cells: [cell], transition }: Obligation): string {
  const { module } = cell.instance;
  if (kind === 'initial') return `The invariants of ${module} hold in the initial states.`;
  if (kind === 'local') return `"${transition?.name}" keeps the invariants of ${module}.`;
  if (kind === 'downward') return `No step outside this ${module} breaks its invariants.`;
  return `No step within this ${module} breaks the invariants of the enclosing cell, ${cell.parent?.instance.module}.`;
}

export function describeObligation(
  obligation: Obligation,
  id: number,
  model: Model,
  sources: SourceMap,
): ObligationResult {
  const { kind, cells, span, implications, failure } = obligation;
  return {
    id,
    kind,
    module: cells[0].instance.module,
    cells: cells.map(nameOf),
    claim: claimOf(obligation),
    status: failure ? 'not-proved' : implications > 0 ? 'proved' : 'trivial',
    implications,
    ...(failure && { counterexample: counterexampleOf(failure, model, sources) }),
    ...sources.locate(span),
  };
}
