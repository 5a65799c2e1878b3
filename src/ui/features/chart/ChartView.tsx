import '../../widgets/chart/chart.css';
import { type ReactElement, useMemo, useState } from 'react';
import * as v from 'valibot';
import { ask } from '../../state/asking';
import { useViewCommands } from '../../state/command-registry';
import type { Steps } from '../../state/explained';
import { useFocus } from '../../state/focus';
import { momentField } from '../../state/moment-field';
import type { Curves } from '../../state/run';
import { stepTo } from '../../state/stepping';
import { useApp } from '../../state/store';
import { Plot, PlotDrawing, type Series } from '../../widgets/chart/Plot';
import { Segments, Switch } from '../../widgets/controls';
import { formatMagnitude, formatNumber, plural } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { useSize } from '../../widgets/use-size';

const UNITS = { states: 'States', nodes: 'Nodes' } as const;
type Unit = keyof typeof UNITS;

const chartField = momentField('chart', { unit: v.picklist(['states', 'nodes']), logarithmic: v.boolean() });
const setUnit = (unit: Unit): void => chartField.set({ unit });
const setChosenScale = (logarithmic: boolean): void => chartField.set({ logarithmic });

/** Until the user chooses, the scale is logarithmic for values above ten to this power. */
const LINEAR_UP_TO = 3;

function seriesOf(curves: Curves, unit: Unit): Series {
  if (unit === 'states') return { whole: curves.log10States, change: curves.log10FrontierStates };
  const [whole, change] = [curves.nodes, curves.frontierNodes].map((points) =>
    points.map((point) => ({ ...point, value: Math.log10(point.value) })),
  );
  return { whole, change };
}

function changeName({ of, kind }: Steps): string {
  if (of.kind === 'reachability') return 'frontier';
  return { least: 'new', greatest: 'dropped', step: 'changed', bounded: 'changed' }[kind];
}

/** A count that is kept as a logarithm is exact only while it is short. */
function countText(log10: number): string {
  return log10 < 12 ? String(Math.round(10 ** log10)) : `${(10 ** (log10 % 1)).toFixed(6)}E+${Math.floor(log10)}`;
}

/** Every iteration, unless the search has not ended: then those that the chart has. */
async function chartRows(steps: Steps, isEnded: boolean): Promise<string[][]> {
  const change = changeName(steps);
  const heading = ['iteration', 'states', 'nodes', `${change} states`, `${change} nodes`];
  const measures = ['log10States', 'nodes', 'log10FrontierStates', 'frontierNodes'] as const;
  const cell = (column: number, value?: number): string =>
    value === undefined ? '' : column % 2 === 0 ? countText(value) : String(value);
  if (isEnded && steps.curves.nodes.length < steps.length) {
    const { curve } = await ask('fixpoint', { of: steps.of });
    return [
      heading,
      ...Array.from(curve.nodes, (_, at) => [
        String(curve.first + at),
        ...measures.map((measure, column) => cell(column, curve[measure][at])),
      ]),
    ];
  }
  const columns = measures.map(
    (measure) => new Map(steps.curves[measure].map(({ iteration, value }) => [iteration, value])),
  );
  const iterations = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort((a, b) => a - b);
  return [
    heading,
    ...iterations.map((at) => [String(at), ...columns.map((values, column) => cell(column, values.get(at)))]),
  ];
}

function Chart({ steps, iteration }: { readonly steps: Steps; readonly iteration: number }): ReactElement {
  const { unit = 'states', logarithmic: chosenScale } = chartField.use();
  const [hovered, setHovered] = useState<number>();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const isEnded = useApp(({ results }) => steps.of.kind !== 'reachability' || results?.reachable !== undefined);
  const size = useSize(frame);
  const series = useMemo(() => seriesOf(steps.curves, unit), [steps.curves, unit]);
  const logarithmic = chosenScale ?? series.whole.some(({ value }) => value > LINEAR_UP_TO);
  const read = Math.min(hovered ?? iteration, steps.length - 1);
  const reading = (points: Series['whole']): string => {
    const point = points.find((one) => one.iteration === read);
    return point ? ` ${formatMagnitude(point.value)}` : '';
  };
  useViewCommands([
    {
      id: 'chart.unit',
      title: 'Chart states or BDD nodes',
      keys: ['N'],
      run: () => setUnit(unit === 'states' ? 'nodes' : 'states'),
    },
    {
      id: 'chart.scale',
      title: 'Chart on a linear or a logarithmic scale',
      keys: ['L'],
      run: () => setChosenScale(!logarithmic),
    },
  ]);
  const plot = { series, logarithmic, selected: iteration };
  const picture = (): ReactElement => (
    <g className="chart" data-unit={unit}>
      <PlotDrawing {...plot} width={640} height={320} />
      <text className="chart-caption" x={30} y={342}>
        {steps.equation}: {unit} by iteration (line), and {changeName(steps)} (bars)
      </text>
    </g>
  );
  const tools = (
    <>
      <Segments label="Measure" value={unit} options={UNITS} onChange={setUnit} />
      <Switch on={logarithmic} hint="Logarithmic scale (L)" onChange={setChosenScale}>
        Log
      </Switch>
      <SaveMenu name="chart" shortcut="Shift+C" picture={picture} rows={() => chartRows(steps, isEnded)} />
    </>
  );
  return (
    <ResultPane view="charts" title="Iterations" tools={tools}>
      <div ref={setFrame} className="chart perishable" data-unit={unit} data-iterations={steps.length}>
        {series.whole.length > 0 && size.height > 40 && (
          <Plot {...plot} {...size} hovered={hovered} onHover={setHovered} onSelect={stepTo} />
        )}
      </div>
      <footer className="pane-footer chart-footer" data-unit={unit}>
        <span>
          <strong>{formatNumber(read)}:</strong> <i className="whole" /> size{reading(series.whole)}{' '}
          <i className="change" /> {changeName(steps)}
          {reading(series.change)}
        </span>
        {series.whole.length < steps.length && (
          <span
            title={`${plural(steps.length, 'iterate')} in all. The chart has a sample of them, and its table has every one.`}
          >
            thinned
          </span>
        )}
      </footer>
    </ResultPane>
  );
}

/** The growth and the frontier of the selected fixpoint. */
export function ChartView(): ReactElement {
  const focus = useFocus();
  if (focus?.steps) return <Chart steps={focus.steps} iteration={focus.iteration} />;
  return (
    <ResultPane view="charts" title="Iterations">
      {focus ? <Message>This set is found in one go, with no iterations.</Message> : <Waiting what="its iterations" />}
    </ResultPane>
  );
}
