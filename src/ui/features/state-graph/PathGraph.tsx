import type { ReactElement, ReactNode } from 'react';
import type { Trace } from '../../../services/check';
import type { Valuation } from '../../../services/load';
import { GraphPane } from './GraphPane';
import { markPath } from './marks';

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
  return (
    <GraphPane
      around={around.length > 0 ? around : undefined}
      words={end > 0 ? { added: `step ${step}`, in: 'on the path' } : {}}
      useMarks={(graph) => graph && markPath(graph, trace, step, [first, end])}
      extra={extra}
    />
  );
}
