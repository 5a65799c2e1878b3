import type { ReactElement, ReactNode } from 'react';
import type { Trace } from '../../../services/check';
import type { StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { useAnswer } from '../../state/asking';
import { GraphPane } from './GraphPane';
import { findNodes, type Marks, markPath } from './marks';

/** Of a long path, the stretch of this many steps that holds the current one is drawn. */
const STRETCH = 40;

interface PathGraphProps {
  readonly trace: Trace;
  readonly step: number;
  /** Other states to draw, such as those that can come next. */
  readonly beside?: readonly Valuation[];
  readonly extra?: (state: Valuation) => ReactNode;
}

export function PathGraph({ trace, step, beside = [], extra }: PathGraphProps): ReactElement {
  const first = Math.max(0, (Math.floor(step / (STRETCH / 2)) - 1) * (STRETCH / 2));
  const end = Math.min(trace.states.length, first + STRETCH);
  const around = [...trace.states.slice(first, end), ...beside];
  function usePathMarks(graph?: StateGraph): Marks | undefined {
    const stretch = trace.states.slice(first, end);
    const request = graph && { ids: graph.nodes.map(({ id }) => id), stretch };
    const { answer, waiting } = useAnswer(request ?? null, () => findNodes(graph as StateGraph, stretch));
    const nodeAt = (at: number): number | undefined => (answer?.[at - first] === -1 ? undefined : answer?.[at - first]);
    return graph && !waiting ? markPath(graph, nodeAt, trace, step, [first, end]) : undefined;
  }
  return (
    <GraphPane
      around={around.length > 0 ? around : undefined}
      words={end > 0 ? { added: `step ${step}`, in: 'on the path' } : {}}
      useMarks={usePathMarks}
      extra={extra}
    />
  );
}
