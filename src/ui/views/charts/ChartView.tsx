import './charts.css';
import { ToggleGroup } from 'radix-ui';
import { type ReactElement, useMemo, useState } from 'react';
import { selectSet } from '../../state/selection';
import { useLab } from '../../state/store';
import { Switch } from '../shared/controls';
import { formatMagnitude, formatNumber, plural } from '../shared/format';
import { ResultPane, Waiting } from '../shared/Pane';
import { useSize } from '../shared/use-size';
import { Plot } from './Plot';

const CHARTS = {
  frontier: {
    title: 'Frontier',
    caption: 'New at each iteration',
    set: 'frontier',
    states: 'log10FrontierStates',
    nodes: 'frontierNodes',
  },
  growth: {
    title: 'Growth',
    caption: 'Reached by each iteration',
    set: 'reached',
    states: 'log10States',
    nodes: 'nodes',
  },
} as const;

const UNITS = { states: 'States', nodes: 'Nodes' } as const;
type Unit = keyof typeof UNITS;

/** Until the user chooses, the scale is logarithmic for values above ten to this power. */
const LINEAR_UP_TO = 7;

export function ChartView({ view }: { readonly view: keyof typeof CHARTS }): ReactElement {
  const chart = CHARTS[view];
  const [unit, setUnit] = useState<Unit>('states');
  const [chosenScale, setChosenScale] = useState<boolean>();
  const [hovered, setHovered] = useState<number>();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const size = useSize(frame);
  const curve = useLab((state) => state.results?.curves[chart[unit]]);
  const iterations = useLab((state) => state.results?.iterations ?? 0);
  const selected = useLab(({ selection: { set } }) => ('iteration' in set ? set.iteration : undefined));

  const points = useMemo(
    () => (curve ?? []).map((point) => (unit === 'nodes' ? { ...point, value: Math.log10(point.value) } : point)),
    [curve, unit],
  );
  const logarithmic = chosenScale ?? points.some(({ value }) => value > LINEAR_UP_TO);
  const read = points.find(({ iteration }) => iteration === (hovered ?? selected));

  const tools = (
    <>
      <ToggleGroup.Root
        type="single"
        className="segments"
        aria-label="Measure"
        value={unit}
        onValueChange={(value) => value && setUnit(value as Unit)}
      >
        {Object.entries(UNITS).map(([value, label]) => (
          <ToggleGroup.Item key={value} value={value} className="chip">
            {label}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
      <Switch on={logarithmic} hint="Logarithmic scale" onChange={setChosenScale}>
        Log
      </Switch>
    </>
  );
  return (
    <ResultPane view={view} title={chart.title} tools={tools}>
      <div ref={setFrame} className="chart perishable" data-unit={unit} data-iterations={iterations}>
        {points.length === 0 && <Waiting what="its search for reachable states" />}
        {points.length > 0 && size.height > 40 && (
          <Plot
            {...size}
            label={`${chart.title}: the iteration to show as a BDD`}
            points={points}
            logarithmic={logarithmic}
            bars={view === 'frontier'}
            selected={selected}
            hovered={hovered}
            onHover={setHovered}
            onSelect={(iteration) => selectSet({ kind: chart.set, iteration })}
          />
        )}
      </div>
      <footer className="pane-footer chart-footer">
        {read ? (
          <strong>
            Iteration {formatNumber(read.iteration)}: {formatMagnitude(read.value)}{' '}
            {read.value === 0 ? unit.slice(0, -1) : unit}
          </strong>
        ) : (
          <span>{chart.caption}</span>
        )}
        {!read && points.length < iterations && (
          <span title={`${plural(iterations, 'iteration')} in all`}>thinned, peaks kept</span>
        )}
      </footer>
    </ResultPane>
  );
}
