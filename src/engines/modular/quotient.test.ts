import { expect, test } from 'vitest';
import { BddManager, not } from '../../bdd';
import { readCells } from '../../languages/cells';
import { ProblemList } from '../../languages/problem-list';
import type { Expression } from '../../model/expression';
import type { Model } from '../../model/model';
import { Random, seeds } from '../../model/testing/random';
import { solve } from '../bdd/fixpoint';
import { Machine } from '../bdd/machine';
import { finish } from '../engine';
import { Design } from './design';
import { quotientOf, showBroken } from './invariants';
import { pathThroughLayers } from './quotient-trace';
import { randomDesign } from './testing/random-design';

test("each Q is the paper's, computed from the S before it as one relation, and a path through the layers replays", () => {
  let paths = 0;
  for (const seed of seeds(80)) {
    const model = readCells(randomDesign(new Random(seed)), new ProblemList(), {}, () => 0)?.model as Model;
    const bdd = new BddManager({ maxBytes: 2 ** 21 });
    const machine = new Machine(bdd, model);
    const { encoding, states } = machine;
    const invariant = model.properties[0].formula?.expression as Expression;
    const quotient = quotientOf(machine, new Design(model), [invariant], [], { finishesStep: true });
    finish(quotient.run());
    const nextBits = bdd.cube(
      encoding.stateBits.filter((bit) => encoding.toNext[bit] !== bit).map((bit) => encoding.toNext[bit]),
    );
    for (const [i, { transitions }] of quotient.divisors.slice(0, quotient.sets.length - 1).entries()) {
      const earlier = quotient.relation(i);
      const cell = machine.relation.branches.filter((branch) =>
        transitions.some(({ action }) => action === branch.action),
      );
      const step = (set: number): number =>
        bdd.orAll([
          bdd.andExists(earlier, encoding.primed(set), nextBits),
          ...cell.map((branch) => branch.preimage(set)),
        ]);
      const complement = solve(bdd, { kind: 'least', start: not(quotient.sets[i]), step });
      expect(bdd.and(states, quotient.sets[i + 1])).toBe(bdd.and(states, not(complement)));
    }
    if (quotient.refutedAt === undefined) continue;
    // `finish` replays the path with the interpreter, and throws if it is no run.
    if (showBroken(pathThroughLayers(quotient), invariant).finish().states.length > 1) paths++;
  }
  expect(paths).toBeGreaterThan(5);
});
