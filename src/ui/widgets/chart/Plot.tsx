import { bisector, max } from 'd3-array';
import { type Axis, axisBottom, axisLeft } from 'd3-axis';
import { type NumberValue, type ScaleLinear, scaleLinear } from 'd3-scale';
import { pointer, select } from 'd3-selection';
import { area } from 'd3-shape';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useMemo } from 'react';
import type { Point } from '../../state/curve';
import type { Size } from '../use-size';
import { useTypeScale } from '../use-type-scale';
import { iterationLabel, linearAxis, logarithmicAxis, type ValueAxis } from './value-axis';

const MARGIN = { top: 10, right: 12, bottom: 21 };
/** Up to this many points are drawn one by one. */
const FEW_POINTS = 40;

/** The size of each iterate, and of its change from the one before, as base-10 logarithms. */
export interface Series {
  readonly whole: readonly Point[];
  readonly change: readonly Point[];
}

interface DrawingProps extends Size {
  readonly series: Series;
  /** Draws one of the two, against its own axis. */
  readonly only?: keyof Series;
  readonly logarithmic: boolean;
  readonly selected: number;
  readonly hovered?: number;
}

const byIteration = bisector((point: Point) => point.iteration);

function drawAxis(axis: Axis<NumberValue>): (group: SVGGElement | null) => void {
  return (group) => {
    if (group) select(group).call(axis);
  };
}

function scalesOf({ series: { whole, change }, only, logarithmic, width, height }: DrawingProps): {
  values: ValueAxis;
  x: ScaleLinear<number, number>;
  last: number;
} {
  const last = whole.at(-1)?.iteration ?? 0;
  const makeAxis = logarithmic ? logarithmicAxis : linearAxis;
  const values = makeAxis(
    max([...(only === 'change' ? [] : whole), ...(only === 'whole' ? [] : change)], ({ value }) => value) ?? 0,
    Math.max(2, height / 45),
  );
  const left = 14 + 6.5 * (max(values.ticks, (tick) => values.label(tick).length) ?? 1);
  return {
    values,
    last,
    x: scaleLinear(whole.length <= FEW_POINTS ? [-0.5, last + 0.5] : [0, last], [left, width - MARGIN.right]),
  };
}

export function PlotDrawing(props: DrawingProps): ReactElement {
  const { series, only, width, height, selected, hovered } = props;
  const { values, x } = scalesOf(props);
  const [left] = x.range();
  const few = series.whole.length <= FEW_POINTS;
  const bottom = height - MARGIN.bottom;
  const y = scaleLinear(values.domain, [bottom, MARGIN.top]);
  const across = (point: Point): number => x(point.iteration);
  const up = (point: Point): number => y(values.position(point.value));
  const shape = area<Point>(across, bottom, up);
  const step = x(1) - x(0);
  const barWidth = Math.min(26, step * 0.6);
  const band = Math.max(2, Math.min(44, step));

  // Stepping moves the cursor alone.
  const [iterationAxis, valueAxis] = useMemo(() => {
    const below = axisBottom(x)
      .tickValues(x.ticks(Math.max(2, width / (few ? 50 : 80))).filter((tick) => Number.isInteger(tick) && tick >= 0))
      .tickFormat((tick) => iterationLabel(Math.abs(Number(tick))))
      .tickSize(3);
    const beside = axisLeft(y)
      .tickValues(values.ticks)
      .tickFormat((tick) => values.label(Number(tick)))
      .tickSize(left + MARGIN.right - width)
      .tickPadding(6);

    return [drawAxis(below), drawAxis(beside)];
  }, [series, only, props.logarithmic, width, height]);

  return (
    <>
      <rect
        className="cursor chosen"
        data-thin={!few}
        x={x(selected) - band / 2}
        y={2}
        width={band}
        height={bottom - 2}
        rx={few ? 4 : 0}
      />
      <g className="axis" transform={`translate(${left})`} ref={valueAxis} />
      <g className="axis" transform={`translate(0 ${bottom})`} ref={iterationAxis} />
      {only !== 'whole' && (
        <g data-view="frontier">
          {few ? (
            series.change.map((point) => (
              <rect
                key={point.iteration}
                className="bar"
                x={across(point) - barWidth / 2}
                y={up(point)}
                width={barWidth}
                height={bottom - up(point)}
                rx={2}
              />
            ))
          ) : (
            <path className="bar" d={shape(series.change) ?? ''} />
          )}
        </g>
      )}
      {hovered !== undefined && <path className="cursor" d={`M${x(hovered)} ${MARGIN.top}V${bottom}`} />}
      {only !== 'change' && (
        <g data-view="growth">
          <path className="plot-line" d={shape.lineY1()(series.whole) ?? ''} />
          {few &&
            series.whole.map((point) => (
              <circle
                key={point.iteration}
                className="mark"
                data-selected={point.iteration === selected}
                cx={across(point)}
                cy={up(point)}
                r={Math.min(4, barWidth / 2) + Number(point.iteration === selected)}
              />
            ))}
        </g>
      )}
    </>
  );
}

interface PlotProps extends DrawingProps {
  readonly onHover: (iteration?: number) => void;
  readonly onSelect: (iteration: number) => void;
}

export function Plot(given: PlotProps): ReactElement {
  const scale = useTypeScale();
  const props = { ...given, width: given.width / scale, height: given.height / scale };
  const {
    series: { whole },
    width,
    height,
    selected,
    onHover,
    onSelect,
  } = props;
  const { x, last } = scalesOf(props);
  const nearest = (event: MouseEvent): number =>
    whole[byIteration.center(whole, x.invert(pointer(event, event.currentTarget)[0] / scale))].iteration;

  function choose(iteration: number): void {
    onHover(undefined);
    onSelect(iteration);
  }

  function step(event: KeyboardEvent): void {
    const targets: Record<string, number> = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: last };
    if (!(event.key in targets)) return;
    event.preventDefault();
    choose(targets[event.key]);
  }

  return (
    <div
      className="plot"
      role="slider"
      tabIndex={0}
      aria-label={`The iteration on the chart${{ whole: ' of growth', change: ' of changes', both: '' }[given.only ?? 'both']}`}
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={selected}
      onPointerMove={(event) => onHover(nearest(event))}
      onPointerLeave={() => onHover(undefined)}
      onClick={(event) => choose(nearest(event))}
      onKeyDown={step}
    >
      <svg width={given.width} height={given.height} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        <PlotDrawing {...props} />
      </svg>
    </div>
  );
}
