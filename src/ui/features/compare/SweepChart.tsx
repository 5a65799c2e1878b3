import { compareField } from './field';
import '../../widgets/chart/chart.css';
import { extent } from 'd3-array';
import { type Axis, axisBottom, axisLeft } from 'd3-axis';
import { type NumberValue, scaleLog } from 'd3-scale';
import { select } from 'd3-selection';
import { line } from 'd3-shape';
import { type ReactElement, useState } from 'react';
import { shorten } from '../../../services/explain';
import type { SweepMeasure, SweepPoint } from '../../../services/sweep';
import { fittedExponent } from '../../../services/sweep';
import { iterationLabel } from '../../widgets/chart/value-axis';
import { Segments } from '../../widgets/controls';
import { Message, Pane } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { type Size, useSize } from '../../widgets/use-size';
import { useTypeScale } from '../../widgets/use-type-scale';
import type { Experiment } from './comparison';
import { Marker, SHAPES } from './Marker';
import { ABSENCES, formatExponent, formatMeasure, MEASURES } from './measures';

const LABEL_GAP = 30;

interface ChartProps {
  readonly experiment: Experiment;
  readonly measure: SweepMeasure;
}

/** A logarithmic axis has no place for 0. A run past its budget is marked even if it has no such figure. */
function drawable({ experiment, measure }: ChartProps): SweepPoint[] {
  return experiment.points.filter(
    (point) => point.value > 0 && (point.status === 'limit' || (point.status === 'ok' && point[measure] !== undefined)),
  );
}

/** A curve that bends upwards follows no power, and its one exponent would understate it. */
function isSteepening(points: readonly SweepPoint[], measure: SweepMeasure): boolean {
  const finished = points.filter(({ status }) => status === 'ok');
  const half = Math.ceil(finished.length / 2);
  const [early, late] = [finished.slice(0, half), finished.slice(-half)].map((part) => fittedExponent(part, measure));
  return half > 1 && early !== undefined && late !== undefined && late > Math.max(0, early) * 1.5 + 1;
}

function legendOf({
  experiment: { sweep, points },
  measure,
}: ChartProps): { name: string; exponent: string; trend: string }[] {
  return sweep.series.map(({ name }) => {
    const own = points.filter(({ series }) => series === name);
    return {
      name,
      exponent: formatExponent(fittedExponent(own, measure)),
      trend: isSteepening(own, measure) ? ' and steepening' : '',
    };
  });
}

