import type { ReactElement, ReactNode } from 'react';
import type { StateMachine } from '../../../services/debug';
import { useDebug, useShownStep } from '../../state/debugging';
import { useApp } from '../../state/store';
import { DiagramPane } from '../../widgets/layered/DiagramPane';
import type { Diagram } from '../../widgets/layered/LayeredDiagram';
import { stateNode } from '../../widgets/layered/state-node';
import { graphField } from './field';
import { SignalPicker } from './SignalPicker';

const NONE = 'No variable of this model has few enough values to be drawn as a state machine.';

function diagramOf({ states, edges }: StateMachine, [now, next]: readonly (string | undefined)[]): Diagram {
  return {
    nodes: states.map(({ value, initial, reachable }) =>
      stateNode(value, { initial, lit: value === now, faint: !reachable }),
    ),
    edges: edges.map(({ from, to, guards }) => ({
      from,
      to,
      label: [...new Set(guards.map(({ text }) => text))].filter(Boolean).join('\nor '),
      lit: states[from].value === now && states[to].value === next,
    })),
  };
}

/** One variable's values, with the guards that lead from one to another. */
export default function MachinePane({ forms }: { readonly forms: ReactNode }): ReactElement {
  const source = useApp(({ explained }) => explained?.source);
  const { answer, failure } = useDebug('machine', { variable: graphField.use().signal, source });
  const shown = useShownStep();
  const values =
    answer && shown
      ? shown.excerpt.states.slice(shown.step - shown.excerpt.first).map((state) => state[answer.variable])
      : [];
  return (
    <DiagramPane
      view="graph"
      title="State machine"
      name="state machine"
      shortcut="Shift+G"
      tools={forms}
      diagram={failure ?? (answer === null ? NONE : answer && diagramOf(answer, values))}
      above={answer && <SignalPicker label="Of" value={answer.variable} names={answer.variables} />}
      legend={`Where no guard holds, it stays.${answer?.states.some(({ reachable }) => !reachable) ? ' Dotted: never reached.' : ''}`}
    />
  );
}
