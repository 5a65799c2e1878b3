import '../../widgets/chart/chart.css';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { QuotientReport, QuotientStep } from '../../../services/modular';
import { commandHint, useViewCommands } from '../../state/command-registry';
import type { Point } from '../../state/curve';
import { Plot } from '../../widgets/chart/Plot';
import { IconButton, VerdictBadge } from '../../widgets/controls';
import { formatNumber, formatStates, plural } from '../../widgets/format';
import { useSize } from '../../widgets/use-size';
import { subscripted } from './QuotientSet';

/** The scale is logarithmic for sizes above ten to this power. */
const LINEAR_UP_TO = 3;

function curve(steps: readonly QuotientStep[], size: 'nodes' | 'relationNodes'): Point[] {
  return steps.flatMap(({ [size]: nodes }, iteration) =>
    nodes === undefined ? [] : { iteration, value: Math.log10(nodes) },
  );
}

function equations(step: number): string {
  const [q, s] = [subscripted('Q', step), subscripted('S', step)];
  if (step === 0) return `${q} = the invariant,  ${s} = ∅`;
  const union = `(${subscripted('S', step - 1)} ∪ ${subscripted('C', step)})`;
  return `${q} = ${union}* ⊸ ${subscripted('Q', step - 1)},  ${s} = ${union} ∩ (${q} × ${q})`;
}

function meaning({ steps, holds }: QuotientReport, step: number): string {
  const { cell, states, containsInitial } = steps[step];
  const q = subscripted('Q', step);
  const set = cell
    ? `${subscripted('C', step)} is ${cell}. ${q} has the ${formatStates(states)} from which the cells so far cannot break the invariant.`
    : `The invariant holds in ${formatStates(states)}.`;
  if (!containsInitial) return `${set} An initial state is outside it, so the invariant is false.`;
  return holds && step === steps.length - 1 ? `${set} No cell is left, and it has every initial state.` : set;
}

interface QuotientStepsProps {
  readonly report: QuotientReport;
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** The stepper through the cells, and the sizes of Q and S. */
export function QuotientSteps({ report, step, onStep }: QuotientStepsProps): ReactElement {
  const { steps, order, holds } = report;
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [hovered, setHovered] = useState<number>();
  const size = useSize(frame);
  const series = useMemo(() => ({ whole: curve(steps, 'nodes'), change: curve(steps, 'relationNodes') }), [steps]);
  const last = steps.length - 1;
  const go = (to: number): void => onStep(Math.max(0, Math.min(last, to)));
  const moves = [
    { icon: ChevronFirst, title: 'Before any cell is divided out', keys: ['Home', '{'], to: 0 },
    { icon: ChevronLeft, title: 'Previous cell', keys: ['ArrowLeft', '['], to: step - 1 },
    { icon: ChevronRight, title: 'Next cell', keys: ['ArrowRight', ']'], to: step + 1 },
    { icon: ChevronLast, title: 'Last cell', keys: ['End', '}'], to: last },
  ];
  useViewCommands(moves.map(({ title, keys, to }) => ({ id: `quotient.${keys[0]}`, title, keys, run: () => go(to) })));
  const read = Math.min(hovered ?? step, last);
  const { nodes, relationNodes } = steps[read];
  return (
    <>
      <div className="quotient-lead perishable">
        <div className="quotient-moves">
          {moves.map((move) => (
            <IconButton
              key={move.title}
              label={move.title}
              title={commandHint(move)}
              icon={move.icon}
              onClick={() => go(move.to)}
            />
          ))}
          <span>
            {formatNumber(step)} of {plural(order.length, 'cell')}
          </span>
          <VerdictBadge look={holds ? 'true' : 'false'} />
        </div>
        <p className="math quotient-equation">{equations(step)}</p>
        <p className="muted" role="status">
          {meaning(report, step)}
        </p>
      </div>
      <div ref={setFrame} className="chart perishable" data-unit="nodes">
        {size.height > 40 && (
          <Plot
            {...size}
            series={series}
            logarithmic={[...series.whole, ...series.change].some(({ value }) => value > LINEAR_UP_TO)}
            selected={step}
            hovered={hovered}
            onHover={setHovered}
            onSelect={go}
          />
        )}
      </div>
      <footer className="pane-footer chart-footer" data-unit="nodes">
        <span>
          <i className="whole" /> {subscripted('Q', read)} {plural(nodes, 'node')} <i className="change" />{' '}
          {subscripted('S', read)}{' '}
          {relationNodes === undefined ? 'is too large to measure' : plural(relationNodes, 'node')}
        </span>
      </footer>
    </>
  );
}
