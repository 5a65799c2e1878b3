import { bisector, max } from 'd3-array';
import { type Axis, axisBottom, axisLeft } from 'd3-axis';
import { type NumberValue, scaleLinear } from 'd3-scale';
import { pointer, select } from 'd3-selection';
import { area } from 'd3-shape';
import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import type { Point } from '../../state/curve';
import type { Size } from '../shared/use-size';
import { iterationLabel, linearAxis, logarithmicAxis } from './value-axis';

const MARGIN = { top: 10, right: 16, bottom: 22 };
/** Up to this many points are drawn one by one. */
const FEW_POINTS = 40;

interface PlotProps extends Size {
  readonly label: string;
  /** Values are base-10 logarithms. */
  readonly points: readonly Point[];
  readonly logarithmic: boolean;
  readonly bars: boolean;
  readonly selected?: number;
  readonly hovered?: number;
  readonly onHover: (iteration?: number) => void;
  readonly onSelect: (iteration: number) => void;
}

const byIteration = bisector((point: Point) => point.iteration);

function drawAxis(axis: Axis<NumberValue>): (group: SVGGElement | null) => void {
  return (group) => {
    if (group) select(group).call(axis);
  };
}

export function Plot(props: PlotProps): ReactElement {
  const { points, width, height, selected, hovered, onHover, onSelect } = props;
  const last = points[points.length - 1].iteration;
  const few = points.length <= FEW_POINTS;
  const bottom = height - MARGIN.bottom;
  const makeAxis = props.logarithmic ? logarithmicAxis : linearAxis;
  const values = makeAxis(max(points, ({ value }) => value) ?? 0, Math.max(2, height / 45));
  const left = 18 + 6.5 * (max(values.ticks, (tick) => values.label(tick).length) ?? 1);
  const x = scaleLinear(few ? [-0.5, last + 0.5] : [0, last], [left, width - MARGIN.right]);
  const y = scaleLinear(values.domain, [bottom, MARGIN.top]);
  const across = (point: Point): number => x(point.iteration);
  const up = (point: Point): number => y(values.position(point.value));
  const shape = area<Point>(across, bottom, up);
  const barWidth = Math.min(36, (x(1) - x(0)) * 0.7);
  const bars = few && props.bars;

  const iterationAxis = axisBottom(x)
    .tickValues(x.ticks(width / 70).filter((tick) => Number.isInteger(tick) && tick >= 0))
    .tickFormat((tick) => iterationLabel(Math.abs(Number(tick))))
    .tickSize(4);
  const valueAxis = axisLeft(y)
    .tickValues(values.ticks)
    .tickFormat((tick) => values.label(Number(tick)))
    .tickSize(left + MARGIN.right - width)
    .tickPadding(6);

  const nearest = (event: MouseEvent): number =>
    points[byIteration.center(points, x.invert(pointer(event, event.currentTarget)[0]))].iteration;

  function choose(iteration: number): void {
    onHover(undefined);
    onSelect(iteration);
  }

  function step(event: KeyboardEvent): void {
    const from = selected ?? -1;
    const targets: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: last };
    if (!(event.key in targets)) return;
    event.preventDefault();
    choose(Math.max(0, Math.min(last, targets[event.key])));
  }

  return (
    <div
      className="plot"
      role="slider"
      tabIndex={0}
      aria-label={props.label}
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={selected ?? last}
      onPointerMove={(event) => onHover(nearest(event))}
      onPointerLeave={() => onHover(undefined)}
      onClick={(event) => choose(nearest(event))}
      onKeyDown={step}
    >
      <svg width={width} height={height} aria-hidden="true">
        <g className="axis" transform={`translate(${left})`} ref={drawAxis(valueAxis)} />
        <g className="axis" transform={`translate(0 ${bottom})`} ref={drawAxis(iterationAxis)} />
        {!bars && <path className="plot-area" d={shape(points) ?? ''} />}
        {!bars && <path className="plot-line" d={shape.lineY1()(points) ?? ''} />}
        {hovered !== undefined && <path className="cursor" d={`M${x(hovered)} ${MARGIN.top}V${bottom}`} />}
        {selected !== undefined && <path className="cursor chosen" d={`M${x(selected)} ${MARGIN.top}V${bottom}`} />}
        {few &&
          points.map((point) => (
            <g key={point.iteration} className="mark" data-selected={point.iteration === selected}>
              {bars ? (
                <rect
                  x={across(point) - barWidth / 2}
                  y={up(point)}
                  width={barWidth}
                  height={bottom - up(point)}
                  rx={2}
                />
              ) : (
                <circle cx={across(point)} cy={up(point)} r={Math.min(4, barWidth / 2)} />
              )}
            </g>
          ))}
      </svg>
    </div>
  );
}
