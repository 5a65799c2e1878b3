import type { ReactElement, ReactNode } from 'react';
import type { Schematic } from '../../../services/debug';
import { useAnswer } from '../../state/asking';
import { debug, useShownStep } from '../../state/debugging';
import { useApp } from '../../state/store';
import { DiagramPane } from '../../widgets/layered/DiagramPane';
import type { Diagram } from '../../widgets/layered/LayeredDiagram';
import { graphField } from './field';
import { gateNode } from './gate-node';
import { SignalPicker } from './SignalPicker';

function diagramOf({ nodes }: Schematic): Diagram {
  return {
    isHorizontal: true,
    nodes: nodes.map(gateNode),
    edges: nodes.flatMap(({ inputs }, to) =>
      inputs.map((from) => ({
        from,
        to,
        isFeedback: nodes[to].kind === 'latch' && nodes[from].inputs.length > 0,
        lit: nodes[from].value === 'TRUE',
      })),
    ),
  };
}

/** Gates and latches, with the values of the step on show. */
export default function CircuitPane({ forms }: { readonly forms: ReactNode }): ReactElement {
  const source = useApp(({ explained }) => explained?.source);
  const request = { signal: graphField.use().signal, source, at: useShownStep() ?? undefined };
  const { answer, failure } = useAnswer(request, (wanted) => debug('schematic', wanted));
  return (
    <DiagramPane
      view="graph"
      title="Circuit"
      name="circuit"
      shortcut="Shift+G"
      tools={forms}
      diagram={failure ?? (answer === null ? 'The model has no gate or latch.' : answer && diagramOf(answer))}
      above={
        answer && !answer.isWhole && <SignalPicker label="The cone of" value={answer.signal} names={answer.signals} />
      }
      legend={`Round: an input. Notched: a latch.${answer?.nodes.some(({ isCut }) => isCut) ? ' …: it has more inputs.' : ''}`}
    />
  );
}
