import '../../widgets/chart/chart.css';
import { type ComponentProps, type ReactElement, useMemo, useState } from 'react';
import * as v from 'valibot';
import { askShown } from '../../state/asking';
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

const SERIES = ['change', 'whole'] as const;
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
  if (steps.of.kind === 'script') {
    const { measures, steps: all } = steps.of.script;
    return [['step', ...measures], ...all.map(({ sizes }, at) => [at, ...sizes].map(String))];
  }
  const change = changeName(steps);
  const heading = ['iteration', 'states', 'nodes', `${change} states`, `${change} nodes`];
  const measures = ['log10States', 'nodes', 'log10FrontierStates', 'frontierNodes'] as const;
  const cell = (column: number, value?: number): string =>
    value === undefined ? '' : column % 2 === 0 ? countText(value) : String(value);
  if (isEnded && steps.curves.nodes.length < steps.length) {
    const { curve } = await askShown('fixpoint', { of: steps.of });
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

function FittedPlot(props: Omit<ComponentProps<typeof Plot>, 'width' | 'height'>): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const size = useSize(frame);
  return (
    <div ref={setFrame} className="chart">
      {props.series.whole.length > 0 && size.height > 40 && <Plot {...props} {...size} />}
    </div>
  );
}

function Chart({ steps, iteration }: { readonly steps: Steps; readonly iteration: number }): ReactElement {
  const { unit: chosenUnit = 'states', logarithmic: chosenScale } = chartField.use();
  const measures = steps.of.kind === 'script' ? steps.of.script.measures : undefined;
  const unit = measures ? 'states' : chosenUnit;
  const [hovered, setHovered] = useState<number>();
  const isEnded = useApp(({ results }) => steps.of.kind !== 'reachability' || results?.reachable !== undefined);
  const series = useMemo(() => seriesOf(steps.curves, unit), [steps.curves, unit]);
  const logarithmic = chosenScale ?? series.whole.some(({ value }) => value > LINEAR_UP_TO);
  const read = Math.min(hovered ?? iteration, steps.length - 1);
  const reading = (points: Series['whole']): string => {
    const point = points.find((one) => one.iteration === read);
    return point ? `${hovered === undefined ? '' : ` at ${formatNumber(read)}`}: ${formatMagnitude(point.value)}` : '';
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
  const titles = {
    whole: measures ? measures[0] : steps.kind === 'least' ? 'Growth' : 'Size',
    change:
      measures?.[1] ?? { least: 'Frontier', greatest: 'Dropped', step: 'Changed', bounded: 'Changed' }[steps.kind],
  };
  const picture = (): ReactElement => (
    <g className="chart" data-unit={unit}>
      {SERIES.map((only, index) => (
        <g key={only} transform={`translate(${400 * index})`}>
          <text className="chart-caption" x={30} y={-6}>
            {measures ? titles[only] : `${titles[only]}, in ${unit}`}
          </text>
          <PlotDrawing {...plot} only={only} width={380} height={280} />
        </g>
      ))}
    </g>
  );
  const tools = (
    <>
      {!measures && <Segments label="Measure" value={unit} options={UNITS} onChange={setUnit} />}
      <Switch on={logarithmic} hint="Logarithmic scale (L)" onChange={setChosenScale}>
        Log
      </Switch>
      <SaveMenu
        name="chart"
        shortcut="Shift+C"
        caption={[`By iteration of ${steps.equation}`]}
        picture={picture}
        rows={() => chartRows(steps, isEnded)}
      />
    </>
  );
  return (
    <ResultPane view="charts" title="Iterations" tools={tools}>
      <div className="charts perishable" data-unit={unit} data-iterations={steps.length}>
        {SERIES.map((only) => (
          <figure key={only}>
            <figcaption
              title={
                series.whole.length < steps.length
                  ? `A sample of ${plural(steps.length, 'iterate')}. The saved table has every one.`
                  : undefined
              }
            >
              <strong>{titles[only]}</strong>
              {reading(series[only])}
              {only === 'change' && series.whole.length < steps.length && ' (thinned)'}
            </figcaption>
            <FittedPlot {...plot} only={only} hovered={hovered} onHover={setHovered} onSelect={stepTo} />
          </figure>
        ))}
      </div>
    </ResultPane>
  );
}

/** The growth and the frontier of the selected fixpoint. */
export default function ChartView(): ReactElement {
  const focus = useFocus();
  if (focus?.steps) return <Chart steps={focus.steps} iteration={focus.iteration} />;
  return (
    <ResultPane view="charts" title="Iterations">
      {focus ? <Message>This set is found in one go, with no iterations.</Message> : <Waiting what="its iterations" />}
    </ResultPane>
  );
}