function Drawing({ width, height, scale, ...props }: ChartProps & Size & { readonly scale: number }): ReactElement {
  const { experiment, measure } = props;
  const { sweep } = experiment;
  const points = drawable(props);
  const [left, right, top, bottom] = [58 * scale, width - 20, 14, height - 36 * scale];
  const values = sweep.values.filter((value) => value > 0);
  const [least = 1, most = 1] = extent(points, (point) => (point[measure] === 0 ? 1 : point[measure]));
  const floor = Math.floor(Math.log10(least));
  const ceiling = Math.max(floor + 1, Math.ceil(Math.log10(most)));
  const amount = (point: SweepPoint): number => Math.max(1, point[measure] ?? 10 ** ceiling);
  const x = scaleLog([values[0], values.at(-1) ?? 1], [left + 16, right - 8]);
  const y = scaleLog([10 ** floor, 10 ** ceiling], [bottom, top]);
  const path = line<SweepPoint>(
    ({ value }) => x(value),
    (point) => y(amount(point)),
  );

  const labelled: number[] = [];
  for (const value of values)
    if (labelled.length === 0 || x(value) - x(labelled.at(-1) as number) >= LABEL_GAP * scale) labelled.push(value);
  const stride = Math.ceil(((ceiling - floor) * 18 * scale) / Math.max(1, bottom - top));
  const label = (tick: number): string =>
    measure !== 'milliseconds' ? iterationLabel(tick) : tick < 1000 ? `${tick} ms` : `${tick / 1000} s`;
  const across = axisBottom(x)
    .tickValues(labelled)
    .tickFormat(String)
    .tickSize(top - bottom)
    .tickPadding(6);
  const up = axisLeft(y)
    .tickValues(
      Array.from({ length: Math.floor((ceiling - floor) / stride) + 1 }, (_, i) => 10 ** (floor + i * stride)),
    )
    .tickFormat((tick) => label(Number(tick)))
    .tickSize(left - right)
    .tickPadding(6);
  const axis = (shift: string, draw: Axis<NumberValue>): ReactElement => (
    <g className="axis" transform={`translate(${shift})`} ref={(group) => void (group && select(group).call(draw))} />
  );

  return (
    <>
      {axis(`${left}`, up)}
      {axis(`0 ${bottom}`, across)}
      <text className="sweep-caption" x={(left + right) / 2} y={height - 4} textAnchor="middle">
        {MEASURES[measure]} against {sweep.parameter}, both logarithmic
      </text>
      {sweep.series.map(({ name }, index) => {
        const own = points.filter(({ series }) => series === name);
        const finished = own.filter(({ status }) => status === 'ok');
        return (
          <g key={name} data-series={index}>
            <path className="sweep-line" d={path(finished) ?? ''} />
            {own.length > finished.length && <path className="sweep-line cut" d={path(own.slice(-2)) ?? ''} />}
            {own.map((point) => (
              <g
                key={point.value}
                className="sweep-point"
                data-status={point.status}
                transform={`translate(${x(point.value)} ${y(amount(point))}) scale(${scale})`}
              >
                <title>{`${name}, ${sweep.parameter} = ${point.value}: ${formatMeasure(point, measure)}. ${point.summary}`}</title>
                <path d={SHAPES[index]} />
                {point.status === 'limit' && <path className="beyond" d="M-4 -8l4 -4l4 4" />}
              </g>
            ))}
          </g>
        );
      })}
    </>
  );
}

function Picture(props: ChartProps): ReactElement {
  return (
    <>
      <Drawing {...props} width={640} height={360} scale={1} />
      {legendOf(props).map(({ name, exponent, trend }, index) => (
        <g key={name} data-series={index} transform={`translate(64 ${384 + 20 * index})`}>
          <path className="series-marker" d={SHAPES[index]} />
          <text className="sweep-caption" x={14} dy="0.35em">
            {name}: exponent {exponent}
            {trend}
          </text>
        </g>
      ))}
    </>
  );
}

export function SweepChart({ stale, ...props }: ChartProps & { readonly stale: boolean }): ReactElement {
  const { experiment, measure } = props;
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const size = useSize(frame);
  const scale = useTypeScale();
  const points = drawable(props);
  const isEmpty = points.every((point) => point[measure] === undefined);
  const tools = (
    <>
      <Segments
        label="Measure"
        value={measure}
        options={MEASURES}
        onChange={(chosen) => compareField.set({ measure: chosen })}
      />
      {!isEmpty && <SaveMenu name="sweep chart" shortcut="Shift+C" picture={() => <Picture {...props} />} />}
    </>
  );
  return (
    <Pane view="sweep-chart" title="Growth" tools={tools} stale={stale}>
      {isEmpty ? (
        <Message>
          {experiment.status === 'running' && experiment.points.length === 0
            ? 'Waiting for the first point…'
            : `Nothing to draw. ${ABSENCES[measure]}`}
        </Message>
      ) : (
        <div ref={setFrame} className="sweep-chart perishable">
          {size.height > 60 && (
            <svg {...size} role="img" aria-label="The runs on logarithmic axes. The table has their figures.">
              <Drawing {...props} {...size} scale={scale} />
            </svg>
          )}
        </div>
      )}
      <footer className="pane-footer sweep-legend">
        {legendOf(props).map(({ name, exponent, trend }, index) => (
          <span key={name} title={`${name}: the slope of a straight line fitted to the runs that finished`}>
            <Marker series={index} /> {shorten(name, 32)}
            {exponent !== '–' && (
              <strong className="math">
                ∝ {experiment.sweep.parameter}
                <sup>{exponent}</sup>
              </strong>
            )}
            {trend}
          </span>
        ))}
        {points.some(({ status }) => status === 'limit') && <span>hollow: past its budget</span>}
      </footer>
    </Pane>
  );
}
