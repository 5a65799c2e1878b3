// Rudell's sifting with nothing cut short: each variable visits every level, and goes back to the best.
import type { Bdd } from '../../bdd';
import type { LabStep } from './requests';
import { Refusal, type Workbench } from './workbench';

const MAX_SIFTED_VARIABLES = 24;

/** Only f may be alive, or the swaps would carry other functions along. */
export function siftingSteps(bench: Workbench, title: string, f: Bdd, variables: readonly string[]): LabStep[] {
  if (variables.length < 2) throw new Refusal('Sifting needs a function of two variables or more.');
  if (variables.length > MAX_SIFTED_VARIABLES)
    throw new Refusal(`Sifting is stepped through for up to ${MAX_SIFTED_VARIABLES} variables. Try fewer bits.`);
  const steps: LabStep[] = [];
  let own = [...variables];

  function move(variable: string, to: number): void {
    const { order } = bench;
    bench.bdd.reorder((blocks) => blocks.move(order.indexOf(variable), order.indexOf(own[to])));
    own = bench.order.filter((name) => variables.includes(name));
  }

  function note(rule: string, text: string, moving?: string): number {
    const diagram = bench.diagram(f, own);
    bench.spend(diagram.size);
    const marked = diagram.nodes.filter(({ level }) => diagram.levels[level].label === moving).map(({ id }) => id);
    steps.push({ rule, text, moving, order: bench.order, pictures: [{ title, diagram, marked }] });
    return diagram.size;
  }

  const first = note('The order at the start', 'The variables are sifted one by one, those with most nodes first.');
  const { levels } = steps[0].pictures[0].diagram;
  let least = first;
  for (const { label: variable, nodes } of levels.toSorted((a, b) => b.nodes - a.nodes)) {
    if (nodes === 0) continue;
    let position = own.indexOf(variable);
    let best = position;
    for (const direction of position < own.length / 2 ? [-1, 1] : [1, -1]) {
      for (; own[position + direction]; position += direction) {
        const neighbour = own[position + direction];
        move(variable, position + direction);
        const size = bench.bdd.textbookSize(f);
        const verdict = size < least ? 'the fewest so far' : `against ${least} at best`;
        note(
          `Swap ${variable} with ${neighbour}`,
          `Only these two levels change. Now ${size} nodes, ${verdict}.`,
          variable,
        );
        if (size < least) [least, best] = [size, position + direction];
      }
    }
    if (best !== position) move(variable, best);
    note(
      `Leave ${variable} at level ${best + 1}`,
      `It has been at every level, and none gave fewer than ${least} nodes.`,
      variable,
    );
  }
  note(
    'Sifted',
    `From ${first} nodes to ${least}. Sifting need not find the best order, and another round may gain more.`,
  );
  return steps;
}
