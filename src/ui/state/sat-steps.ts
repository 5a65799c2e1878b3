// A SAT engine's work as steps. The debugger's worker runs it, and the views get each set as a formula.
import type { FormulaSource, SetReference } from '../../services/explain';
import type { SatMethod, ShownStates } from '../../services/sat-steps';
import { debug } from './debugging';
import type { Steps } from './explained';
import type { Run } from './run';

/** The engine that the user has chosen, if its steps can be shown. */
export function watchedMethod({ draft }: Run): SatMethod | undefined {
  const engine = draft.options?.engine;
  return engine === 'bmc' || engine === 'induction' || engine === 'ic3' ? engine : undefined;
}

export function setOf(states: ShownStates): SetReference {
  if (typeof states !== 'string') return { kind: 'reached', iteration: states.within };
  return { kind: 'subformula', of: { source: { text: states }, id: 0 }, universe: 'all' };
}

export async function satStepsOf(source: FormulaSource, method: SatMethod): Promise<Steps | undefined> {
  const script = await debug('satSteps', { source, method });
  if (!script) return undefined;
  const { kind, equation, note, steps } = script;
  const [whole, change] = [0, 1].map((measure) =>
    steps.map(({ sizes }, iteration) => ({ iteration, value: Math.log10(sizes[measure]) })),
  );
  const curves = { log10States: whole, log10FrontierStates: change, nodes: [], frontierNodes: [] };
  return { of: { kind: 'script', script }, kind, equation, note, length: steps.length, inner: [], curves };
}
