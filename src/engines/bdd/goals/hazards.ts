import { type Bdd, FALSE, not } from '../../../bdd';
import * as build from '../../../model/build';
import type { Gate } from '../../../model/model';
import type { Machine } from '../machine';
import type { PathBuilder } from '../traces/path-builder';
import type { Goal } from './goal';
import { unreachable } from './unreachable';

interface Hazard {
  readonly gate: Gate;
  readonly excited: Bdd;
  /** The steps on which the gate does not fire. */
  readonly waits: Bdd;
  /** The states from which such a step leaves it stable. */
  readonly states: Bdd;
}

function excitation({ output, value, span }: Gate): ReturnType<typeof build.not> {
  return build.not(build.compare('equal', build.reference(output, span), value, span), span);
}

function hazardOf(machine: Machine, gate: Gate): Hazard {
  const { bdd, encoding, relation } = machine;
  const excited = machine.truth(excitation(gate));
  const waits = encoding.unchanged(encoding.bitsOf[gate.output.index]);
  const read = bdd.support(excited);
  const disturbing = relation.branches.filter(({ changing }) => read.some((bit) => changing.has(bit)));
  const states = bdd.fold(disturbing, FALSE, (found, branch) =>
    bdd.or(found, bdd.and(excited, branch.preimage(not(excited), waits))),
  );
  return { gate, excited, waits, states };
}

/** Holds if no reachable state has an excited gate that another's move makes stable before it fires. */
export function hazardGoal(): Goal {
  const hazards: Hazard[] = [];
  return {
    useOfSearch: 'progress',
    decide(context) {
      const { machine } = context.checker;
      // The sets are kept, so each turn goes on where the last one stopped.
      for (const gate of (machine.model.gates ?? []).slice(hazards.length)) {
        const hazard = machine.bdd.discarding(() => hazardOf(machine, gate));
        for (const f of [hazard.excited, hazard.waits, hazard.states]) machine.roots.keep(f);
        hazards.push(hazard);
      }
      const conclude = (path: PathBuilder): void => {
        const { gate, excited, waits } = hazards.find(({ states }) => path.endsIn(states)) as Hazard;
        path.claim(excitation(gate), true);
        path.step(not(excited), waits);
        path.claim(excitation(gate), false);
        path.reason = `The gate ${gate.name} is excited, and the last step makes it stable before it fires.`;
      };
      const bad = hazards.map(({ states }) => states);
      return unreachable(context, bad, conclude, 'forward');
    },
  };
}
