import type { Comparison, Difference } from './report';

/** What a comparison has found, in sentences. The formulas go by `names`. */
export function describeComparison(comparison: Comparison, [first, second]: readonly string[]): string[] {
  const { relation, reason = '', satisfiability } = comparison;
  const summaries = {
    equivalent: 'Equivalent: they agree on every structure.',
    stronger: `The first is stronger: ${first} implies ${second}, but not the other way round.`,
    weaker: `The first is weaker: ${second} implies ${first}, but not the other way round.`,
    incomparable: 'Incomparable: neither implies the other.',
    'not decided': `Not decided. ${reason}`.trim(),
  };
  const extremes = satisfiability.flatMap((kind, at) =>
    kind === 'satisfiable'
      ? []
      : `${[first, second][at]} is ${kind}: it holds in ${kind === 'valid' ? 'every' : 'no'} structure.`,
  );
  return [summaries[relation], ...extremes];
}

export function labelText(label: string): string {
  return label.replaceAll('"', '');
}

/** A line for each state, such as `s0 {p, q} -> s0, s1`. */
export function listStates({ drawing }: Difference): string[] {
  return drawing.states.map(
    ({ name, labels, successors }) => `${name} {${labels.map(labelText).join(', ')}} -> ${successors.join(', ')}`,
  );
}
