import type { Agenda } from '../checking/agenda';
import type { Slices } from '../checking/meter';
import type { CheckOptions } from './report';
import type { Verdicts } from './verdicts';

/** Decides every property, the invariants by the chosen method. */
export function* decideByMethod(agenda: Agenda, verdicts: Verdicts, options: CheckOptions): Slices {
  const { properties } = agenda.model;
  const isModular = options.method === 'quotient' || options.method === 'localized';
  const ordinary = [...properties.keys()].filter((index) => !isModular || properties[index].kind !== 'invar');
  yield* verdicts.decide(agenda, ordinary, options);
  for (const index of properties.keys()) {
    if (!ordinary.includes(index))
      verdicts.update(index, { verdict: 'unsupported', reason: 'This model has no modular form.' });
  }
}
