// The lines that can be changed without any property noticing.
import type { Slices } from '../../engines/engine';
import type { Context } from './context';
import { Mutants } from './mutants';
import { type Mutation, mutationsOf } from './mutations';
import type { DebugAnswer, Finding } from './queries';
import { TUNING } from './tuning';

/** A line is reported if every change of it that leaves a sound model also leaves every verdict. */
export function* findUncovered(context: Context): Slices<DebugAnswer<'coverage'>> {
  const { program } = context;
  const properties = program.model.properties.filter(({ formula, kind }) => formula && kind !== 'compute');
  const batches: Mutation[][][] = [[]];
  for (const ofPlace of mutationsOf(program).values()) {
    if ((batches.at(-1) as Mutation[][]).flat().length >= TUNING.mutantsAtOnce) batches.push([]);
    batches.at(-1)?.push(ofPlace);
  }
  const diagnostics: Finding[] = [];
  let [lines, left] = [0, TUNING.effortForLint * TUNING.patience];
  for (const batch of batches.filter(({ length }) => length > 0)) {
    const mutations = batch.flat();
    const mutants = new Mutants(context, mutations, left);
    const sound = yield* mutants.sound();
    const noticed = new Set<number>();
    for (const property of properties) {
      const failing = sound && (yield* mutants.failing(property));
      if (!failing) return { diagnostics, lines, isComplete: false };
      for (const [i, { place }] of mutations.entries())
        if (sound[i + 1] && failing[i + 1] !== failing[0]) noticed.add(place.start);
    }
    if (!sound) return { diagnostics, lines, isComplete: false };
    left -= mutants.spent;
    for (const ofPlace of batch) {
      const tried = ofPlace.find((mutation) => sound[mutations.indexOf(mutation) + 1]);
      if (tried) lines++;
      if (!tried || noticed.has(tried.place.start)) continue;
      const message = `No property notices a change here: every verdict is the same ${tried.description}.`;
      diagnostics.push({ ...program.sources.locate(tried.place), severity: 'info', code: 'uncovered-line', message });
    }
  }
  return { diagnostics, lines, isComplete: true };
}
