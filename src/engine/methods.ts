import type { Agenda } from '../checking/agenda';
import type { Slices } from '../checking/meter';
import { Design } from '../checking/modular/design';
import { quotientOf, showBroken, statesKeeping } from '../checking/modular/invariants';
import { LocalizedProof } from '../checking/modular/localized';
import { pathOutOf } from '../checking/modular/quotient-trace';
import type { Expression } from '../model/expression';
import { Machine } from '../symbolic/machine';
import { DEFAULT_MEGABYTES } from './failure';
import { reasonFor } from './modular-wording';
import type { CheckOptions } from './report';
import { traceOf } from './traces';
import type { Verdicts } from './verdicts';

function vacuity({ hasInitialState }: Agenda): { vacuous?: boolean; reason?: string } {
  return hasInitialState ? {} : { vacuous: true, reason: 'The model has no initial state.' };
}

function* decideLocalized(agenda: Agenda, verdicts: Verdicts, options: CheckOptions): Slices {
  const { model, meter, bdd } = agenda;
  meter.activity = 'Proving the obligations of each cell';
  const maxBytes = (options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES) * 2 ** 20;
  const proof = new LocalizedProof(new Design(model), { maxBytes, poll: () => meter.checkTime() });
  yield* proof.run();
  bdd.peakNodes = Math.max(bdd.peakNodes, proof.prover.peakNodes);
  for (const [index, standing] of proof.standings) {
    const reason = reasonFor(standing, model);
    verdicts.update(index, reason ? { reason } : { verdict: 'true', ...vacuity(agenda) });
  }
}

/** The invariants are divided together, since each helps the others. Those that a trace breaks then drop out. */
function* decideByQuotient(
  agenda: Agenda,
  verdicts: Verdicts,
  options: CheckOptions,
  indices: readonly number[],
): Slices {
  const { model, meter, bdd, encoding } = agenda;
  const design = new Design(model);
  const isWhole = options.relation !== 'monolithic' && options.relation !== 'conjunctive';
  const machine = isWhole
    ? agenda.whole.machine
    : new Machine(bdd, model, { ...options, relation: 'disjunctive' }, encoding);
  const pending = new Map(indices.map((index) => [index, model.properties[index].formula?.expression as Expression]));
  meter.activity = 'Dividing out the cells';
  while (pending.size > 0) {
    const effort = bdd.effort;
    const quotient = quotientOf(machine, design, [...pending.values()], options.cellOrder);
    try {
      yield* quotient.run();
      if (quotient.refutedAt === undefined) break;
      // A lone invariant's verdict need not wait for the trace, which may take far longer.
      if (pending.size === 1) verdicts.update([...pending.keys()][0], { verdict: 'false' });
      if (pending.size === 1 && options.traces === false) pending.clear();
      if (pending.size === 0) break;
      bdd.discarding(() => {
        const path = pathOutOf(quotient, meter, bdd.effort - effort);
        for (const [index, invariant] of pending) {
          if (path.endsIn(statesKeeping(machine, invariant))) continue;
          pending.delete(index);
          const run = options.traces === false ? undefined : showBroken(path, invariant).finish(model, encoding);
          if (run) verdicts.paths.set(index, run);
          verdicts.update(index, { verdict: 'false', ...(run && { trace: traceOf(model, run) }) });
          if (run) return;
        }
      });
    } finally {
      quotient.dispose();
    }
  }
  for (const index of pending.keys()) verdicts.update(index, { verdict: 'true', ...vacuity(agenda) });
  if (!isWhole) machine.dispose();
}

export function isModular({ method }: CheckOptions): boolean {
  return method === 'quotient' || method === 'localized';
}

/** Decides every property, the invariants by the chosen method. */
export function* decideByMethod(agenda: Agenda, verdicts: Verdicts, options: CheckOptions): Slices {
  const { properties } = agenda.model;
  const isOrdinary = (index: number): boolean => !isModular(options) || properties[index].kind !== 'invar';
  const invariants = [...properties.keys()].filter((index) => !isOrdinary(index));
  if (invariants.length > 0)
    yield* options.method === 'localized'
      ? decideLocalized(agenda, verdicts, options)
      : decideByQuotient(agenda, verdicts, options, invariants);
  yield* verdicts.decide(agenda, [...properties.keys()].filter(isOrdinary), options);
}
